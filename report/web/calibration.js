// This is the report of a calibration: the fitted band over the targets, and the posterior of each
// input and of each pair.

import {plotFit, plotMarginal, plotPair} from './calibration_plots.js';
import {removeCharts} from './charts.js';
import {bold, card, element, listed, note, plainTable, wideCard} from './dom.js';
import {formatted, written} from './numbers.js';
import {addCards, choice, main, openReport, sayAnswer} from './page.js';

/** @type {{inputs: FittedInput[], outcomes: FittedOutcome[], warnings: string[]}} */
const calibration = openReport();

/** @type {(input: FittedInput) => {estimate: string, interval: string}} */
function middleOf({middle, whole}) {
  if (!whole) return written(middle, []);
  const [median, low, high] = middle.map(value => formatted(value));
  return {estimate: median, interval: `${low} to ${high}`};
}

/** @type {() => Phrase} */
function whatFits() {
  const MOST_NAMED = 5;
  const {inputs, warnings} = calibration;
  const parts = inputs.slice(0, MOST_NAMED).map(input => {
    const {estimate, interval} = middleOf(input);
    return [bold(input.name), ` at ${estimate} (${interval})`];
  });
  if (inputs.length > MOST_NAMED) parts.push([`${inputs.length - MOST_NAMED} more as below`]);
  return [
    'The targets put ', ...listed(parts), ', as medians with 95% credible intervals',
    warnings.length > 0 ? '; but see the warnings.' : '.'
  ];
}

// With many inputs there are too many pairs for one page, so a menu picks one side of them.
function showPairs() {
  const MOST_IN_FULL = 5;
  const {inputs} = calibration;
  const picked = choice(
      showCalibration, 'Pairs with',
      inputs.length > MOST_IN_FULL ? inputs.map(({name}) => name) : []);
  const pairs = inputs.length > MOST_IN_FULL ?
      inputs.filter((_, i) => i !== picked.index).map(other => [inputs[picked.index], other]) :
      inputs.flatMap((x, i) => inputs.slice(i + 1).map(y => [x, y]));

  main.append(element('h2', {className: 'part'}, 'The posterior'));
  const grid = addCards(...picked.controls);
  grid.classList.add('small');
  const singles = inputs.map(({name}) => grid.appendChild(card(name)));
  const doubles = pairs.map(([x, y]) => grid.appendChild(card(`${y.name} against ${x.name}`)));
  const rows = inputs.map(input => {
    const {estimate, interval} = middleOf(input);
    return [input.name, formatted(input.mean, 4), formatted(input.sd, 3), estimate, interval];
  });
  wideCard(addCards(), 'Estimates')
      .append(plainTable(['Input', 'Mean', 'SD', 'Median', '95% credible interval'], rows));
  inputs.forEach((input, i) => plotMarginal(singles[i], input));
  pairs.forEach(([x, y], i) => plotPair(doubles[i], x, y));
}

function showCalibration() {
  removeCharts();
  main.replaceChildren();
  sayAnswer(whatFits());
  const grid = addCards();
  const sections = calibration.outcomes.map(({name}) => grid.appendChild(card(`Fit to ${name}`)));
  calibration.outcomes.forEach((outcome, i) => plotFit(sections[i], outcome));
  main.append(note(
      'The line and the band are the median and the middle 95% of the posterior’s runs. ' +
      'A target’s bar is its value ± 1.96 sd.'));
  showPairs();
}

showCalibration();
