// This draws each run of `simc explore` over the one before. The cards keep their poses, and an
// earlier run stays faintly for comparison.

import {removeCharts} from './charts.js';
import {warning} from './dom.js';
import {addRunCards} from './run_cards.js';
import {drawPlot} from './run_plots.js';

/** @type {(plot: Plot) => string} */
function keyOf({kind, title}) {
  return `${kind} ${title}`;
}

// Says how the earlier run differed from the one that is shown, as in "fare = 20, seed 1".
/** @type {(earlier: RunPlots, shown: RunPlots, controls: Control[]) => string} */
export function differences(earlier, shown, controls) {
  const [then, now] = [new Map(earlier.settings), new Map(shown.settings)];
  const parts =
      controls.filter(({name}) => then.get(name) !== now.get(name))
          .map(({name, formula, own}) => `${name} = ${then.get(name) ?? (formula || own)}`);
  if (earlier.seed !== shown.seed) parts.push(`seed ${earlier.seed}`);
  if (earlier.build !== shown.build) parts.push('the model as it was');
  return parts.join(', ') || 'the same';
}

// Gives the function that shows a run in the grid.
/** @type {(grid: HTMLElement) => (run: RunPlots, earlier?: RunPlots) => void} */
export function plotGrid(grid) {
  /** @type {Map<string, Pose>} */
  const poses = new Map();
  let forgetCards = () => {};
  return (run, earlier) => {
    const before = new Map(earlier?.cards.map(plot => [keyOf(plot), plot]));
    // The page would jump if it grew shorter while the cards are replaced.
    grid.style.minHeight = `${grid.offsetHeight}px`;
    forgetCards();
    removeCharts();
    grid.replaceChildren();
    forgetCards = addRunCards(grid, run.cards, (section, plot) => {
      const key = keyOf(plot);
      if (!poses.has(key)) poses.set(key, {hidden: new Set()});
      drawPlot(section, plot, poses.get(key), before.get(key));
    });
    if (run.cards.length === 0) {
      grid.append(warning('There is nothing to plot: no watched variable was reported.'));
    }
    grid.style.minHeight = '';
  };
}
