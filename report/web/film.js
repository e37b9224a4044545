// A film is a list of frames, one for each iteration that was kept. This plays one with a slider.

import {element} from './dom.js';
import {formatted} from './numbers.js';

// Gives the index of the first frame from that iteration on, or else of the last.
/** @type {(frames: Dated[], iteration?: number) => number} */
export function frameAt(frames, iteration = Infinity) {
  const found = frames.findIndex(frame => frame.iteration >= iteration);
  return found >= 0 ? found : frames.length - 1;
}

// Starts where the pose was left, which at first is the last frame.
/** @type {<F extends Dated>(card: Element, frames: F[], pose: Pose, show: Shower<F>) => void} */
export function addSlider(section, frames, pose, show) {
  const PLAY_MILLISECONDS = 8000;
  const last = frames.length - 1;
  const slider = element('input', {type: 'range', min: 0, max: last, ariaLabel: 'iteration'});
  const caption = element('output', {});
  const button = element('button', {disabled: last === 0}, 'Play');
  /** @type {number|null} */
  let timer = null;

  /** @param {number} index */
  function goTo(index) {
    slider.valueAsNumber = index;
    pose.iteration = index < last ? frames[index].iteration : undefined;
    caption.value = `iteration ${formatted(frames[index].iteration)}`;
    show(frames[index]);
  }
  function pause() {
    clearInterval(timer);
    timer = null;
    pose.playing = false;
    button.textContent = 'Play';
  }
  function advance() {
    if (!slider.isConnected) {
      clearInterval(timer);  // the film of a later run has taken over
    } else if (slider.valueAsNumber < last) {
      goTo(slider.valueAsNumber + 1);
    } else {
      pause();
    }
  }
  function play() {
    if (slider.valueAsNumber === last) goTo(0);
    pose.playing = true;
    button.textContent = 'Pause';
    timer = setInterval(advance, Math.min(400, PLAY_MILLISECONDS / frames.length));
  }

  slider.oninput = () => goTo(slider.valueAsNumber);
  button.onclick = () => timer === null ? play() : pause();
  section.append(element('div', {className: 'slider'}, button, slider, caption));
  goTo(frameAt(frames, pose.iteration));
  if (pose.playing) play();
}

// Over all frames, so that a height or a colour means the same in each.
/** @type {(frames: Frame[]) => Extent} */
export function rangeOf(frames) {
  let [low, high, whole] = [Infinity, -Infinity, true];
  for (const {cells} of frames) {
    for (const cell of cells) {
      if (cell === null) continue;
      low = Math.min(low, cell);
      high = Math.max(high, cell);
      whole &&= Number.isInteger(cell);
    }
  }
  return low <= high ? {low, high, whole} : {low: 0, high: 0, whole: false};
}
