// This fills a grid with a card for each plot of a run. A run may have hundreds, so most are drawn
// only when they are needed.

import {card} from './dom.js';

// Gives a function that forgets the cards which are still waiting.
/** @type {(grid: Element, plots: Plot[], paint: CardFiller) => () => void} */
export function addRunCards(grid, plots, paint) {
  const DRAWN_AT_ONCE = 24;  // the others wait until they are scrolled to, or printed
  /** @type {Map<Element, Plot>} */
  const waiting = new Map();

  /** @param {Element} section */
  function reveal(section) {
    const plot = waiting.get(section);
    if (waiting.delete(section)) paint(/** @type {HTMLElement} */ (section), plot);
  }
  const revealAll = () => [...waiting.keys()].forEach(reveal);
  const observer = new IntersectionObserver(
      entries =>
          entries.filter(entry => entry.isIntersecting).forEach(({target}) => reveal(target)));

  for (const plot of plots) {
    const section = grid.appendChild(card(plot.title));
    section.style.minHeight = '310px';
    waiting.set(section, plot);
    observer.observe(section);
  }
  [...waiting.keys()].slice(0, DRAWN_AT_ONCE).forEach(reveal);
  addEventListener('beforeprint', revealAll);
  return () => {
    waiting.clear();
    observer.disconnect();
    removeEventListener('beforeprint', revealAll);
  };
}
