'use strict';

// This is what both kinds of report use: the heading, menus, numbers as text, and Chart.js's
// settings. Users' text reaches the page only as text nodes or on a canvas.

const report = JSON.parse(document.getElementById('data').textContent);
const main = document.querySelector('main');

const COLOURS = [
  '#2b6cb0', '#e07b1a', '#2f9e5b', '#cf3f3f', '#8561c5', '#8c5a44', '#d960ab', '#17a5b8', '#a3a51c',
  '#6b7280', '#1e3a5f', '#f2b705'
];

function colour(index) {
  return COLOURS[index] ?? Chart.helpers.color(`hsl(${index * 137 % 360}, 55%, 55%)`).hexString();
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function note(text) {
  return element('p', {className: 'note'}, text);
}

function card(title, ...controls) {
  return element(
      'section', {className: 'card'},
      element('div', {className: 'top'}, element('h2', {}, title), ...controls));
}

// `changed` is given the index of the choice.
function menu(name, choices, chosen, changed) {
  const select = element('select', {name}, ...choices.map(text => element('option', {}, text)));
  select.selectedIndex = chosen;
  select.onchange = () => changed(select.selectedIndex);
  return element('label', {}, element('span', {}, name), select);
}

const MOST_DIGITS = 15;

function magnitude(value) {
  return Number(value.toExponential().split('e')[1]);
}

function needsExponent(value) {
  const size = Math.abs(value);
  return size >= 1e15 || (size > 0 && size < 1e-5);
}

// Rounds to `digits` significant ones, but never within the whole part.
function formatted(value, digits = 5) {
  if (value === null) return '–';
  if (needsExponent(value)) return Number(value.toPrecision(digits)).toExponential();
  const whole = Math.abs(value) >= 10 ** digits;
  return value.toLocaleString(
      'en-US', whole ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
}

// Gives the fewest significant digits, from `fewest` on, that miss by under a hundredth of `gap`.
function digitsFor(value, gap, fewest) {
  let digits = fewest;
  while (digits < MOST_DIGITS && Math.abs(value.toPrecision(digits) - value) > gap / 100) ++digits;
  return digits;
}

// Writes a value with the digits that tell it from the nearest of the `others`.
function formattedAmong(others, value, fewest = 5) {
  if (value === null) return formatted(value);
  let gap = Infinity;
  for (const other of others) {
    if (other !== null && other !== value) gap = Math.min(gap, Math.abs(other - value));
  }
  return formatted(value, digitsFor(value, gap, fewest));
}

// Writes numbers that stand together so that all end at the same decimal place, 10 ** `place`.
function formattedTo(place, values) {
  const largest = Math.max(...values.map(Math.abs));
  return values.map(value => {
    if (needsExponent(largest)) {
      const decimals = Math.min(Math.max(magnitude(value) - place, 0), MOST_DIGITS);
      return value === 0 ? '0' : value.toExponential(decimals);
    }
    const decimals = Math.min(Math.max(-place, 0), 20);
    return value.toLocaleString(
        'en-US', {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
  });
}

// Labels an axis down to the decimal place that its step needs.
function tickLabel(value, index, ticks) {
  const values = ticks.map(tick => tick.value);
  const step = Math.abs(values.at(-1) - values[0]) / (values.length - 1);
  if (!(step > 0)) return formatted(value);
  const lastPlace = one => magnitude(Number(one.toPrecision(digitsFor(one, step, 1)))) + 1 -
      digitsFor(one, step, 1);
  const snapped = values.map(one => Math.abs(one) < step / 100 ? 0 : one);
  return formattedTo(Math.min(...snapped.filter(Boolean).map(lastPlace)), snapped)[index];
}

// Gives the heights of all the points of a chart, whether they are objects or plain numbers.
function heightsIn(chart) {
  return chart.data.datasets.flatMap(({data}) => data.map(point => point?.y ?? point))
      .filter(Number.isFinite);
}

function toPoint([x, y, low, high]) {
  return {x, y, low, high};
}

function line(label, index, data, more = {}) {
  // A point with no neighbour has no line to show it.
  const alone = i => (data[i - 1]?.y ?? null) === null && (data[i + 1]?.y ?? null) === null;
  return {
    label,
    data,
    borderColor: colour(index),
    backgroundColor: colour(index),
    borderWidth: 1.5,
    borderJoinStyle: 'round',
    pointRadius: ({dataIndex}) => alone(dataIndex) ? 3 : 0,
    ...more
  };
}

// Chart.js puts a flat line between its value less 1 and plus 1, where a tiny one would read as 0.
function frameSmallConstant(scale) {
  const {min, max} = scale.getMinMax(true);
  if (min !== max || min === 0 || Math.abs(min) >= 1) return;
  if (scale.options.suggestedMin !== undefined) return;
  scale.min = min - Math.abs(min) / 10;
  scale.max = max + Math.abs(max) / 10;
}

// On a narrow range, rounding errors make Chart.js repeat the tick at either end.
function dropRepeatedTicks(scale) {
  const least = (scale.max - scale.min) / 1000;
  scale.ticks =
      scale.ticks.filter(({value}, i, all) => i === 0 || value - all[i - 1].value > least);
}

function axis(title, more = {}) {
  return {
    type: 'linear',
    title: {display: true, text: title},
    grid: {color: '#eceff3'},
    ticks: {callback: tickLabel},
    ...(more.type ? {} : {afterDataLimits: frameSmallConstant, afterBuildTicks: dropRepeatedTicks}),
    ...more
  };
}

function iterationAxis() {
  return axis('iteration', {ticks: {precision: 0, maxRotation: 0}});
}

function plotIn(parent, description) {
  const canvas = element('canvas', {role: 'img', ariaLabel: description});
  parent.append(element('div', {className: 'plot'}, canvas));
  return canvas;
}

// Replaces what the canvas shows. `tooltip` holds Chart.js's tooltip callbacks.
function draw(canvas, {type = 'line', datasets, labels, x, y, tooltip = {}, plugins = []}) {
  Chart.getChart(canvas)?.destroy();
  return new Chart(canvas, {
    type,
    data: {datasets, labels},
    plugins,
    options: {
      animation: false,
      locale: 'en-US',
      maintainAspectRatio: false,
      interaction: {mode: 'nearest', axis: 'x', intersect: false},
      scales: {x, y},
      plugins: {
        legend: {display: datasets.length > 1, position: 'bottom', labels: {boxWidth: 12}},
        tooltip: {
          callbacks: {
            title: ([item]) => `${x.title.text} ${item.label}`,
            label: ({chart, dataset, parsed}) =>
                `${dataset.label}: ${formattedAmong(heightsIn(chart), parsed.y)}`,
            ...tooltip,
          },
        },
      },
    },
  });
}

Chart.defaults.font.family = 'system-ui, sans-serif';
Chart.defaults.color = '#465160';

document.title = report.title;
document.querySelector('header').append(
    element('h1', {}, report.title),
    element(
        'dl', {className: 'facts'},
        ...report.facts.map(
            ([name, value]) =>
                element('div', {}, element('dt', {}, name), element('dd', {}, value)))),
    ...report.warnings.map(text => element('p', {className: 'warning'}, text)));

function sayNothingWasReported() {
  main.append(element(
      'p', {className: 'warning'}, 'There is nothing to plot: no watched variable was reported.'));
}
