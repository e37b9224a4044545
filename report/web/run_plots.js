// This draws one watched variable of a run into a card. It knows nothing of the page around it.
// Given the same plot of an earlier run, it adds that run's lines faintly.

import {drawBoard} from './board.js';
import {axis, draw, earlierLine, iterationAxis, line, plotIn, toPoint} from './charts.js';
import {note, offer} from './dom.js';
import {addSlider, frameAt, rangeOf} from './film.js';
import {drawSpace} from './space.js';

/** @type {Painter<LinePlot>} */
function drawLines(section, plot, pose, earlier) {
  const canvas = plotIn(section, `${plot.title} over time`);
  offer(section, 'Show', plot.statistics, pose, chosen => {
    const statistic = plot.statistics[chosen];
    /** @type {(run: LinePlot|undefined, lineOf: typeof line) => Dataset[]} */
    const linesIn = (run, lineOf) =>
        (run?.curves[run.statistics.indexOf(statistic)] ??
         []).map((curve, i) => lineOf(run.lines[i], i, curve.map(toPoint)));
    draw(canvas, {
      datasets: [...linesIn(plot, line), ...linesIn(earlier, earlierLine)],
      x: iterationAxis(),
      y: axis(statistic),
      hidden: pose.hidden,
    });
  });
}

/** @type {Painter<SharePlot>} */
function drawShares(section, plot, pose, earlier) {
  const canvas = plotIn(section, `${plot.title} over time`);
  /** @type {{title: string, max?: number, of: (n: number, total: number) => number|null}[]} */
  const views = [
    {title: '% of objects', max: 100, of: (n, total) => total > 0 ? 100 * n / total : null},
    {title: 'objects', of: n => n},
  ];
  offer(section, 'Show', ['shares', 'counts'], pose, chosen => {
    const view = views[chosen];
    /** @type {(run: SharePlot) => Point[][]} */
    const layersOf = ({enumerands, frames}) => {
      const totals = frames.map(({cells}) => cells.reduce((a, b) => a + b));
      return enumerands.map(
          (_, i) => frames.map(
              ({iteration, cells}, at) => ({x: iteration, y: view.of(cells[i], totals[at])})));
    };
    const layers = layersOf(plot).map(
        (points, i) =>
            line(plot.enumerands[i], i, points, {fill: i === 0 ? 'origin' : '-1', borderWidth: 0}));
    // An earlier stack shows only as the borders between its layers.
    const onTop = {stack: 'earlier', order: -1, borderColor: '#ffffffb0'};
    const borders = (earlier ? layersOf(earlier).slice(0, view.max ? -1 : Infinity) : [])
                        .map((points, i) => earlierLine(earlier.enumerands[i], i, points, onTop));
    draw(canvas, {
      datasets: [...layers, ...borders],
      x: iterationAxis(),
      y: axis(view.title, {stacked: true, min: 0, max: view.max}),
      hidden: pose.hidden,
    });
  });
}

/** @type {Painter<BarPlot>} */
function drawBars(section, {title, columns, frames}, pose, earlier) {
  const MOST_BARS = 200;
  const runs = earlier ? [frames, earlier.frames] : [frames];
  const {low, high} = rangeOf(runs.flat());
  const dense = columns.length > MOST_BARS;
  const outline = {type: 'line', order: -1, pointRadius: 0, borderColor: '#1d253080'};
  const chart = draw(plotIn(section, `${title} by index`), {
    type: dense ? 'line' : 'bar',
    labels: columns,
    datasets: [
      line(title, 0, [], {borderWidth: dense ? 1 : 0, pointRadius: 0}),
      ...(earlier ? [earlierLine(title, 0, [], outline)] : []),
    ],
    x: axis(
        'index', {type: 'category', ticks: {maxTicksLimit: 20, maxRotation: 0, sampleSize: 20}}),
    y: axis('value', {suggestedMin: low, suggestedMax: high}),
  });
  addSlider(section, frames, pose, ({iteration}) => {
    runs.forEach((run, i) => {
      Object.assign(chart.data.datasets[i], {data: run[frameAt(run, iteration)].cells});
    });
    chart.update();
  });
}

/** @type {{[Kind in Plot['kind']]: Painter<any>}} */
const PAINTERS = {
  lines: drawLines,
  shares: drawShares,
  bars: drawBars,
  board: drawBoard,
  space: drawSpace
};

/** @type {(section: HTMLElement, plot: Plot, pose?: Pose, earlier?: Plot) => void} */
export function drawPlot(section, plot, pose = {}, earlier = undefined) {
  PAINTERS[plot.kind](section, plot, pose, earlier);
  section.append(...plot.notes.map(note));
}
