// This is the report of a sensitivity analysis. It shows the Sobol indices of one outcome at a
// time.

import {axis, dots, namesAxis, removeCharts, toPoint} from './charts.js';
import {bold, listed, note, plainTable, wideCard} from './dom.js';
import {drawEstimates} from './intervals.js';
import {percentage} from './numbers.js';
import {addCards, choice, main, openReport, sayAnswer} from './page.js';

/** @type {{outcomes: {name: string, inputs: Indices[]}[]}} */
const sensitivity = openReport();

const CHANCE = '(chance)';

// An estimate may fall a little outside the range of a share.
/** @type {(index: Interval) => string} */
function shareOf([estimate]) {
  return percentage(Math.min(Math.max(estimate, 0), 1));
}

/** @type {(outcome: string, ranked: Indices[]) => Phrase[]} */
function whatMatters(outcome, [top, ...others]) {
  const SLIGHT = 0.01;
  const MOST_NAMED = 4;
  /** @type {(input: Indices) => Phrase} */
  const named = ({name}) => [bold(name === CHANCE ? 'the model’s own chance' : name)];
  const sentences = [[
    `${outcome} depends most on `, ...named(top), `, which causes ${shareOf(top.first)} of its `,
    `variance alone, and has a part in ${shareOf(top.total)}.`
  ]];

  const next = others.filter(({total}) => total[0] >= SLIGHT).slice(0, MOST_NAMED);
  const slight = others.filter(({name, total}) => total[2] < SLIGHT && name !== CHANCE);
  /** @type {Phrase} */
  const rest = [];
  if (next.length > 0) {
    const parts = next.map(input => [...named(input), ` (${shareOf(input.total)})`]);
    rest.push(next.length > 1 ? 'Next come ' : 'Next comes ', ...listed(parts), '. ');
    if (next[0].total[2] >= top.total[1]) rest.push('The lead is within the intervals. ');
  }
  if (slight.length > 0) {
    const names =
        slight.length > MOST_NAMED ? [`${slight.length} inputs`] : listed(slight.map(named));
    rest.push('Fixing ', ...names, ' would change little.');
  }
  return rest.length > 0 ? [...sentences, rest] : sentences;
}

/** @type {(section: HTMLElement, ranked: Indices[]) => void} */
function plotIndices(section, ranked) {
  const MOST_INPUTS = 30;
  const shown = ranked.slice(0, MOST_INPUTS);
  /** @type {(label: string, key: 'first'|'total', index: number) => Dataset} */
  const series = (label, key, index) => dots(
      label, index,
      shown.map(
          (input, at) => ({...toPoint([at + (index - 0.5) / 6, ...input[key]]), name: input.name})),
      {bars: true, pointRadius: 5, clip: false});
  drawEstimates(section, {
    datasets:
        [series('first order: alone', 'first', 0), series('total: also with others', 'total', 1)],
    x: namesAxis('input', shown.map(({name}) => name)),
    y: axis('share of the variance', {suggestedMin: 0}),
    tooltip: {title: ([{raw}]) => raw.name},
  });
  if (shown.length < ranked.length) {
    section.append(note(`The ${shown.length} largest are drawn; the table has them all.`));
  }
}

/** @type {(index: Interval) => string[]} */
function indexCells(index) {
  const [estimate, low, high] = index.map(value => value.toFixed(3).replace(/^-(0\.0+)$/, '$1'));
  return [estimate, low === undefined ? '' : `${low} to ${high}`];
}

function showSensitivity() {
  removeCharts();
  main.replaceChildren();
  const picked = choice(showSensitivity, 'Outcome', sensitivity.outcomes.map(({name}) => name));
  const {name, inputs} = sensitivity.outcomes[picked.index];
  const grid = addCards(...picked.controls);
  if (inputs.length === 0) {
    sayAnswer([`${name} has no variance to explain.`]);
    return;
  }

  const ranked = [...inputs].sort((a, b) => b.total[0] - a.total[0]);
  sayAnswer(...whatMatters(name, ranked));
  plotIndices(wideCard(grid, `What ${name} depends on`), ranked);
  const rows = ranked.map(one => [one.name, ...indexCells(one.first), ...indexCells(one.total)]);
  wideCard(grid, 'Sobol indices')
      .append(
          plainTable(['Input', 'First order', '95% interval', 'Total', '95% interval'], rows),
          note(
              'They hold for inputs that are independent, and uniform over these ranges. ' +
              `${CHANCE} is the seed. More samples narrow the bootstrap intervals.`));
}

showSensitivity();
