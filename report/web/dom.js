// These functions build the parts of a page that are not plots. Users' text reaches the page only
// as text nodes or on a canvas.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {...(Node|string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(text: string) => HTMLElement} */
export function note(text) {
  return element('p', {className: 'note'}, text);
}

/** @type {(text: string) => HTMLElement} */
export function warning(text) {
  return element('p', {className: 'warning'}, text);
}

/** @type {(text: string) => HTMLElement} */
export function bold(text) {
  return element('b', {}, text);
}

// Joins phrases as in "a, b and c". Each is a list of pieces.
/** @type {(phrases: Phrase[], last?: string) => Phrase} */
export function listed(phrases, last = ' and ') {
  return phrases.flatMap(
      (phrase, i) => i === 0 ? phrase : [i < phrases.length - 1 ? ', ' : last, ...phrase]);
}

/** @type {(title: string, ...controls: Node[]) => HTMLElement} */
export function card(title, ...controls) {
  return element(
      'section', {className: 'card'},
      element('div', {className: 'top'}, element('h2', {}, title), ...controls));
}

// Adds a card that takes the whole width of a grid of cards.
/** @type {(grid: HTMLElement, title: string) => HTMLElement} */
export function wideCard(grid, title) {
  const section = grid.appendChild(card(title));
  section.classList.add('wide');
  return section;
}

// `changed` is given the index of the choice.
/** @type {(name: string, choices: string[], chosen: number, changed: Chooser) => HTMLElement} */
export function menu(name, choices, chosen, changed) {
  const select = element('select', {name}, ...choices.map(text => element('option', {}, text)));
  select.selectedIndex = chosen;
  select.onchange = () => changed(select.selectedIndex);
  return element('label', {}, element('span', {}, name), select);
}

// Shows the pose's choice or else the first, and gives the card a menu if there are others.
/** @type {(card: Element, name: string, choices: string[], pose: Pose, show: Chooser) => void} */
export function offer(section, name, choices, pose, show) {
  const first = Math.max(choices.indexOf(pose.choice), 0);
  if (choices.length > 1) {
    section.firstElementChild.append(menu(name, choices, first, chosen => {
      pose.choice = choices[chosen];
      show(chosen);
    }));
  }
  show(first);
}

// The first cell of each row is its heading.
/** @type {(headings: string[], rows: string[][]) => HTMLElement} */
export function plainTable(headings, rows) {
  const head = element('tr', {}, ...headings.map(text => element('th', {}, text)));
  const body = rows.map(
      ([first, ...others]) => element(
          'tr', {}, element('th', {scope: 'row'}, first),
          ...others.map(text => element('td', {}, text))));
  return element(
      'div', {className: 'scroll'},
      element('table', {}, element('thead', {}, head), element('tbody', {}, ...body)));
}
