// This draws the report of a study. It shows one outcome at a time: against the settings, over
// time and as a table.

const {varied, outcomes} = report;
const MOST_LINES = COLOURS.length;
const SPANS = [
  {
    key: 'total',
    title: report.every > 1 ? 'Total over reported iterations' : 'Total over iterations'
  },
  {key: 'last', title: 'At the last iteration'},
];

// Each lists the index of every setting's value. The last setting changes fastest.
const combinations = varied.reduce(
    (heads, {values}) => heads.flatMap(head => values.map((_, i) => [...head, i])), [[]]);

function describe(combination, except = -1) {
  return varied.map(({name, values}, i) => `${name} = ${values[combinations[combination][i]]}`)
      .filter((_, i) => i !== except)
      .join(', ');
}

function outcomeName({type, variable}) {
  return `${type}/${variable}`;
}

// What the menus say. The page's address keeps it, so that a view can be passed on as a link.
const choices = new URLSearchParams(location.hash.slice(1));

function choice(name, options, fallback = 0) {
  const found = options.indexOf(choices.get(name));
  const index = found >= 0 ? found : fallback;
  const control = menu(name, options, index, chosen => {
    choices.set(name, options[chosen]);
    history.replaceState(null, '', `#${choices}`);
    showStudy();
    document.getElementsByName(name)[0].focus();
  });
  return {index, controls: options.length > 1 ? [control] : []};
}

// A model's headline figure tends to be a global, or the last that a bookkeeping object works out.
function headline() {
  const single = outcomes.filter(({variable, sums}) => sums.length === 0 && /^\w+$/.test(variable));
  return outcomes.indexOf(
      single.find(({type}) => type === 'Scenario') ?? single.at(-1) ?? outcomes[0]);
}

function readMenus() {
  const picked = choice('Outcome', outcomes.map(outcomeName), headline());
  const outcome = outcomes[picked.index];
  const statistics =
      outcome.sums.length > 0 ? ['mean over objects', 'sum over objects'] : ['value'];
  const statistic = choice('Statistic', statistics);
  const shown =
      choice('Plot', combinations.length > 1 ? ['estimate', 'paired difference'] : ['estimate']);
  const filters = varied.map(({name, values}) => choice(`${name} =`, ['(all)', ...values]));
  const quantity = outcome.sums.length > 0 ? `${outcome.variable}, ${statistics[statistic.index]}` :
                                             outcome.variable;
  return {
    controls: [picked, statistic, shown, ...filters].flatMap(({controls}) => controls),
    results: statistic.index === 0 ? outcome.means : outcome.sums,
    name: outcomeName(outcome),
    figure: shown.index === 0 ? 'value' : 'difference',
    axisTitle: shown.index === 0 ? quantity : `difference from ${describe(0)}`,
    // The combinations that the menus let through, those of one setting aside.
    selected: (except = -1) => [...combinations.keys()].filter(
        combination => filters.every(
            ({index}, i) =>
                i === except || index === 0 || combinations[combination][i] === index - 1)),
  };
}

// Gives an estimate the digits that its interval supports. One with no spread gets those that tell
// it from the `others` that are shown with it.
function written([estimate, low, high], others) {
  if (!(high > low)) {
    return {
      estimate: formattedAmong(others, estimate, 7),
      interval: low === undefined ? '' : 'no spread'
    };
  }
  const texts = formattedTo(magnitude(high - low) - 1, [estimate, low, high]);
  return {estimate: texts[0], interval: `${texts[1]} to ${texts[2]}`};
}

// Gives one figure's estimate in every combination.
function estimatesOf(view, span, figure) {
  return view.results.map(result => result[span][figure][0]);
}

function inWords(figure, others) {
  const {estimate, interval} = written(figure, others);
  return interval === '' ? estimate : `${estimate} (${interval})`;
}

