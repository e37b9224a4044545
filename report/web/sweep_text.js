// This puts a sweep's outcome into words, and into a table of estimates and paired differences.

import {bold, element} from './dom.js';
import {inWords, written} from './numbers.js';

// Gives one figure's estimate in every combination.
/** @type {(view: View, span: Span['key'], figure: View['figure']) => Cells} */
function estimatesOf(view, span, figure) {
  return view.results.map(result => result[span][figure][0]);
}

/** @type {(figure: Interval, others: Cells, className?: string) => HTMLElement[]} */
function figureCells(figure, others, className = '') {
  const {estimate, interval} = written(figure, others);
  return [element('td', {className}, estimate), element('td', {className: 'interval'}, interval)];
}

/** @type {(view: View) => HTMLElement} */
export function differenceTable(view) {
  const {varied, combinations, spans} = view;
  const compared = combinations.length > 1;
  const columns = compared ? ['Estimate', 'Difference'] : ['Estimate'];
  /** @type {(text: string, more?: object) => HTMLElement} */
  const heading = (text, more = {}) => element('th', more, text);
  const head = element(
      'thead', {},
      element(
          'tr', {}, ...varied.map(({name}) => heading(name, {rowSpan: 2})),
          ...spans.map(({title}) => heading(title, {colSpan: 2 * columns.length}))),
      element('tr', {}, ...spans.flatMap(() => columns.map(text => heading(text, {colSpan: 2})))));

  /** @type {(combination: number, span: Span) => HTMLElement[]} */
  function cellsOf(combination, {key}) {
    const {value, difference} = view.results[combination][key];
    const valueCells = figureCells(value, estimatesOf(view, key, 'value'));
    if (!compared) return valueCells;
    if (combination === 0) {
      return [...valueCells, element('td', {}, 'baseline'), element('td', {})];
    }
    const [, low, high] = difference;
    const sign = low > 0 ? 'above' : high < 0 ? 'below' : '';
    return [...valueCells, ...figureCells(difference, estimatesOf(view, key, 'difference'), sign)];
  }
  const rows = view.selected().map(
      combination => element(
          'tr', {},
          ...varied.map(
              ({values}, i) => heading(values[combinations[combination][i]], {scope: 'row'})),
          ...spans.flatMap(span => cellsOf(combination, span))));
  return element(
      'div', {className: 'scroll'}, element('table', {}, head, element('tbody', {}, ...rows)));
}

// Which estimate is highest is a fact; whether its lead is real, the intervals have to say.
/** @type {(view: View) => Phrase} */
export function finding(view) {
  const [{key, phrase}] = view.spans;
  /** @type {(combination: number) => Interval} */
  const figure = combination => view.results[combination][key].value;
  const known = view.selected().filter(combination => figure(combination)[0] !== null);
  const estimates = known.map(combination => figure(combination)[0]);
  const subject = `${view.name}${view.qualifier ? ` (${view.qualifier})` : ''}, ${phrase},`;
  if (known.length === 0) return [`${subject} has no value.`];
  if (new Set(estimates).size < 2) {
    const where = known.length > 1 ? ' in every combination' :
        view.varied.length > 0     ? ` with ${view.describe(known[0])}` :
                                     '';
    return [`${subject} is `, bold(inWords(figure(known[0]), [])), `${where}.`];
  }

  known.sort((a, b) => figure(b)[0] - figure(a)[0]);
  /** @type {(combination: number) => Phrase} */
  const mention = combination =>
      [bold(view.describe(combination)), `, at ${inWords(figure(combination), estimates)}`];
  const [, floor] = figure(known[0]);
  const rivals = known.slice(1).filter(other => figure(other)[2] >= floor).length;
  const caution = rivals > 0 ? `, an interval that overlaps ${rivals} more` : '';
  return [
    `${subject} is highest with `, ...mention(known[0]), caution, '; lowest with ',
    ...mention(known.at(-1)), '.'
  ];
}

/** @type {(view: View) => string} */
export function explanation({replications, combinations, describe}) {
  if (replications < 2) {
    return 'One replication gives no intervals; run more to see how sure these figures are.';
  }
  const intervalsAre = 'Bands, bars and ranges are 95% intervals over replications.';
  if (combinations.length === 1) return intervalsAre;
  return `${intervalsAre} Differences are from ${describe(0)}, paired by replication; ` +
      'those in colour have an interval that excludes zero.';
}
