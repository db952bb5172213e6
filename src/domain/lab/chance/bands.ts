// The normal distribution in bands, each half as likely as its neighbour nearer the middle.
// Events are drawn from the highest band down, so a question about large ones can stop early.
import { normalQuantile } from './normal';
import type { Random } from './random';

const HALVINGS = 12;
/** Within a band the score is so smooth that this many straight pieces are out by 2 millionths. */
const PIECE_BITS = 8;
const PIECES = 2 ** PIECE_BITS;

class Band {
  /** The chance of a draw in this band. */
  readonly share: number;
  /** Its highest score. */
  readonly top: number;
  private knots?: Float64Array;

  /** It holds the draws whose chance of being exceeded is between the two. */
  constructor(
    private readonly least: number,
    most: number,
  ) {
    this.share = most - least;
    this.top = -normalQuantile(least);
  }

  /** `scratch` is overwritten, and sets how many are drawn. */
  fill(scores: Float64Array, scratch: Int32Array, random: Random): void {
    if (this.least === 0 || this.least + this.share === 1) {
      for (let at = 0; at < scratch.length; at++) scores[at] = this.scoreAt(random.uniform());
      return;
    }
    this.knots ??= new Float64Array(PIECES + 1).map((_, knot) => this.scoreAt(knot / PIECES));
    const { knots } = this;
    const [shift, mask, scale] = [32 - PIECE_BITS, 2 ** 16 - 1, 2 ** -16];
    random.fillBits(scratch);
    for (let at = 0; at < scratch.length; at++) {
      const piece = scratch[at] >>> shift;
      scores[at] = knots[piece] + (scratch[at] & mask) * scale * (knots[piece + 1] - knots[piece]);
    }
  }

  private scoreAt(part: number): number {
    return -normalQuantile(this.least + part * this.share);
  }
}

/** From the highest down. */
export function normalBands(): Band[] {
  const upper = Array.from({ length: HALVINGS }, (_, step) => 2 ** (step - HALVINGS));
  const lower = upper.map((chance) => 1 - chance).reverse();
  const edges = [0, ...upper, ...lower.slice(1), 1];
  return edges.slice(1).map((edge, band) => new Band(edges[band], edge));
}
