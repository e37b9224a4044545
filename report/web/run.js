// This draws the report of one run, which has a card for each watched variable.

// Shows choice 0, and offers the others if there are any.
function offer(section, choices, show) {
  if (choices.length > 1) section.firstChild.append(menu('Show', choices, 0, show));
  show(0);
}

function drawLines(section, {title, statistics, lines, curves}) {
  const canvas = plotIn(section, `${title} over time`);
  offer(
      section, statistics,
      chosen => draw(canvas, {
        datasets: lines.map((label, i) => line(label, i, curves[chosen][i].map(toPoint))),
        x: iterationAxis(),
        y: axis(statistics[chosen]),
      }));
}

function drawShares(section, {title, enumerands, frames}) {
  const canvas = plotIn(section, `${title} over time`);
  const totals = frames.map(({cells}) => cells.reduce((a, b) => a + b));
  const views = [
    {title: '% of objects', max: 100, of: (n, total) => total > 0 ? 100 * n / total : null},
    {title: 'objects', of: n => n},
  ];
  offer(section, ['shares', 'counts'], chosen => {
    const view = views[chosen];
    const layer = i =>
        frames.map(({iteration, cells}, at) => ({x: iteration, y: view.of(cells[i], totals[at])}));
    draw(canvas, {
      datasets: enumerands.map(
          (label, i) =>
              line(label, i, layer(i), {fill: i === 0 ? 'origin' : '-1', borderWidth: 0})),
      x: iterationAxis(),
      y: axis(view.title, {stacked: true, min: 0, max: view.max}),
    });
  });
}

// Starts at the last frame.
function addSlider(section, frames, show) {
  const PLAY_MILLISECONDS = 8000;
  const last = frames.length - 1;
  const slider = element('input', {type: 'range', min: 0, max: last, ariaLabel: 'iteration'});
  const caption = element('output', {});
  const button = element('button', {disabled: last === 0}, 'Play');
  let timer = null;

  function goTo(index) {
    slider.value = index;
    caption.value = `iteration ${formatted(frames[index].iteration)}`;
    show(frames[index].cells);
  }
  function pause() {
    clearInterval(timer);
    timer = null;
    button.textContent = 'Play';
  }
  function play() {
    if (slider.valueAsNumber === last) goTo(0);
    button.textContent = 'Pause';
    timer = setInterval(
        () => slider.valueAsNumber < last ? goTo(slider.valueAsNumber + 1) : pause(),
        Math.min(400, PLAY_MILLISECONDS / frames.length));
  }

  slider.oninput = () => goTo(slider.valueAsNumber);
  button.onclick = () => timer === null ? play() : pause();
  section.append(element('div', {className: 'slider'}, button, slider, caption));
  goTo(last);
}

