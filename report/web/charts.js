// This sets Chart.js up in one way for every plot: its axes, its lines and its tooltips.

import {colour, faint} from './colours.js';
import {element} from './dom.js';
import {formattedAmong, tickLabel} from './numbers.js';

Chart.defaults.font.family = 'system-ui, sans-serif';
Chart.defaults.color = '#465160';

// Gives the heights of all the points of a chart, whether they are objects or plain numbers.
/** @type {(chart: Chart) => number[]} */
export function heightsIn(chart) {
  return chart.data.datasets.flatMap(({data}) => data.map(point => Object(point).y ?? point))
      .filter(Number.isFinite);
}

/** @type {(figures: Cells) => Point} */
export function toPoint([x, y, low, high]) {
  return {x, y, low, high};
}

/** @type {(label: string, index: number, data: Point[], more?: Partial<Dataset>) => Dataset} */
export function line(label, index, data, more = {}) {
  // A point with no neighbour has no line to show it.
  /** @type {(i: number) => boolean} */
  const alone = i => (data[i - 1]?.y ?? null) === null && (data[i + 1]?.y ?? null) === null;
  return {
    label,
    data,
    borderColor: colour(index),
    backgroundColor: colour(index),
    borderWidth: 1.5,
    borderJoinStyle: 'round',
    pointRadius: ({dataIndex}) => alone(dataIndex) ? 3 : 0,
    ...more
  };
}

// Gives points that no line joins.
/** @type {(label: string, index: number, data: Point[], more?: Partial<Dataset>) => Dataset} */
export function dots(label, index, data, more = {}) {
  return line(label, index, data, {showLine: false, pointRadius: 3, ...more});
}

// Gives a line of an earlier run, which is faint and stays out of the legend.
/** @type {(label: string, index: number, data: Point[], more?: Partial<Dataset>) => Dataset} */
export function earlierLine(label, index, data, more = {}) {
  const pale = faint(colour(index), 0.35);
  return line(`${label}, before`, index, data, {
    borderColor: pale,
    backgroundColor: pale,
    borderDash: [5, 3],
    unlisted: true,
    follows: label,
    ...more
  });
}

// Chart.js puts a flat line between its value less 1 and plus 1, where a tiny one would read as 0.
/** @type {(scale: Scale) => void} */
function frameSmallConstant(scale) {
  const {min, max} = scale.getMinMax(true);
  if (min !== max || min === 0 || Math.abs(min) >= 1) return;
  if (scale.options.suggestedMin !== undefined) return;
  scale.min = min - Math.abs(min) / 10;
  scale.max = max + Math.abs(max) / 10;
}

// On a narrow range, rounding errors make Chart.js repeat the tick at either end.
/** @type {(scale: Scale) => void} */
function dropRepeatedTicks(scale) {
  const least = (scale.max - scale.min) / 1000;
  scale.ticks =
      scale.ticks.filter(({value}, i, all) => i === 0 || value - all[i - 1].value > least);
}

/** @type {(title: string, more?: Partial<Axis>) => Axis} */
export function axis(title, more = {}) {
  return {
    type: 'linear',
    title: {display: true, text: title},
    grid: {color: '#eceff3'},
    ticks: {callback: tickLabel},
    ...(more.type ? {} : {afterDataLimits: frameSmallConstant, afterBuildTicks: dropRepeatedTicks}),
    ...more
  };
}

/** @type {() => Axis} */
export function iterationAxis() {
  return axis('iteration', {ticks: {precision: 0, maxRotation: 0}});
}

// The names stand at 0, 1, 2 and so on, so that a point may be set a little aside from its own.
/** @type {(title: string, names: string[]) => Axis} */
export function namesAxis(title, names) {
  return axis(title, {
    min: -0.5,
    max: names.length - 0.5,
    afterBuildTicks: scale => {
      scale.ticks = names.map((_, value) => ({value}));
    },
    ticks: {callback: at => names[at]},
  });
}

/** @type {(parent: HTMLElement, description: string) => HTMLCanvasElement} */
export function plotIn(parent, description) {
  const canvas = element('canvas', {role: 'img', ariaLabel: description});
  parent.append(element('div', {className: 'plot'}, canvas));
  return canvas;
}

// Gives what a click on the legend does: it hides or shows a line with its earlier self, and keeps
// the names of those that are hidden.
/** @type {(hidden: Set<string>) => LegendClick} */
function legendKeeping(hidden) {
  return (_, {text}, {chart}) => {
    if (!hidden.delete(text)) hidden.add(text);
    hideAmong(chart.data.datasets, hidden);
    chart.update();
  };
}

/** @type {(datasets: Dataset[], hidden: Set<string>) => void} */
function hideAmong(datasets, hidden) {
  for (const dataset of datasets) dataset.hidden = hidden.has(dataset.follows ?? dataset.label);
}

// Replaces what the canvas shows. `tooltip` holds Chart.js's tooltip callbacks.
/** @type {(canvas: HTMLCanvasElement, drawing: Drawing) => Chart} */
export function draw(canvas, drawing) {
  const {type = 'line', datasets, labels, x, y, tooltip = {}, plugins = [], scattered} = drawing;
  const named = datasets.filter(({unlisted}) => !unlisted);
  if (drawing.hidden && named.length > 1) hideAmong(datasets, drawing.hidden);
  Chart.getChart(canvas)?.destroy();
  return new Chart(canvas, {
    type,
    data: {datasets, labels},
    plugins,
    options: {
      animation: false,
      locale: 'en-US',
      maintainAspectRatio: false,
      interaction: {mode: 'nearest', axis: scattered ? 'xy' : 'x', intersect: false},
      scales: {x, y},
      plugins: {
        legend: {
          display: named.length > 1,
          position: 'bottom',
          labels: {
            boxWidth: 12,
            filter: ({datasetIndex}) => !datasets[datasetIndex].unlisted,
            sort: (a, b) => a.datasetIndex - b.datasetIndex,
          },
          ...(drawing.hidden ? {onClick: legendKeeping(drawing.hidden)} : {}),
        },
        tooltip: {
          callbacks: {
            title: ([item]) => `${x.title.text} ${item.label}`,
            label: ({chart, dataset, parsed}) =>
                `${dataset.label}: ${formattedAmong(heightsIn(chart), parsed.y)}`,
            ...tooltip,
          },
        },
      },
    },
  });
}

export function removeCharts() {
  Object.values(Chart.instances).forEach(chart => chart.destroy());
}
