// These functions write numbers as text, with the digits that their neighbours or intervals call
// for.

export const MOST_DIGITS = 15;

/** @type {(value: number) => number} */
function magnitude(value) {
  return Number(value.toExponential().split('e')[1]);
}

/** @type {(value: number) => boolean} */
function needsExponent(value) {
  const size = Math.abs(value);
  return size >= 1e15 || (size > 0 && size < 1e-5);
}

// Rounds to `digits` significant ones, but never within the whole part.
/** @type {(value: number|null, digits?: number) => string} */
export function formatted(value, digits = 5) {
  if (value === null) return '–';
  if (needsExponent(value)) return Number(value.toPrecision(digits)).toExponential();
  const whole = Math.abs(value) >= 10 ** digits;
  return value.toLocaleString(
      'en-US', whole ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
}

// Gives the fewest significant digits, from `fewest` on, that miss by under a hundredth of `gap`.
/** @type {(value: number, gap: number, fewest: number) => number} */
function digitsFor(value, gap, fewest) {
  let digits = fewest;
  while (digits < MOST_DIGITS && Math.abs(Number(value.toPrecision(digits)) - value) > gap / 100) {
    ++digits;
  }
  return digits;
}

// Writes a value with the digits that tell it from the nearest of the `others`.
/** @type {(others: Cells, value: number|null, fewest?: number) => string} */
export function formattedAmong(others, value, fewest = 5) {
  if (value === null) return formatted(value);
  let gap = Infinity;
  for (const other of others) {
    if (other !== null && other !== value) gap = Math.min(gap, Math.abs(other - value));
  }
  return formatted(value, digitsFor(value, gap, fewest));
}

// Writes numbers that stand together so that all end at the same decimal place, 10 ** `place`.
/** @type {(place: number, values: number[]) => string[]} */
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
/** @type {(value: number, index: number, ticks: {value: number}[]) => string} */
export function tickLabel(value, index, ticks) {
  const values = ticks.map(tick => tick.value);
  const step = Math.abs(values.at(-1) - values[0]) / (values.length - 1);
  if (!(step > 0)) return formatted(value);
  /** @type {(one: number) => number} */
  const lastPlace = one =>
      magnitude(Number(one.toPrecision(digitsFor(one, step, 1)))) + 1 - digitsFor(one, step, 1);
  const snapped = values.map(one => Math.abs(one) < step / 100 ? 0 : one);
  return formattedTo(Math.min(...snapped.filter(Boolean).map(lastPlace)), snapped)[index];
}

// Gives an estimate the digits that its interval supports. One with no spread gets those that tell
// it from the `others` that are shown with it.
/** @type {(figure: Interval, others: Cells) => {estimate: string, interval: string}} */
export function written([estimate, low, high], others) {
  if (!(high > low)) {
    return {
      estimate: formattedAmong(others, estimate, 7),
      interval: low === undefined ? '' : 'no spread'
    };
  }
  const texts = formattedTo(magnitude(high - low) - 1, [estimate, low, high]);
  return {estimate: texts[0], interval: `${texts[1]} to ${texts[2]}`};
}

/** @type {(figure: Interval, others: Cells) => string} */
export function inWords(figure, others) {
  const {estimate, interval} = written(figure, others);
  return interval === '' ? estimate : `${estimate} (${interval})`;
}

// Only what is exactly none or all is written as 0% or 100%.
/** @type {(share: number) => string} */
export function percentage(share) {
  if (share > 0 && share < 0.005) return 'under 1%';
  return share < 1 && share >= 0.995 ? 'over 99%' : `${Math.round(100 * share)}%`;
}