// Draws each point's `low` and `high`: as a band under a line, and as a bar through a marker.
const intervals = {
  id: 'intervals',

  afterDataLimits(chart, {scale}) {
    if (scale.id !== 'y') return;
    chart.data.datasets.forEach(({data}, i) => {
      if (!chart.isDatasetVisible(i)) return;
      for (const {low, high} of data) {
        if (low < scale.min) scale.min = low;
        if (high > scale.max) scale.max = high;
      }
    });
  },

  beforeDatasetDraw({ctx, data, scales: {x, y}}, {index}) {
    const CAP = 4;
    const dataset = data.datasets[index];
    const pieces = [[]];
    for (const point of dataset.data) {
      if (point.low === undefined) {
        pieces.push([]);
      } else {
        const [low, high] = [point.low, point.high].map(end => y.getPixelForValue(end));
        pieces.at(-1).push({at: x.getPixelForValue(point.x), low, high});
      }
    }
    const [band, bars] = [new Path2D(), new Path2D()];
    for (const piece of pieces.filter(({length}) => length > 0)) {
      band.moveTo(piece[0].at, piece[0].low);
      piece.forEach(({at, high}) => band.lineTo(at, high));
      piece.reverse().forEach(({at, low}) => band.lineTo(at, low));
      if (!dataset.bars && piece.length > 1) continue;
      for (const {at, low, high} of piece) {
        bars.addPath(
            new Path2D(`M${at},${low}V${high}m-${CAP},0h${2 * CAP}M${at - CAP},${low}h${2 * CAP}`));
      }
    }
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = dataset.borderColor;
    ctx.stroke(bars);
    ctx.globalAlpha = 0.18;
    if (dataset.showLine !== false) ctx.fill(band);
    ctx.restore();
  },
};

function drawEstimates(section, view, {datasets, x, title}) {
  const label = ({chart, dataset, raw}) =>
      `${dataset.label || view.name}: ${inWords([raw.y, raw.low, raw.high], heightsIn(chart))}`;
  draw(plotIn(section, section.querySelector('h2').textContent), {
    datasets,
    x,
    y: axis(view.axisTitle),
    plugins: [intervals],
    tooltip: title ? {label, title} : {label},
  });
}

// Evenly spaced ones, if there are more than colours.
function aFewOf(lines, notes) {
  if (lines.length <= MOST_LINES) return lines;
  notes.push(`${MOST_LINES} of ${lines.length} lines are drawn; the menus above choose others.`);
  return COLOURS.map((_, i) => lines[Math.round(i * (lines.length - 1) / (MOST_LINES - 1))]);
}

function plotAgainstSetting(section, view, setting, span) {
  const MOST_MARKERS = 40;
  const {name, values} = varied[setting];
  // Values that differ only in their last digits, as long keys do, cannot be placed along an axis.
  const numeric = values.every(value => Number.isFinite(Number(value))) &&
      new Set(values.map(value => Number(value).toPrecision(MOST_DIGITS))).size === values.length;
  const groups = new Map();
  for (const combination of view.selected(setting)) {
    const others = describe(combination, setting);
    if (!groups.has(others)) groups.set(others, []);
    groups.get(others).push(combination);
  }

  const notes = [];
  const marked = !numeric || values.length <= MOST_MARKERS;
  const datasets = aFewOf([...groups], notes).map(([label, members], i, {length}) => {
    // Kinds of value stand side by side, so that their bars do not hide each other.
    const aside = (i - (length - 1) / 2) * Math.min(0.1, 0.6 / length);
    const points = members.map((combination, at) => {
      const figure = view.results[combination][span.key][view.figure];
      const x = numeric ? Number(values[at]) : at + aside;
      return {...toPoint([x, ...figure]), value: values[at]};
    });
    return line(
        label, i, points.sort((a, b) => a.x - b.x),
        {showLine: numeric, bars: marked, pointRadius: marked ? 3 : 0});
  });
  const x = numeric ? axis(name) : axis(name, {
    min: -0.5,
    max: values.length - 0.5,
    afterBuildTicks: scale => {
      scale.ticks = values.map((_, value) => ({value}));
    },
    ticks: {callback: at => values[at]},
  });
  drawEstimates(section, view, {datasets, x, title: ([{raw}]) => `${name} = ${raw.value}`});
  section.append(...notes.map(note));
}

function plotOverTime(section, view) {
  const notes = [];
  const drawn = aFewOf(view.selected(), notes);
  if (drawn.some(combination => view.results[combination].thinned)) {
    notes.push('Thinned to the lowest and the highest point of each stretch of iterations.');
  }
  const datasets = drawn.map(
      (combination, i) => line(
          describe(combination), i, view.results[combination].curves[view.figure].map(toPoint)));
  drawEstimates(section, view, {datasets, x: iterationAxis()});
  section.append(...notes.map(note));
}

