// This is the part of a sweep's report that says which strategy is worth its cost, and how surely.

import {plotAcceptability, plotEvpi, plotPlane} from './decision_plots.js';
import {bold, card, listed, note, plainTable} from './dom.js';
import {formatted, formattedAmong, percentage} from './numbers.js';
import {addCards, choice, sayAnswer} from './page.js';

/** @type {(strategy: Strategy) => number} */
function icerOf({extra: [cost, effect]}) {
  return cost / effect;
}

/** @type {(decision: Decision) => Phrase} */
function whichIsWorthIt({strategies, effect}) {
  const MOST_NAMED = 5;
  const [cheapest, ...dearer] = strategies.filter(({status}) => status === 'frontier');
  if (dearer.length === 0) {
    return [
      bold(cheapest.name),
      ` is the best choice at any price: no other strategy costs less or gives more ${effect}.`
    ];
  }
  const prices = dearer.map(icerOf).map((icer, _, all) => formattedAmong(all, icer, 3));
  const steps = dearer.map(({name}, i) => [bold(name), ` from ${prices[i]}`]);
  if (steps.length > MOST_NAMED) {
    steps.splice(1, steps.length - 2, [`${steps.length - 2} more in turn`]);
  }
  const first =
      [bold(cheapest.name), ` is the best choice while a unit of ${effect} is worth under `];
  return [...listed([[...first, prices[0]], ...steps], ', and '), '.'];
}

/** @type {(decision: Decision, at: number) => Phrase} */
function howSurely({strategies, willing, evpi}, at) {
  const best = strategies.filter(({status}) => status === 'frontier')
                   .filter(strategy => !strategy.extra || icerOf(strategy) < willing[at])
                   .at(-1);
  return [
    `At ${formatted(willing[at])} a unit, `, bold(best.name),
    ` is best on average, and in ${percentage(best.probabilities[at])} of the replications;`,
    ` perfect information would be worth ${formatted(evpi[at], 3)}.`
  ];
}

/** @type {(decision: Decision) => HTMLElement} */
function icerTable({strategies}) {
  const STATUS = {frontier: 'frontier', dominated: 'dominated', extended: 'extendedly dominated'};
  const rows = strategies.map(strategy => {
    const {name, mean, extra, status} = strategy;
    const means = mean.map((value, i) => formattedAmong(strategies.map(one => one.mean[i]), value));
    const extras = extra ? [...extra, icerOf(strategy)].map(value => formatted(value, 4)) : [];
    return [name, ...means, ...[0, 1, 2].map(i => extras[i] ?? ''), STATUS[status]];
  });
  return plainTable(
      ['Strategy', 'Cost', 'Effect', 'Extra cost', 'Extra effect', 'ICER', 'Status'], rows);
}

/** @type {(decision: Decision, redraw: () => void) => void} */
export function showDecision(decision, redraw) {
  const {willing, strategies, compared} = decision;
  const price = choice(
      redraw, 'Willingness to pay', willing.map(value => formatted(value, 10)),
      Math.floor(willing.length / 2));
  sayAnswer(whichIsWorthIt(decision), howSurely(decision, price.index));

  const grid = addCards(...price.controls);
  const [plane, curves, table, value] = [
    'Cost-effectiveness plane', 'Acceptability curves', 'Incremental cost-effectiveness',
    'Expected value of perfect information'
  ].map(title => grid.appendChild(card(title)));
  table.append(
      icerTable(decision),
      note(
          'Extras and ICERs are against the row before on the frontier. A strategy is dominated ' +
          'if another costs no more and achieves no less, and extendedly if a mix of two does.'));
  if (strategies.length < compared) {
    table.append(note(`${strategies.length} of ${compared} are listed; icer.csv has them all.`));
  }
  plotPlane(plane, decision);
  plotAcceptability(curves, decision);
  plotEvpi(value, decision);
}
