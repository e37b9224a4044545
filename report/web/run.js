// This is the report of one run, which has a card for each watched variable.

import {addCards, openReport, sayNothingWasReported} from './page.js';
import {addRunCards} from './run_cards.js';
import {drawPlot} from './run_plots.js';

/** @type {{cards: Plot[]}} */
const run = openReport();
if (run.cards.length > 0) {
  addRunCards(addCards(), run.cards, drawPlot);
} else {
  sayNothingWasReported();
}
