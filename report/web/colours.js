// These are the colours of lines, and the scales that colour the cells of a board.

import {element} from './dom.js';
import {formattedAmong} from './numbers.js';

export const COLOURS = [
  '#2b6cb0', '#e07b1a', '#2f9e5b', '#cf3f3f', '#8561c5', '#8c5a44', '#d960ab', '#17a5b8', '#a3a51c',
  '#6b7280', '#1e3a5f', '#f2b705'
];

/** @type {(index: number) => string} */
export function colour(index) {
  return COLOURS[index] ?? Chart.helpers.color(`hsl(${index * 137 % 360}, 55%, 55%)`).hexString();
}

/** @type {(css: string, opacity: number) => string} */
export function faint(css, opacity) {
  return Chart.helpers.color(css).alpha(opacity).rgbString();
}

const EMPTY = '#eef1f5';
const RAMP = ['#f7fbe9', '#9bd8b8', '#35a6c2', '#22509f', '#0b1d51'];

/** @type {(css: string) => number[]} */
function rgbOf(css) {
  const {r, g, b} = Chart.helpers.color(css).rgb;
  return [r, g, b];
}

/** @type {(background: string, className?: string) => HTMLElement} */
function swatch(background, className = '') {
  const made = element('i', {className});
  made.style.background = background;
  return made;
}

// Variables start as their first value, which on a board so tends to mean an empty cell.
/** @type {typeof colour} */
function colourOfCell(index) {
  return index === 0 ? EMPTY : colour(index - 1);
}

// Enumerands and a few whole numbers are kinds of thing; anything else is an amount.
/** @type {(enumerands: string[], range: Extent, ofKind?: typeof colour) => ColourScale} */
export function colourScale(enumerands, {low, high, whole}, ofKind = colourOfCell) {
  const MOST_KINDS = 6;
  if (enumerands.length > 0 || (whole && low >= 0 && high < MOST_KINDS)) {
    const names = enumerands.length > 0 ? enumerands : [...Array(high + 1).keys()].map(String);
    const colours = names.map((_, i) => ofKind(i));
    const rgb = colours.map(rgbOf);
    return {
      rgb: cell => rgb[cell],
      name: cell => names[cell],
      legend: names.map((name, i) => element('span', {}, swatch(colours[i]), name)),
    };
  }
  const stops = RAMP.map(rgbOf);
  return {
    rgb(cell) {
      const at = (high > low ? (cell - low) / (high - low) : 0) * (stops.length - 1);
      const [from, to] = [stops[Math.floor(at)], stops[Math.ceil(at)]];
      return from.map((channel, i) => channel + (to[i] - channel) * (at % 1));
    },
    name: (cell, cells) => formattedAmong(cells, cell),
    legend: [element(
        'span', {}, formattedAmong([high], low),
        swatch(`linear-gradient(to right, ${RAMP})`, 'ramp'), formattedAmong([low], high))],
  };
}