// Over all frames, so that a height or a colour means the same in each.
function rangeOf(frames) {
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

function drawBars(section, {title, columns, frames}) {
  const MOST_BARS = 200;
  const {low, high} = rangeOf(frames);
  const dense = columns.length > MOST_BARS;
  const chart = draw(plotIn(section, `${title} by index`), {
    type: dense ? 'line' : 'bar',
    labels: columns,
    datasets: [line(title, 0, [], {borderWidth: dense ? 1 : 0, pointRadius: 0})],
    x: axis(
        'index', {type: 'category', ticks: {maxTicksLimit: 20, maxRotation: 0, sampleSize: 20}}),
    y: axis('value', {suggestedMin: low, suggestedMax: high}),
  });
  addSlider(section, frames, cells => {
    chart.data.datasets[0].data = cells;
    chart.update();
  });
}

const EMPTY = '#eef1f5';
const RAMP = ['#f7fbe9', '#9bd8b8', '#35a6c2', '#22509f', '#0b1d51'];

function rgbOf(css) {
  const {r, g, b} = Chart.helpers.color(css).rgb;
  return [r, g, b];
}

function swatch(background, className = '') {
  const made = element('i', {className});
  made.style.background = background;
  return made;
}

// Enumerands and a few whole numbers are kinds of thing; anything else is an amount.
function colourScale({enumerands, frames}) {
  const MOST_KINDS = 6;
  const {low, high, whole} = rangeOf(frames);
  if (enumerands.length > 0 || (whole && low >= 0 && high < MOST_KINDS)) {
    const names = enumerands.length > 0 ? enumerands : [...Array(high + 1).keys()].map(String);
    // Variables start as their first value, which so tends to mean an empty cell.
    const colours = names.map((_, i) => i === 0 ? EMPTY : colour(i - 1));
    const rgb = colours.map(rgbOf);
    return {
      rgb: cell => rgb[cell],
      name: cell => names[cell],
      legend: names.map((name, i) => element('span', {}, swatch(colours[i]), name)),
    };
  }
  const stops = RAMP.map(rgbOf);
  return {
    rgb(cell) {
      const at = (high > low ? (cell - low) / (high - low) : 0) * (stops.length - 1);
      const [from, to] = [stops[Math.floor(at)], stops[Math.ceil(at)]];
      return from.map((channel, i) => channel + (to[i] - channel) * (at % 1));
    },
    name: (cell, cells) => formattedAmong(cells, cell),
    legend: [element(
        'span', {}, formattedAmong([high], low),
        swatch(`linear-gradient(to right, ${RAMP})`, 'ramp'), formattedAmong([low], high))],
  };
}

function boardLabels(className, labels) {
  const MOST_LABELS = 12;
  const all = labels.length <= MOST_LABELS;
  return element(
      'div', {className: all ? className : `${className} ends`},
      ...(all ? labels : [labels[0], labels.at(-1)]).map(text => element('span', {}, text)));
}

function drawBoard(section, plot) {
  const {title, rows, columns, frames} = plot;
  const [width, height] = [columns.length, Math.max(rows.length, 1)];
  const scale = colourScale(plot);
  const canvas = element('canvas', {width, height, role: 'img', ariaLabel: `${title} as a board`});
  const board = element(
      'div', {className: 'board'}, element('div', {}), boardLabels('columns', columns),
      boardLabels('rows', rows), canvas);
  const readout = element('p', {className: 'note readout'});

  // Cells are square, unless that would make the board a thread.
  const aspect = Math.min(Math.max(width / height, 1 / 4), 12);
  canvas.style.aspectRatio = aspect;
  board.style.maxWidth = `${Math.round(400 * aspect) + 30}px`;
  section.append(board, element('div', {className: 'legend'}, ...scale.legend), readout);

  let shown;
  addSlider(section, frames, cells => {
    shown = cells;
    const image = new ImageData(width, height);
    cells.forEach((cell, i) => {
      if (cell !== null) image.data.set([...scale.rgb(cell), 255], 4 * i);
    });
    canvas.getContext('2d').putImageData(image, 0, 0);
  });

  canvas.onpointermove = ({offsetX, offsetY}) => {
    const indexAt = (share, size) => Math.min(Math.max(Math.floor(share * size), 0), size - 1);
    const row = indexAt(offsetY / canvas.clientHeight, height);
    const column = indexAt(offsetX / canvas.clientWidth, width);
    const cell = shown[row * width + column];
    readout.textContent = `${rows.length > 0 ? `[${rows[row]}]` : ''}[${columns[column]}] = ` +
        (cell === null ? formatted(cell) : scale.name(cell, shown));
  };
  canvas.onpointerleave = () => readout.replaceChildren();
}

function showRun() {
  const DRAWN_AT_ONCE = 24;  // the others wait until they are scrolled to, or printed
  const painters = {lines: drawLines, shares: drawShares, bars: drawBars, board: drawBoard};
  const waiting = new Map();

  function paint(section) {
    const plot = waiting.get(section);
    if (!waiting.delete(section)) return;
    painters[plot.kind](section, plot);
    section.append(...plot.notes.map(note));
  }
  const observer = new IntersectionObserver(
      entries =>
          entries.filter(entry => entry.isIntersecting).forEach(({target}) => paint(target)));

  const grid = main.appendChild(element('div', {className: 'cards'}));
  for (const plot of report.cards) {
    const section = grid.appendChild(card(plot.title));
    section.style.minHeight = '310px';
    waiting.set(section, plot);
    observer.observe(section);
  }
  [...waiting.keys()].slice(0, DRAWN_AT_ONCE).forEach(paint);
  addEventListener('beforeprint', () => [...waiting.keys()].forEach(paint));
}

if (report.cards.length > 0)
  showRun();
else
  sayNothingWasReported();
