// This is the report of a sweep. It opens with the comparison of costs and effects, if there is
// one, and then shows one outcome at a time: against the settings, over time and as a table.

import {removeCharts} from './charts.js';
import {showDecision} from './decision.js';
import {card, element, note, wideCard} from './dom.js';
import {addCards, main, openReport, sayAnswer, sayNothingWasReported} from './page.js';
import {plotAgainstSetting, plotOverTime} from './sweep_plots.js';
import {differenceTable, explanation, finding} from './sweep_text.js';
import {readMenus} from './sweep_view.js';

/** @type {Sweep} */
const sweep = openReport();

function showSweep() {
  removeCharts();
  main.replaceChildren();
  const view = readMenus(sweep, showSweep);
  if (sweep.decision) {
    showDecision(sweep.decision, showSweep);
    main.append(
        element('h2', {className: 'part'}, 'Each outcome'), element('p', {}, ...finding(view)));
  } else {
    sayAnswer(finding(view));
  }

  const grid = addCards(...view.controls);
  const settings = [...view.varied.keys()].filter(i => view.varied[i].values.length > 1);
  const sections = settings.map(
      i => grid.appendChild(card(`${view.spans[0].title}, by ${view.varied[i].name}`)));
  const overTime = grid.appendChild(card(`${view.name} over time`));
  overTime.classList.toggle('wide', settings.length % 2 === 0);
  wideCard(grid, view.combinations.length > 1 ? 'Paired differences' : 'Estimates')
      .append(differenceTable(view), note(explanation(view)));
  settings.forEach((setting, i) => plotAgainstSetting(sections[i], view, setting));
  plotOverTime(overTime, view);
}

if (sweep.outcomes.length > 0) {
  showSweep();
} else {
  sayNothingWasReported();
}
