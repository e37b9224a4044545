// This draws estimates with their intervals, for which Chart.js has no means of its own.

import {draw, heightsIn, plotIn} from './charts.js';
import {inWords} from './numbers.js';

// Draws each point's `low` and `high`: as a band under a line, and as a bar through a marker.
/** @type {ChartPlugin} */
const intervals = {
  id: 'intervals',

  afterDataLimits(chart, {scale}) {
    if (scale.id !== 'y') return;
    chart.data.datasets.forEach(({data}, i) => {
      if (!chart.isDatasetVisible(i)) return;
      for (const {low, high} of data) {
        if (low < scale.min) scale.min = low;
        if (high > scale.max) scale.max = high;
      }
    });
  },

  beforeDatasetDraw({ctx, data, scales: {x, y}}, {index}) {
    const CAP = 4;
    const dataset = data.datasets[index];
    /** @type {{at: number, low: number, high: number}[][]} */
    const pieces = [[]];
    for (const point of dataset.data) {
      if (point.low === undefined) {
        pieces.push([]);
      } else {
        const [low, high] = [point.low, point.high].map(end => y.getPixelForValue(end));
        pieces.at(-1).push({at: x.getPixelForValue(point.x), low, high});
      }
    }
    const [band, bars] = [new Path2D(), new Path2D()];
    for (const piece of pieces.filter(({length}) => length > 0)) {
      band.moveTo(piece[0].at, piece[0].low);
      piece.forEach(({at, high}) => band.lineTo(at, high));
      piece.reverse().forEach(({at, low}) => band.lineTo(at, low));
      if (!dataset.bars && piece.length > 1) continue;
      for (const {at, low, high} of piece) {
        bars.addPath(
            new Path2D(`M${at},${low}V${high}m-${CAP},0h${2 * CAP}M${at - CAP},${low}h${2 * CAP}`));
      }
    }
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = dataset.borderColor;
    ctx.stroke(bars);
    ctx.globalAlpha = 0.18;
    if (dataset.showLine !== false) ctx.fill(band);
    ctx.restore();
  },
};

// Adds the plot to a card. `name` stands in the tooltip for a line that has no label.
/** @type {(section: HTMLElement, drawing: Drawing, name?: string) => Chart} */
export function drawEstimates(section, drawing, name = '') {
  /** @type {Tooltip['label']} */
  const label = ({chart, dataset, raw}) =>
      `${dataset.label || name}: ${inWords([raw.y, raw.low, raw.high], heightsIn(chart))}`;
  return draw(
      plotIn(section, section.querySelector('h2').textContent),
      {...drawing, plugins: [intervals], tooltip: {label, ...drawing.tooltip}});
}
