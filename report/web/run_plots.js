// This draws one watched variable of a run into a card. It knows nothing of the page around it.

import {drawBoard} from './board.js';
import {axis, draw, iterationAxis, line, plotIn, toPoint} from './charts.js';
import {menu, note} from './dom.js';
import {addSlider, rangeOf} from './film.js';
import {drawSpace} from './space.js';

// Shows choice 0, and offers the others if there are any.
/** @type {(section: HTMLElement, choices: string[], show: Chooser) => void} */
function offer(section, choices, show) {
  if (choices.length > 1) section.firstElementChild.append(menu('Show', choices, 0, show));
  show(0);
}

/** @type {(section: HTMLElement, plot: LinePlot) => void} */
function drawLines(section, {title, statistics, lines, curves}) {
  const canvas = plotIn(section, `${title} over time`);
  offer(
      section, statistics,
      chosen => draw(canvas, {
        datasets: lines.map((label, i) => line(label, i, curves[chosen][i].map(toPoint))),
        x: iterationAxis(),
        y: axis(statistics[chosen]),
      }));
}

/** @type {(section: HTMLElement, plot: SharePlot) => void} */
function drawShares(section, {title, enumerands, frames}) {
  const canvas = plotIn(section, `${title} over time`);
  const totals = frames.map(({cells}) => cells.reduce((a, b) => a + b));
  /** @type {{title: string, max?: number, of: (n: number, total: number) => number|null}[]} */
  const views = [
    {title: '% of objects', max: 100, of: (n, total) => total > 0 ? 100 * n / total : null},
    {title: 'objects', of: n => n},
  ];
  offer(section, ['shares', 'counts'], chosen => {
    const view = views[chosen];
    /** @type {(i: number) => Point[]} */
    const layer = i =>
        frames.map(({iteration, cells}, at) => ({x: iteration, y: view.of(cells[i], totals[at])}));
    draw(canvas, {
      datasets: enumerands.map(
          (label, i) =>
              line(label, i, layer(i), {fill: i === 0 ? 'origin' : '-1', borderWidth: 0})),
      x: iterationAxis(),
      y: axis(view.title, {stacked: true, min: 0, max: view.max}),
    });
  });
}

/** @type {(section: HTMLElement, plot: BarPlot) => void} */
function drawBars(section, {title, columns, frames}) {
  const MOST_BARS = 200;
  const {low, high} = rangeOf(frames);
  const dense = columns.length > MOST_BARS;
  const chart = draw(plotIn(section, `${title} by index`), {
    type: dense ? 'line' : 'bar',
    labels: columns,
    datasets: [line(title, 0, [], {borderWidth: dense ? 1 : 0, pointRadius: 0})],
    x: axis(
        'index', {type: 'category', ticks: {maxTicksLimit: 20, maxRotation: 0, sampleSize: 20}}),
    y: axis('value', {suggestedMin: low, suggestedMax: high}),
  });
  addSlider(section, frames, ({cells}) => {
    Object.assign(chart.data.datasets[0], {data: cells});
    chart.update();
  });
}

/** @type {{[Kind in Plot['kind']]: (section: HTMLElement, plot: any) => void}} */
const PAINTERS = {
  lines: drawLines,
  shares: drawShares,
  bars: drawBars,
  board: drawBoard,
  space: drawSpace
};

/** @type {(section: HTMLElement, plot: Plot) => void} */
export function drawPlot(section, plot) {
  PAINTERS[plot.kind](section, plot);
  section.append(...plot.notes.map(note));
}
