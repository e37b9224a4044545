// This keeps the list of controls in step with the model's globals. Each has its name, its input,
// and a button that goes back to the model's own value.

import {element} from './dom.js';
import {widgetFor} from './explore_widgets.js';

// What a formula gave is shown with no more digits than its box has room for.
/** @type {(control: Control) => string} */
function ownValue({kind, formula, own}) {
  return kind === 'real' && formula && own ? String(Number(Number(own).toPrecision(6))) : own;
}

// Gives the function that shows the control's later states.
/** @type {(list: Element, control: Control, choose: GlobalChooser) => Shower<Control>} */
function addControl(list, control, choose) {
  const {name, formula} = control;
  const widget = widgetFor(control, (value, underway) => choose(name, value, underway));
  Object.assign(widget.field, {id: `global-${name}`, name});
  const back = `Back to the model's own ${name}`;
  const undo = element(
      'button',
      {className: 'undo', title: back, ariaLabel: back, onclick: () => choose(name, null)}, '↺');
  const row = element(
      'div', {className: 'control'}, element('label', {htmlFor: widget.field.id}, name), undo,
      widget.field);
  if (widget.below) row.append(widget.below);
  if (formula) row.append(element('code', {className: 'formula', title: formula}, `= ${formula}`));
  list.append(row);
  return now => {
    row.classList.toggle('chosen', now.chosen !== '');
    widget.show(now.chosen || ownValue(now), now);
  };
}

// The inputs are made anew only if the globals are others, so a save does not end a drag.
/** @type {(list: Element, choose: GlobalChooser) => Shower<Control[]>} */
export function controlList(list, choose) {
  let shape = '';
  /** @type {Shower<Control>[]} */
  let rows = [];
  return controls => {
    const now = JSON.stringify(controls.map(it => [it.name, it.kind, it.formula, it.enumerands]));
    if (now !== shape) {
      shape = now;
      list.replaceChildren();
      rows = controls.map(control => addControl(list, control, choose));
    }
    controls.forEach((control, i) => rows[i](control));
  };
}
