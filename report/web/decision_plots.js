// This draws the three plots of a cost-effectiveness analysis. A strategy has one colour in all.

import {axis, dots, draw, line, plotIn} from './charts.js';
import {colour, COLOURS, faint} from './colours.js';
import {note} from './dom.js';
import {formatted, percentage} from './numbers.js';

// If there are more strategies than colours, those that are most often the best get one.
/** @type {(strategies: Strategy[]) => Strategy[]} */
function colouredAmong(strategies) {
  /** @type {(strategy: Strategy) => number} */
  const height = ({probabilities}) => Math.max(...probabilities);
  return [...strategies]
      .sort((a, b) => height(b) - height(a))
      .slice(0, COLOURS.length)
      .sort((a, b) => a.number - b.number);
}

/** @type {(decision: Decision) => Axis} */
function willingAxis({effect}) {
  return axis(`willingness to pay for a unit of ${effect}`);
}

// Each replication is measured from the cheapest strategy's, so that the noise they share cancels.
/** @type {(section: HTMLElement, decision: Decision) => void} */
export function plotPlane(section, {strategies, cost, effect}) {
  const [origin] = strategies;
  /** @type {(figures: Pair, from: Pair, name: string) => Point} */
  const extra = (figures, from, name) => ({x: figures[1] - from[1], y: figures[0] - from[0], name});
  /** @type {(strategy: Strategy) => Point} */
  const meanOf = ({mean, name}) => extra(mean, origin.mean, name);
  const coloured = colouredAmong(strategies);
  const frontier = strategies.filter(({status}) => status === 'frontier').map(meanOf);
  const others = strategies.filter(strategy => !coloured.includes(strategy)).map(meanOf);

  const means = coloured.map(
      (strategy, i) =>
          dots(strategy.name, i, [meanOf(strategy)], {pointRadius: 6, borderColor: '#1d2530'}));
  const clouds = coloured.map(
      ({name, cloud}, i) =>
          dots(name, i, cloud.map((figures, at) => extra(figures, origin.cloud[at], name)), {
            pointRadius: 1.8,
            borderWidth: 0,
            backgroundColor: faint(colour(i), 0.3),
            unlisted: true
          }));
  const grey = {borderColor: '#465160', backgroundColor: '#465160'};
  draw(plotIn(section, 'Cost-effectiveness plane'), {
    datasets: [
      ...means, line('frontier', 0, frontier, grey),
      dots('others', 0, others, {...grey, unlisted: true}), ...clouds
    ],
    x: axis(`extra ${effect}`, {grace: '3%'}),
    y: axis(`extra ${cost}`, {grace: '3%'}),
    scattered: true,
    tooltip: {
      title: ([{raw}]) => raw.name,
      label: ({raw}) => `extra effect ${formatted(raw.x)}, extra cost ${formatted(raw.y)}`,
    },
  });
  section.append(note(
      `Against ${origin.name}. Large dots are means, and small ones are single replications.`));
}

/** @type {(section: HTMLElement, decision: Decision) => void} */
export function plotAcceptability(section, decision) {
  const coloured = colouredAmong(decision.strategies);
  draw(plotIn(section, 'Acceptability curves'), {
    datasets: coloured.map(
        ({name, probabilities}, i) => line(
            name, i, probabilities.map((y, at) => ({x: decision.willing[at], y})),
            {borderWidth: 2, clip: false})),
    x: willingAxis(decision),
    y: axis('probability of being the best', {min: 0, max: 1}),
    tooltip: {label: ({dataset, raw}) => `${dataset.label}: ${percentage(raw.y)}`},
  });
  section.append(note(
      'The share of replications in which a strategy has the highest net benefit.' +
      (coloured.length < decision.compared ? ' Only the likeliest strategies are drawn.' : '')));
}

/** @type {(section: HTMLElement, decision: Decision) => void} */
export function plotEvpi(section, decision) {
  const points = decision.evpi.map((y, at) => ({x: decision.willing[at], y}));
  draw(plotIn(section, 'Expected value of perfect information'), {
    datasets: [line('EVPI', 0, points, {borderWidth: 2})],
    x: willingAxis(decision),
    y: axis(`EVPI, in units of ${decision.cost}`, {min: 0}),
  });
  section.append(
      note('The most that it could be worth to remove all uncertainty before choosing.'));
}
