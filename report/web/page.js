// This is the frame of every report: the data that simc put into the page, the heading, the
// sentence that gives the answer, and menus whose choices the page's address keeps.

import {element, menu, warning} from './dom.js';

export const main = document.querySelector('main');
const answer = element('div', {className: 'answer'});

// Shows the heading, and gives the data for the rest.
/** @type {() => any} */
export function openReport() {
  /** @type {Heading} */
  const data = JSON.parse(document.getElementById('data').textContent);
  const facts = data.facts.map(
      ([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value)));
  document.title = data.title;
  document.querySelector('header').append(
      element('h1', {}, data.title), answer, ...data.warnings.map(warning),
      element('dl', {className: 'facts'}, ...facts));
  return data;
}

/** @type {(...sentences: Phrase[]) => void} */
export function sayAnswer(...sentences) {
  answer.replaceChildren(...sentences.map(sentence => element('p', {}, ...sentence)));
}

export function sayNothingWasReported() {
  main.append(warning('There is nothing to plot: no watched variable was reported.'));
}

const choices = new URLSearchParams(location.hash.slice(1));

// Gives what is chosen, and the menu if there is more than one option. A change calls `redraw`.
/** @type {(redraw: () => void, name: string, options: string[], fallback?: number) => Choice} */
export function choice(redraw, name, options, fallback = 0) {
  const found = options.indexOf(choices.get(name));
  const index = found >= 0 ? found : fallback;
  const control = menu(name, options, index, chosen => {
    choices.set(name, options[chosen]);
    history.replaceState(null, '', `#${choices}`);
    redraw();
    document.getElementsByName(name)[0].focus();
  });
  return {index, controls: options.length > 1 ? [control] : []};
}

// Adds a row of menus to the page, and below it a grid, which it gives for the cards.
/** @type {(...controls: Node[]) => HTMLElement} */
export function addCards(...controls) {
  if (controls.length > 0) main.append(element('div', {className: 'controls'}, ...controls));
  return main.appendChild(element('div', {className: 'cards'}));
}
