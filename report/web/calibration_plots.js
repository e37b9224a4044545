// This draws the plots of a calibration: a fit to its targets, a histogram, and a pair of inputs.

import {axis, dots, draw, iterationAxis, line, namesAxis, plotIn, toPoint} from './charts.js';
import {colour, faint} from './colours.js';
import {note} from './dom.js';
import {drawEstimates} from './intervals.js';
import {formatted, percentage} from './numbers.js';

/** @type {(section: HTMLElement, outcome: FittedOutcome) => void} */
export function plotFit(section, {name, band, targets}) {
  const REACH = 1.96;
  const ofWholeRun = targets[0].iteration === 0;
  /** @type {(label: string, missed: boolean, css: string) => Dataset} */
  const observed = (label, missed, css) => dots(
      label, 0, targets.filter(target => target.missed === missed).map(({iteration, value, sd}) => {
        return toPoint([ofWholeRun ? 1 : iteration, value, value - REACH * sd, value + REACH * sd]);
      }),
      {bars: true, borderColor: css, backgroundColor: css, clip: false});
  const datasets = [
    observed('target', false, '#1d2530'), observed('missed target', true, colour(3)),
    line('fit', 0, band.map(toPoint), {borderWidth: 2})
  ];
  drawEstimates(section, {
    datasets: datasets.filter(({data}) => data.length > 0),
    x: ofWholeRun ? namesAxis('over the whole run', ['fit', 'target']) : iterationAxis(),
    y: axis(name),
    tooltip: ofWholeRun ? {title: () => name} : {},
  });
}

/** @type {(section: HTMLElement, input: FittedInput) => void} */
export function plotMarginal(section, {name, sample, whole}) {
  const BINS = 24;
  const [low, high] = [Math.min(...sample), Math.max(...sample)];
  const width = whole ? Math.ceil((high - low + 1) / BINS) : (high - low) / BINS || 1;
  const start = whole ? low - 0.5 : low;
  const bins = whole ? Math.ceil((high - low + 1) / width) : high > low ? BINS : 1;
  const points = Array.from({length: bins}, (_, i) => ({x: start + (i + 0.5) * width, y: 0}));
  if (high === low) points[0].x = low;
  for (const value of sample) {
    points[Math.min(Math.floor((value - start) / width), bins - 1)].y += 1 / sample.length;
  }
  draw(plotIn(section, `The posterior of ${name}`), {
    type: 'bar',
    datasets: [line(name, 0, points, {borderWidth: 0, barPercentage: 0.92, categoryPercentage: 1})],
    x: axis(name, {grid: {color: '#eceff3', offset: false}}),
    y: axis('share of the samples'),
    tooltip: {label: ({raw}) => percentage(raw.y)},
  });
}

/** @type {(a: number[], b: number[]) => number} */
function correlationOf(a, b) {
  const [u, v] = [a, b].map(values => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map(value => value - mean);
  });
  return u.reduce((sum, value, i) => sum + value * v[i], 0) / Math.hypot(...u) / Math.hypot(...v);
}

/** @type {(section: HTMLElement, x: FittedInput, y: FittedInput) => void} */
export function plotPair(section, x, y) {
  const points = x.sample.map((value, i) => ({x: value, y: y.sample[i]}));
  const style = {pointRadius: 2, borderWidth: 0, backgroundColor: faint(colour(0), 0.35)};
  draw(plotIn(section, `${y.name} against ${x.name}`), {
    datasets: [dots(y.name, 0, points, style)],
    x: axis(x.name),
    y: axis(y.name),
    scattered: true,
  });
  const correlation = correlationOf(x.sample, y.sample);
  if (Number.isFinite(correlation)) {
    section.append(note(`Their correlation is ${formatted(Math.round(100 * correlation) / 100)}.`));
  }
}
