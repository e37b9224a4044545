// This measures how soon `simc explore` shows a moved slider, on the README's model with 20
// iterations: from the input event in Chromium to the end of the frame that has the new plot.
// Run it as `node bench/explore.mjs`. SIMC names another simc than build/simc.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {createInterface} from 'node:readline';
import {fileURLToPath} from 'node:url';

import {withPage} from '../tests/explore/chromium.mjs';

const MOVES = 40;
const DRAGS = 5;

// Runs in the page. It moves the slider through the positions, one in each sixtieth of a second,
// and gives the number of plots drawn and the time from the last move to the last of them.
async function slide(positions) {
  const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
  const drawn = [];
  const observer = new MutationObserver(
      () => requestAnimationFrame(() => setTimeout(() => drawn.push(performance.now()))));
  observer.observe(document.getElementById('plots'), {childList: true});
  const slider = document.querySelector('.track input');
  let moved;
  for (const position of positions) {
    await pause(1000 / 60);
    slider.value = position;
    moved = performance.now();
    slider.dispatchEvent(new Event('input', {bubbles: true}));
  }
  slider.dispatchEvent(new Event('change', {bubbles: true}));
  do {
    await pause(400);
  } while (!(drawn.at(-1) > moved) || !document.querySelector('#status.good'));
  observer.disconnect();
  return {plots: drawn.length, delay: drawn.at(-1) - moved};
}

function summary(numbers) {
  const sorted = numbers.map(Math.round).sort((a, b) => a - b);
  return `median ${sorted[Math.floor(sorted.length / 2)]}, from ${sorted[0]} to ${sorted.at(-1)}`;
}

async function measure(page) {
  await page.until(() => document.querySelector('#status.good') !== null);
  await new Promise(resolve => setTimeout(resolve, 2000));  // Chromium is busy as it starts
  const moves = [];
  for (let i = 0; i < MOVES; ++i) moves.push((await page.run(slide, [101 + 5 * i])).delay);
  console.log(`the first move, ms:            ${Math.round(moves[0])}`);
  console.log(`${MOVES} moves, ms:                  ${summary(moves)}`);
  const drags = [];
  const path = Array.from({length: 60}, (_, i) => 100 + 3 * i);
  for (let i = 0; i < DRAGS; ++i) drags.push(await page.run(slide, path));
  console.log(`the end of a drag, ms:         ${summary(drags.map(({delay}) => delay))}`);
  console.log(`plots in a drag of 60 moves:   ${summary(drags.map(({plots}) => plots))}`);
}

async function main() {
  const top = fileURLToPath(new URL('..', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'simc-bench-'));
  const model = join(folder, 'fares.scenario');
  const readme = readFileSync(join(top, 'README.md'), 'utf8');
  writeFileSync(model, readme.match(/```c\n(.*?)```/s)[1]);
  const simc = spawn(
      process.env.SIMC ?? join(top, 'build/simc'), ['explore', model, '20'],
      {stdio: ['ignore', 'pipe', 'inherit']});
  try {
    const [address] = await once(createInterface({input: simc.stdout}), 'line');
    await withPage(address, measure);
  } finally {
    simc.kill();
    rmSync(folder, {recursive: true});
  }
}

main();
