// Written by hand because the lab's speed is this file's: a library call a draw is too slow.

const TWO_TO_32 = 2 ** 32;

/** Marsaglia and Tsang's ziggurat: the normal density cut into layers of equal area. */
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const bell = (x: number): number => Math.exp(-0.5 * x * x);
const EDGES = new Float64Array(LAYERS + 1);
EDGES[0] = LAYER_AREA / bell(TAIL_START);
EDGES[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  const below = EDGES[layer - 1];
  EDGES[layer] = Math.sqrt(-2 * Math.log(LAYER_AREA / below + bell(below)));
}
const HEIGHTS = EDGES.map(bell);

/** Spreads a small change in `value` over all 32 bits. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return twice ^ (twice >>> 15);
}

/** The sfc32 generator. Each seed, block and stream has a sequence of its own. */
export class Random {
  private readonly state: Int32Array;
  private readonly bits = new Int32Array(256);
  private used = 32;

  constructor(seed: number, block = 0, stream = 0) {
    this.state = Int32Array.of(scramble(seed), scramble(block + 1), scramble(~stream), 1);
    // The first outputs of neighbouring seeds are alike, so they count as used.
    this.fillBits(this.bits);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.next() >>> 0) + 0.5) / TWO_TO_32;
  }

  normal(): number {
    const bits = this.next();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 7) + 0.5) * 2 ** -24 * EDGES[layer];
    return Math.abs(x) < EDGES[layer + 1] ? x : this.normalAtEdge(x, layer);
  }

  /** Whole numbers from 0 up to, but not including, `bound`, which is at most 2^15. */
  fillBelow(draws: Int32Array, bound: number): void {
    this.fillBits(draws);
    // The top 31 bits times `bound`, over 2^31. It is done in halves, since floats are slower.
    for (let index = 0; index < draws.length; index++) {
      const bits = draws[index];
      const carry = Math.imul((bits >>> 1) & 0xffff, bound) >>> 16;
      draws[index] = (Math.imul(bits >>> 17, bound) + carry) >>> 15;
    }
  }

  shuffle(items: Uint32Array | Float64Array): void {
    for (let last = items.length - 1; last > 0; last--) {
      const other = Math.floor(this.uniform() * (last + 1));
      const kept = items[last];
      items[last] = items[other];
      items[other] = kept;
    }
  }

  fillBits(bits: Int32Array): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let counter = state[3];
    for (let index = 0; index < bits.length; index++) {
      const output = (a + b + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + output) | 0;
      bits[index] = output;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = counter;
  }

  private next(): number {
    if (this.used === this.bits.length) {
      this.fillBits(this.bits);
      this.used = 0;
    }
    return this.bits[this.used++];
  }

  /** The 3 draws in 100 that fall in the tail, or where a layer juts out past the curve. */
  private normalAtEdge(x: number, layer: number): number {
    if (layer === 0) return Math.sign(x) * this.normalTail();
    const height = HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
    return height < bell(x) ? x : this.normal();
  }

  private normalTail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL_START + beyond;
    }
  }
}
