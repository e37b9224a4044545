// A view is what the menus of a sweep's report have chosen: one outcome, in some of the
// combinations.

import {choice} from './page.js';

// A model's headline figure tends to be a global, or the last that a bookkeeping object works out.
/** @type {(outcomes: SweepOutcome[]) => number} */
function headline(outcomes) {
  const single = outcomes.filter(({variable, sums}) => sums.length === 0 && /^\w+$/.test(variable));
  return outcomes.indexOf(
      single.find(({type}) => type === 'Scenario') ?? single.at(-1) ?? outcomes[0]);
}

// A stock that always runs out, such as the number of the sick, is best known by its peak.
/** @type {(outcome: SweepOutcome) => Span['key']} */
function leadOf({running, means}) {
  if (!running) return 'total';
  return means.every(({final}) => final.value[0] === 0) ? 'peak' : 'final';
}

/** @type {(every: number) => Span[]} */
function spansOf(every) {
  const iterations = every > 1 ? 'reported iterations' : 'iterations';
  return [
    {key: 'final', title: 'At the last iteration', phrase: 'at the last iteration'},
    {key: 'total', title: `Total over ${iterations}`, phrase: `totalled over ${iterations}`},
    {key: 'peak', title: `Peak over ${iterations}`, phrase: 'at its peak'},
  ];
}

/** @type {(sweep: Sweep, redraw: () => void) => View} */
export function readMenus({varied, outcomes, every, replications}, redraw) {
  // Each lists the index of every setting's value. The last setting changes fastest.
  const combinations = varied.reduce(
      (heads, {values}) => heads.flatMap(head => values.map((_, i) => [...head, i])),
      /** @type {number[][]} */ ([[]]));
  /** @type {View['describe']} */
  const describe = (combination, except = -1) =>
      varied.map(({name, values}, i) => `${name} = ${values[combinations[combination][i]]}`)
          .filter((_, i) => i !== except)
          .join(', ');

  const names = outcomes.map(({type, variable}) => `${type}/${variable}`);
  const picked = choice(redraw, 'Outcome', names, headline(outcomes));
  const outcome = outcomes[picked.index];
  const statistics = outcome.sums.length > 0 ? ['mean over objects', 'sum over objects'] : [];
  const statistic = choice(redraw, 'Statistic', statistics);
  const spans = spansOf(every);
  const keys = spans.map(({key}) => key);
  const lead = choice(redraw, 'Lead with', keys, keys.indexOf(leadOf(outcome)));
  const shown =
      choice(redraw, 'Plot', combinations.length > 1 ? ['estimate', 'paired difference'] : []);
  const filters = varied.map(({name, values}) => choice(redraw, `${name} =`, ['(all)', ...values]));
  const qualifier = statistics[statistic.index];
  const quantity = qualifier ? `${outcome.variable}, ${qualifier}` : outcome.variable;
  return {
    varied,
    replications,
    combinations,
    describe,
    controls: [picked, statistic, lead, shown, ...filters].flatMap(({controls}) => controls),
    results: statistic.index === 0 ? outcome.means : outcome.sums,
    name: names[picked.index],
    qualifier,
    spans: [spans[lead.index], ...spans.filter((_, i) => i !== lead.index)],
    figure: shown.index === 0 ? 'value' : 'difference',
    axisTitle: shown.index === 0 ? quantity : `difference from ${describe(0)}`,
    selected: (except = -1) => [...combinations.keys()].filter(
        combination => filters.every(
            ({index}, i) =>
                i === except || index === 0 || combinations[combination][i] === index - 1)),
  };
}