function figureCells(figure, others, className = '') {
  const {estimate, interval} = written(figure, others);
  return [element('td', {className}, estimate), element('td', {className: 'interval'}, interval)];
}

function differenceTable(view) {
  const compared = combinations.length > 1;
  const columns = compared ? ['Estimate', 'Difference'] : ['Estimate'];
  const heading = (text, more = {}) => element('th', more, text);
  const head = element(
      'thead', {},
      element(
          'tr', {}, ...varied.map(({name}) => heading(name, {rowSpan: 2})),
          ...SPANS.map(({title}) => heading(title, {colSpan: 2 * columns.length}))),
      element('tr', {}, ...SPANS.flatMap(() => columns.map(text => heading(text, {colSpan: 2})))));

  function cellsOf(combination, {key}) {
    const {value, difference} = view.results[combination][key];
    const valueCells = figureCells(value, estimatesOf(view, key, 'value'));
    if (!compared) return valueCells;
    if (combination === 0) {
      return [...valueCells, element('td', {}, 'baseline'), element('td', {})];
    }
    const [, low, high] = difference;
    const sign = low > 0 ? 'above' : high < 0 ? 'below' : '';
    return [...valueCells, ...figureCells(difference, estimatesOf(view, key, 'difference'), sign)];
  }
  const rows = view.selected().map(
      combination => element(
          'tr', {},
          ...varied.map(
              ({values}, i) => heading(values[combinations[combination][i]], {scope: 'row'})),
          ...SPANS.flatMap(span => cellsOf(combination, span))));
  return element(
      'div', {className: 'scroll'}, element('table', {}, head, element('tbody', {}, ...rows)));
}

// Which estimate is highest is a fact; whether its lead is real, the intervals have to say.
function finding(view) {
  const sentences = SPANS.flatMap(({key, title}) => {
    const estimate = combination => view.results[combination][key].value[0];
    const known = view.selected().filter(combination => estimate(combination) !== null);
    if (new Set(known.map(estimate)).size < 2) return [];
    known.sort((a, b) => estimate(b) - estimate(a));
    const mention = combination =>
        [element('b', {}, describe(combination)),
         `, at ${inWords(view.results[combination][key].value, known.map(estimate))}`];
    const [, floor] = view.results[known[0]][key].value;
    const rivals =
        known.slice(1).filter(other => view.results[other][key].value[2] >= floor).length;
    const caution = rivals > 0 ? `, an interval that overlaps ${rivals} more` : '';
    return [element(
        'div', {}, `${title}: highest with `, ...mention(known[0]), caution, '; lowest with ',
        ...mention(known.at(-1)), '.')];
  });
  return element('div', {className: 'finding'}, ...sentences);
}

function explanation() {
  if (report.replications < 2) {
    return 'One replication gives no intervals; run more to see how sure these figures are.';
  }
  const intervalsAre = 'Bands, bars and ranges are 95% intervals over replications.';
  if (combinations.length === 1) return intervalsAre;
  return `${intervalsAre} Differences are from ${describe(0)}, paired by replication; ` +
      'those in colour have an interval that excludes zero.';
}

function showStudy() {
  Object.values(Chart.instances).forEach(chart => chart.destroy());
  const view = readMenus();
  const grid = element('div', {className: 'cards'});
  main.replaceChildren(
      element('div', {className: 'controls'}, ...view.controls), finding(view), grid);

  varied.forEach(({name, values}, setting) => {
    if (values.length < 2) return;
    for (const span of SPANS) {
      plotAgainstSetting(grid.appendChild(card(`${span.title}, by ${name}`)), view, setting, span);
    }
  });

  const [overTime, table] = [
    card(`${view.name} over time`),
    card(combinations.length > 1 ? 'Paired differences' : 'Estimates')
  ];
  for (const section of [overTime, table]) grid.appendChild(section).classList.add('wide');
  plotOverTime(overTime, view);
  table.append(differenceTable(view), note(explanation()));
}

if (outcomes.length > 0)
  showStudy();
else
  sayNothingWasReported();
