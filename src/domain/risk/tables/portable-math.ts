// Math.exp, Math.log and Math.cos may differ in the last bit from one engine to another, and a NAV
// struck in the window must verify under the command line. These use only operations that IEEE 754
// defines exactly.

const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const LOWEST_POWER = -1022;
const HIGHEST_POWER = 1023;

const bits = new DataView(new ArrayBuffer(8));

const POWERS_OF_TWO = Float64Array.from(
  { length: HIGHEST_POWER - LOWEST_POWER + 1 },
  (_, index) => {
    bits.setUint32(0, (index + 1) << 20);
    return bits.getFloat64(0);
  },
);

/** `1/1, 1/2, 1/3…` at their own index, since multiplying is quicker than dividing. */
const INVERSES = Float64Array.from({ length: 24 }, (_, index) => 1 / index);

export function exp(x: number): number {
  const power = Math.round(x * Math.LOG2E);
  if (power < LOWEST_POWER) return 0;
  if (power > HIGHEST_POWER) return Infinity;
  const rest = x - power * LN2_HIGH - power * LN2_LOW;
  let series = 1;
  for (let term = 13; term >= 1; term--) series = 1 + series * (rest * INVERSES[term]);
  return series * POWERS_OF_TWO[power - LOWEST_POWER];
}

/** For a finite `x` of at least 1e-300. */
export function log(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2);
  const power = (bits.getUint32(0) >>> 20) - HIGHEST_POWER;
  const nearOne = x * POWERS_OF_TWO[-power - LOWEST_POWER];
  const ratio = (nearOne - 1) / (nearOne + 1);
  const square = ratio * ratio;
  let series = 0;
  for (let term = 21; term >= 1; term -= 2) series = INVERSES[term] + series * square;
  return power * LN2_HIGH + (power * LN2_LOW + 2 * ratio * series);
}

/** The cosine and sine, in pairs, of `-2πk / size` for each `k`. The size is a power of 2, from 4. */
export function unitCircle(size: number): Float64Array {
  const points = new Float64Array(2 * size);
  for (const [quarter, [x, y]] of QUARTER_TURNS.entries()) points.set([x, y], (quarter * size) / 2);
  // Each pass puts a point midway between each two that are known.
  let cosine = 0;
  for (let gap = size / 4; gap > 1; gap /= 2) {
    cosine = Math.sqrt((1 + cosine) / 2);
    for (let from = 0; from < size; from += gap) {
      const to = (from + gap) % size;
      points[2 * from + gap] = (points[2 * from] + points[2 * to]) / (2 * cosine);
      points[2 * from + gap + 1] = (points[2 * from + 1] + points[2 * to + 1]) / (2 * cosine);
    }
  }
  return points;
}

const QUARTER_TURNS = [
  [1, 0],
  [0, -1],
  [-1, 0],
  [0, 1],
];

/** A number strictly between 0 and 1 that looks random, and is fixed by the whole number given. */
export function scrambled(counter: number): number {
  let hash = Math.imul(counter + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (((hash ^ (hash >>> 16)) >>> 0) + 0.5) / 0x1_0000_0000;
}

/** FNV-1a. */
export function hashOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < name.length; at++) hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
  return hash;
}
