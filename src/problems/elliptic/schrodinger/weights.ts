/** The weights of one node's equation, h² (∇²ψ + (E - V) ψ) = 0, with arms that may end short on a wall. */

/** Opposite arms are two apart. */
export const ARMS: readonly (readonly [number, number])[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];
/** The index of the node's own weight, after those of the arms. */
export const CENTRE: number = 8;

/**
 * `lengths` are the shares of the arms that lie inside. `q` is (E - V) h². `slopes` are h³ times V_x and V_y,
 * then h⁴ times V_xx, V_yy and V_xy.
 */
export type Weigher = (
  lengths: ArrayLike<number>,
  q: number,
  slopes: ArrayLike<number>,
  out: Float64Array,
) => void;

/** Shortley and Weller's form. */
export const fivePointWeights: Weigher = (lengths, q, _slopes, out) => {
  out.fill(0)[CENTRE] = q;
  for (let arm = 0; arm < 4; arm++) {
    out[arm] = 2 / (lengths[arm] * (lengths[arm] + lengths[(arm + 2) % 4]));
    out[CENTRE] -= out[arm];
  }
};

/** The unknown derivatives, each times h to its order. The arms cannot tell xxxy from xyyy, so S is their sum. */
const [X, Y, XX, XY, YY, XXX, XXY, XYY, YYY, XXXX, S, XXYY, YYYY] = Array(13).keys();
const SIZE = 13;
const PITCH = SIZE + 1;
/** A row for each derivative and a column for each relation, then the right side. */
const system = new Float64Array(SIZE * PITCH);
const solution = new Float64Array(SIZE);

function put(relation: number, derivative: number, value: number): void {
  system[derivative * PITCH + relation] = value;
}

/** Wilkinson et al., Eq. (6), whose fourth-order term in a³b is read as ψ_xxxy. */
function putTaylorSeries(arm: number, length: number): void {
  const [a, b] = [length * ARMS[arm][0], length * ARMS[arm][1]];
  const terms = [
    a,
    b,
    (a * a) / 2,
    a * b,
    (b * b) / 2,
    (a * a * a) / 6,
    (a * a * b) / 2,
    (a * b * b) / 2,
    (b * b * b) / 6,
    (a * a * a * a) / 24,
    (a * a * a * b) / 6,
    (a * a * b * b) / 4,
    (b * b * b * b) / 24,
  ];
  for (let derivative = 0; derivative < SIZE; derivative++) put(arm, derivative, terms[derivative]);
}

/** Eqs. (7) to (11): the equation differentiated by x, y, xx, yy and xy. Each lists the term in q, then those of ∇². */
const DIFFERENTIATED = [
  [X, XXX, XYY],
  [Y, YYY, XXY],
  [XX, XXXX, XXYY],
  [YY, YYYY, XXYY],
  [XY, S, S],
];

/** Gaussian elimination with partial pivoting. It runs for every node and energy, so it allocates nothing. */
function solveSystem(): void {
  for (let step = 0; step < SIZE; step++) {
    const top = step * PITCH;
    let best = top;
    for (let row = top + PITCH; row < system.length; row += PITCH)
      if (Math.abs(system[row + step]) > Math.abs(system[best + step])) best = row;
    for (let column = step; column < PITCH && best !== top; column++) {
      const held = system[top + column];
      system[top + column] = system[best + column];
      system[best + column] = held;
    }
    for (let row = top + PITCH; row < system.length; row += PITCH) {
      if (system[row + step] === 0) continue;
      const factor = system[row + step] / system[top + step];
      for (let column = step + 1; column < PITCH; column++)
        system[row + column] -= factor * system[top + column];
    }
  }
  for (let row = SIZE - 1; row >= 0; row--) {
    let value = system[row * PITCH + SIZE];
    for (let column = row + 1; column < SIZE; column++)
      value -= system[row * PITCH + column] * solution[column];
    solution[row] = value / system[row * PITCH + row];
  }
}

/**
 * The weights of a node that grazes the wall grow as the inverse cube of its shortest arm, and cancel. Below this
 * length round-off outweighs the error of the five-point row, which is that length times h³.
 */
const GRAZING = 1e-3;

/** The combination of the thirteen relations that leaves ψ_xx + ψ_yy. With whole arms it is singular at q = 6 and 12. */
export const compactWeights: Weigher = (lengths, q, slopes, out) => {
  if (Math.min(lengths[0], lengths[1], lengths[2], lengths[3]) < GRAZING)
    return fivePointWeights(lengths, q, slopes, out);
  system.fill(0);
  for (let arm = 0; arm < 8; arm++) putTaylorSeries(arm, lengths[arm]);
  for (let index = 0; index < 5; index++) {
    const terms = DIFFERENTIATED[index];
    put(8 + index, terms[0], q);
    put(8 + index, terms[1], 1);
    put(8 + index, terms[2], 1);
  }
  put(10, X, -2 * slopes[0]);
  put(11, Y, -2 * slopes[1]);
  put(12, X, -slopes[1]);
  put(12, Y, -slopes[0]);
  put(SIZE, XX, 1);
  put(SIZE, YY, 1);
  solveSystem();
  out[CENTRE] = q;
  for (let arm = 0; arm < 8; arm++) out[CENTRE] -= out[arm] = solution[arm];
  for (let index = 0; index < 5; index++) out[CENTRE] += solution[8 + index] * slopes[index];
};
