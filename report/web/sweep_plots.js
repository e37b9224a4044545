// This draws a sweep's outcome against each varied setting, and over time.

import {axis, iterationAxis, line, namesAxis, toPoint} from './charts.js';
import {COLOURS} from './colours.js';
import {note} from './dom.js';
import {drawEstimates} from './intervals.js';
import {MOST_DIGITS} from './numbers.js';

const MOST_LINES = COLOURS.length;

// Evenly spaced ones, if there are more than colours.
/** @type {<Line>(lines: Line[], notes: string[]) => Line[]} */
function aFewOf(lines, notes) {
  if (lines.length <= MOST_LINES) return lines;
  notes.push(`${MOST_LINES} of ${lines.length} lines are drawn; the menus above choose others.`);
  return COLOURS.map((_, i) => lines[Math.round(i * (lines.length - 1) / (MOST_LINES - 1))]);
}

/** @type {(section: HTMLElement, view: View, setting: number) => void} */
export function plotAgainstSetting(section, view, setting) {
  const MOST_MARKERS = 40;
  const {name, values} = view.varied[setting];
  // Values that differ only in their last digits, as long keys do, cannot be placed along an axis.
  const numeric = values.every(value => Number.isFinite(Number(value))) &&
      new Set(values.map(value => Number(value).toPrecision(MOST_DIGITS))).size === values.length;
  /** @type {Map<string, number[]>} */
  const groups = new Map();
  for (const combination of view.selected(setting)) {
    const others = view.describe(combination, setting);
    if (!groups.has(others)) groups.set(others, []);
    groups.get(others).push(combination);
  }

  /** @type {string[]} */
  const notes = [];
  const marked = !numeric || values.length <= MOST_MARKERS;
  const datasets = aFewOf([...groups], notes).map(([label, members], i, {length}) => {
    // Kinds of value stand side by side, so that their bars do not hide each other.
    const aside = (i - (length - 1) / 2) * Math.min(0.1, 0.6 / length);
    const points = members.map((combination, at) => {
      const figure = view.results[combination][view.spans[0].key][view.figure];
      const x = numeric ? Number(values[at]) : at + aside;
      return {...toPoint([x, ...figure]), name: values[at]};
    });
    return line(
        label, i, points.sort((a, b) => a.x - b.x),
        {showLine: numeric, bars: marked, pointRadius: marked ? 3 : 0});
  });
  drawEstimates(
      section, {
        datasets,
        x: numeric ? axis(name) : namesAxis(name, values),
        y: axis(view.axisTitle),
        tooltip: {title: ([{raw}]) => `${name} = ${raw.name}`},
      },
      view.name);
  section.append(...notes.map(note));
}

/** @type {(section: HTMLElement, view: View) => void} */
export function plotOverTime(section, view) {
  /** @type {string[]} */
  const notes = [];
  const drawn = aFewOf(view.selected(), notes);
  if (drawn.some(combination => view.results[combination].thinned)) {
    notes.push('Thinned to the lowest and the highest point of each stretch of iterations.');
  }
  const datasets = drawn.map(
      (combination, i) => line(
          view.describe(combination), i,
          view.results[combination].curves[view.figure].map(toPoint)));
  drawEstimates(section, {datasets, x: iterationAxis(), y: axis(view.axisTitle)}, view.name);
  section.append(...notes.map(note));
}
