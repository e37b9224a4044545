// This finds places for the nodes of a network, at which those that are linked lie close together.
// It is Fruchterman and Reingold's method, from a fixed start so that a page always looks the same.

// Spreads numbered points evenly over the unit square.
/** @type {(index: number) => Pair} */
export function scattered(index) {
  return [(0.5 + index * 0.7548776662) % 1, (0.5 + index * 0.5698402910) % 1];
}

// Gives a place in the unit square for each node.
/** @type {(nodes: number, links: Pair[]) => Pair[]} */
export function layOut(nodes, links) {
  const ROUNDS = 120;
  const spacing = 0.8 / Math.sqrt(nodes);
  const xs = Float64Array.from({length: nodes}, (_, i) => scattered(i)[0] - 0.5);
  const ys = Float64Array.from({length: nodes}, (_, i) => scattered(i)[1] - 0.5);
  for (let round = 0; round < ROUNDS; ++round) {
    // A pull to the middle keeps the parts that no link holds from drifting off.
    const [pushX, pushY] = [xs.map(x => -3 * x), ys.map(y => -3 * y)];
    /** @type {(a: number, b: number, strength: number) => void} */
    const pushApart = (a, b, strength) => {
      const [dx, dy] = [strength * (xs[a] - xs[b]), strength * (ys[a] - ys[b])];
      pushX[a] += dx;
      pushY[a] += dy;
      pushX[b] -= dx;
      pushY[b] -= dy;
    };
    /** @type {(a: number, b: number) => number} */
    const squared = (a, b) => (xs[a] - xs[b]) ** 2 + (ys[a] - ys[b]) ** 2 + 1e-12;
    for (let a = 0; a < nodes; ++a) {
      for (let b = 0; b < a; ++b) pushApart(a, b, spacing * spacing / squared(a, b));
    }
    for (const [a, b] of links) pushApart(a, b, -Math.sqrt(squared(a, b)) / spacing);
    for (let i = 0; i < nodes; ++i) {
      const share = Math.min(1, 0.1 * (1 - round / ROUNDS) / Math.hypot(pushX[i], pushY[i]));
      xs[i] += share * pushX[i];
      ys[i] += share * pushY[i];
    }
  }
  const reach = 2.1 * Math.max(...xs.map(Math.abs), ...ys.map(Math.abs), 1e-9);
  return Array.from(xs, (x, i) => [0.5 + x / reach, 0.5 + ys[i] / reach]);
}
