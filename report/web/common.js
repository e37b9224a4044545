'use strict';

// What both kinds of report use. Users' text reaches the page only as text nodes or on a canvas.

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

// Rounds to `digits` significant ones, but never within the whole part.
function formatted(value, digits = 5) {
  if (value === null) return '–';
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-5)) return value.toExponential(digits - 1);
  const whole = size >= 10 ** digits;
  return value.toLocaleString(
      'en-US', whole ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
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

function axis(title, more = {}) {
  return {type: 'linear', title: {display: true, text: title}, grid: {color: '#eceff3'}, ...more};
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
            label: item => `${item.dataset.label}: ${formatted(item.parsed.y)}`,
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
