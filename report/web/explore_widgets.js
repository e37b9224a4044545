// These are the inputs for each kind of global: a number's box and slider, a check box and a menu.

import {element} from './dom.js';
import {formatted} from './numbers.js';

// A slider has whole positions, which this relates to values.
/** @type {(ends: SliderEnds, whole: boolean) => SliderScale} */
function scaleOf({low, high, step, logarithmic}, whole) {
  const LOGARITHMIC_STEPS = 200;
  /** @type {(value: number, digits: number) => number} */
  const tidy = (value, digits) => Number(value.toPrecision(digits));
  if (!logarithmic) {
    return {
      min: Math.floor(tidy(low / step, 15)),
      max: Math.ceil(tidy(high / step, 15)),
      valueAt: position => tidy(position * step, 15),
      positionOf: value => Math.round(value / step),
    };
  }
  const stride = (Math.log(high) - Math.log(low)) / LOGARITHMIC_STEPS;
  const digits = Math.min(Math.max(3, 1 - Math.floor(Math.log10(stride))), 15);
  return {
    min: 0,
    max: LOGARITHMIC_STEPS,
    valueAt(position) {
      const value = tidy(Math.exp(Math.log(low) + position * stride), digits);
      return whole ? Math.round(value) : value;
    },
    positionOf: value => value > low ? Math.round((Math.log(value) - Math.log(low)) / stride) : 0,
  };
}

// Writes a value into a box only when it is news, so as not to wipe what is being typed there.
/** @type {(box: HTMLInputElement, entered: (text: string) => void) => Shower<string>} */
export function keepBox(box, entered) {
  let known = '';
  box.onchange = () => {
    known = null;
    entered(box.value);
  };
  return value => {
    if (value !== known) box.value = value;
    known = value;
  };
}

/** @type {(control: Control, choose: ValueChooser) => Widget} */
function numberWidget({name, kind}, choose) {
  const box = element('input', {type: 'number', placeholder: 'from the model'});
  const slider = element('input', {type: 'range', ariaLabel: name});
  const [lowEnd, highEnd] = [element('span', {}), element('span', {})];
  const below = element('div', {className: 'track'}, lowEnd, slider, highEnd);
  // An empty box stands for the model's own value. One that holds no number also reads as empty.
  const showInBox =
      keepBox(box, text => choose(text === '' && !box.validity.badInput ? null : text));
  /** @type {SliderEnds} */
  let ends;
  /** @type {SliderScale} */
  let scale;

  function sliderValue() {
    const position = slider.valueAsNumber;
    if (position === scale.min || position === scale.max) {
      return String(position === scale.min ? ends.low : ends.high);
    }
    return String(Math.min(Math.max(scale.valueAt(position), ends.low), ends.high));
  }
  slider.oninput = () => {
    showInBox(sliderValue());
    choose(sliderValue(), true);
  };

  /** @type {Widget['show']} */
  function show(value, control) {
    showInBox(value);
    ends = control.slider;
    below.hidden = !ends;
    if (!ends) return;
    scale = scaleOf(ends, kind === 'whole');
    box.step = ends.logarithmic ? 'any' : String(ends.step);
    lowEnd.textContent = formatted(ends.low);
    highEnd.textContent = formatted(ends.high);
    Object.assign(slider, {min: scale.min, max: scale.max, ariaValueText: value});
    // Several positions may have one value, and the arrow keys must be able to pass them.
    if (Number(sliderValue()) !== Number(value)) {
      slider.valueAsNumber =
          Math.min(Math.max(scale.positionOf(Number(value)), scale.min), scale.max);
    }
  }
  return {field: box, below, show};
}

/** @type {(control: Control, choose: ValueChooser) => Widget} */
function checkWidget(_, choose) {
  const box = element('input', {type: 'checkbox'});
  box.onchange = () => choose(String(box.checked));
  return {
    field: box,
    show: value => Object.assign(box, {checked: value === 'true', indeterminate: value === ''}),
  };
}

/** @type {(control: Control, choose: ValueChooser) => Widget} */
function menuWidget({enumerands}, choose) {
  const select = element('select', {}, ...enumerands.map(name => element('option', {}, name)));
  select.onchange = () => choose(select.value);
  return {field: select, show: value => Object.assign(select, {value})};
}

/** @type {(control: Control, choose: ValueChooser) => Widget} */
export function widgetFor(control, choose) {
  const makers = {whole: numberWidget, real: numberWidget, bool: checkWidget, enum: menuWidget};
  return makers[control.kind](control, choose);
}
