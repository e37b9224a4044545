// This is the report of one run, which has a card for each watched variable.

import {card} from './dom.js';
import {addCards, openReport, sayNothingWasReported} from './page.js';
import {drawPlot} from './run_plots.js';

/** @type {(plots: Plot[]) => void} */
function showRun(plots) {
  const DRAWN_AT_ONCE = 24;  // the others wait until they are scrolled to, or printed
  /** @type {Map<Element, Plot>} */
  const waiting = new Map();

  /** @param {Element} section */
  function paint(section) {
    const plot = waiting.get(section);
    if (waiting.delete(section)) drawPlot(/** @type {HTMLElement} */ (section), plot);
  }
  const observer = new IntersectionObserver(
      entries =>
          entries.filter(entry => entry.isIntersecting).forEach(({target}) => paint(target)));

  const grid = addCards();
  for (const plot of plots) {
    const section = grid.appendChild(card(plot.title));
    section.style.minHeight = '310px';
    waiting.set(section, plot);
    observer.observe(section);
  }
  [...waiting.keys()].slice(0, DRAWN_AT_ONCE).forEach(paint);
  addEventListener('beforeprint', () => [...waiting.keys()].forEach(paint));
}

/** @type {{cards: Plot[]}} */
const run = openReport();
if (run.cards.length > 0) {
  showRun(run.cards);
} else {
  sayNothingWasReported();
}
