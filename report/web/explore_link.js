// This is the page's link to simc, over the paths that explore/server.h lists. One request is
// always waiting for the next state, and changes go the other way one at a time.

// What has not been sent yet. A dragged slider replaces its own value here many times over.
const unsent = {
  seed: /** @type {string|undefined} */ (undefined),
  globals: new Map()
};
let sending = false;
let acknowledged = 0;

/** @type {(path: string) => Promise<any>} */
async function fetchJson(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** @type {() => Promise<RunPlots>} */
export function fetchPlots() {
  return fetchJson('plots');
}

/** @type {(seen: number) => Promise<SessionState>} */
export async function nextState(seen) {
  // A browser has only a few connections to a server, so a tab that is not shown leaves its own.
  while (document.hidden && seen > 0) {
    await new Promise(shown => document.addEventListener('visibilitychange', shown, {once: true}));
  }
  return fetchJson(`state?seen=${seen}`);
}

// Tells whether a state has all that was asked for here. An older one would pull a slider back.
/** @type {(state: SessionState) => boolean} */
export function hasCaughtUp(state) {
  return !sending && state.version >= acknowledged;
}

// Gives simc's refusal, or ''.
async function sendUnsent() {
  const body = JSON.stringify({seed: unsent.seed, globals: Object.fromEntries(unsent.globals)});
  unsent.seed = undefined;
  unsent.globals.clear();
  const response = await fetch('change', {
    method: 'POST',
    headers: {'Content-Type': 'application/json'},
    referrerPolicy: 'same-origin',  // under no-referrer, a browser may give the origin as "null"
    body,
  });
  const answer = await response.text();
  if (response.ok) acknowledged = Number(answer);
  return response.ok ? '' : answer;
}

// Calls `settled` with the last refusal, or '', unless it joins changes that are already being
// sent.
/**
 * @param {{seed?: string, globals?: [string, string|null][]}} change
 * @param {(refusal: string) => void} settled
 */
export async function sendChange({seed, globals = []}, settled) {
  unsent.seed = seed ?? unsent.seed;
  for (const [name, value] of globals) unsent.globals.set(name, value);
  if (sending) return;
  sending = true;
  let refusal = '';
  while (unsent.seed !== undefined || unsent.globals.size > 0) {
    refusal = await sendUnsent().catch(() => 'simc does not answer');
  }
  sending = false;
  settled(refusal);
}
