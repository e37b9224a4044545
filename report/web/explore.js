// This is the page of `simc explore`. It sends each move of a control to simc, and shows the states
// and the plots that come back. Users' text reaches it only as text nodes or on a canvas.

import {controlList} from './explore_controls.js';
import {fetchPlots, hasCaughtUp, nextState, sendChange} from './explore_link.js';
import {differences, plotGrid} from './explore_plots.js';
import {keepBox} from './explore_widgets.js';
import {formatted} from './numbers.js';

/** @type {(id: string) => HTMLElement} */
const part = id => document.getElementById(id);

/** @type {SessionState} */
let state;
/** @type {RunPlots} */
let shownRun;
/** @type {RunPlots} */
let earlierRun;
// The faint run is the one that was shown when the latest move began, and so stays during a drag.
let dragging = false;
let moveHasBegun = false;
let ended = false;

/** @type {(change: Parameters<typeof sendChange>[0], underway?: boolean) => void} */
function move(change, underway = false) {
  moveHasBegun ||= !dragging;
  dragging = underway;
  sendChange(change, refusal => {
    showText('refusal', refusal);
    if (state && !ended) showState();
  });
}

const showGlobals = controlList(
    part('globals'), (name, value, underway) => move({globals: [[name, value]]}, underway));
const showSeed =
    keepBox(/** @type {HTMLInputElement} */ (part('seed')), text => move({seed: text.trim()}));
const showRun = plotGrid(part('plots'));

// Leaves the same text alone, so that it can be selected. A part without text is hidden.
/** @type {(id: string, text: string) => void} */
function showText(id, text) {
  const holder = part(id).querySelector('pre') ?? part(id);
  if (holder.textContent !== text) holder.textContent = text;
  part(id).hidden = text === '';
}

function showControls() {
  if (!hasCaughtUp(state)) return;
  showGlobals(state.controls);
  showSeed(state.seed);
  part('reset').toggleAttribute('disabled', state.controls.every(({chosen}) => chosen === ''));
}

/** @type {(text: string, tone: ''|'good'|'bad', notice?: string) => void} */
function showStatus(text, tone, notice = '') {
  showText('status', text);
  part('status').className = tone;
  showText('notice', notice);
}

function showPhase() {
  const {percent, problem} = state;
  // simc may be idle only because it has not yet heard of the latest move.
  const phase = state.phase === 'idle' && !hasCaughtUp(state) ? 'running' : state.phase;
  if (phase === 'idle') {
    showStatus(problem ? 'Failed' : 'Up to date', problem ? 'bad' : 'good');
  } else if (phase === 'stalled') {
    showStatus(
        'Still running', '',
        'The run has made no progress for some seconds, and may be in an endless loop. ' +
            'Moving a control or saving a source ends it and starts another.');
  } else {
    showStatus(
        phase === 'compiling' ? 'Compiling' : `Running${percent ? `, ${percent}%` : ''}`, '');
  }
  // A problem fades while the next run tries again, and goes when that proves to be a long one.
  showText('problem', phase === 'stalled' || percent > 0 ? '' : problem);
  part('problem').classList.toggle('stale', phase !== 'idle');
  part('plots').classList.toggle('stale', problem !== '' || phase === 'stalled');
}

function showState() {
  document.title = state.title;
  showText('title', state.title);
  showText(
      'length', `${formatted(state.iterations)} iteration${state.iterations === 1 ? '' : 's'}`);
  showText('warnings', state.warnings);
  showText('command', state.command);
  showControls();
  showPhase();
}

/** @param {RunPlots} run */
function showPlots(run) {
  if (moveHasBegun || run.build !== shownRun?.build) earlierRun = shownRun;
  moveHasBegun = false;
  shownRun = run;
  showRun(run, earlierRun);
  const hasCurves = run.cards.some(({kind}) => kind !== 'space' && kind !== 'board');
  showText(
      'earlier',
      earlierRun && hasCurves ? `Before: ${differences(earlierRun, run, state.controls)}` : '');
}

// Gives null if simc cannot be reached. Its next start has another secret, so there is no retrying.
/** @type {() => Promise<{state: SessionState, run?: RunPlots}|null>} */
async function awaitNews() {
  try {
    const next = await nextState(state?.version ?? 0);
    const isNew = next.plots > (shownRun?.number ?? 0);
    return {state: next, run: isNew ? await fetchPlots() : undefined};
  } catch {
    return null;
  }
}

async function follow() {
  for (let news = await awaitNews(); news !== null; news = await awaitNews()) {
    state = news.state;
    showState();
    if (news.run) showPlots(news.run);
  }
  ended = true;
  showStatus(
      'Ended', 'bad', 'simc explore does not answer. If it is still running, reload this page.');
  document.querySelector('aside').toggleAttribute('inert', true);
}

part('globals').addEventListener('change', () => {
  dragging = false;
});
part('reseed').onclick = () => move({seed: String(1 + Math.floor(Math.random() * 999999))});
part('reset').onclick = () => move({
  globals: state.controls.filter(({chosen}) => chosen !== '').map(({name}) => [name, null]),
});
part('copy').onclick = async () => {
  await navigator.clipboard.writeText(state.command);
  showText('copy', 'Copied');
  setTimeout(() => showText('copy', 'Copy'), 1500);
};
follow();
