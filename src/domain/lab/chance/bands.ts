// The normal distribution in bands, each half as likely as its neighbour nearer the middle.
// Events are drawn from the highest band down, so a question about large ones can stop early.
import { normalQuantile } from './normal';
import type { Random } from '../../basics/random';
import { type LossCurve, POINTS_PER_UNIT, readCurve } from './severity';

const HALVINGS = 12;
/** Within a band the score is so smooth that this many straight pieces are out by 2 millionths. */
const PIECE_BITS = 8;
const PIECES = 2 ** PIECE_BITS;

/** Room for one band's draws. The three are of one length, and all are overwritten. */
interface Draws {
  scores: Float64Array;
  losses: Float64Array;
  scratch: Int32Array;
}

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

  /** Draws scores, and reads their losses off `curve`. */
  fill(draws: Draws, curve: LossCurve, random: Random): void {
    const { scores, losses, scratch } = draws;
    if (this.least === 0 || this.least + this.share === 1) {
      for (let at = 0; at < scores.length; at++) scores[at] = this.scoreAt(random.uniform());
      readCurve(curve, scores, losses);
      return;
    }
    this.knots ??= new Float64Array(PIECES + 1).map((_, knot) => this.scoreAt(knot / PIECES));
    random.fillBits(scratch);
    readPieces(this.knots, curve, draws);
  }

  private scoreAt(part: number): number {
    return -normalQuantile(this.least + part * this.share);
  }
}

/**
 * Turns the random bits in `scratch` into scores and losses. This is the lab's hottest loop, and
 * reading the curve here, where no score is off its ends, takes half the time of `readCurve`.
 */
function readPieces(knots: Float64Array, curve: LossCurve, draws: Draws): void {
  const { scores, losses, scratch } = draws;
  const shift = 32 - PIECE_BITS;
  const perUnit = POINTS_PER_UNIT;
  const middle = (curve.length >> 1) - 1;
  for (let at = 0; at < scratch.length; at++) {
    const bits = scratch[at];
    const piece = bits >>> shift;
    const knot = knots[piece];
    const score = knot + (bits & 0xffff) * 2 ** -16 * (knots[piece + 1] - knot);
    scores[at] = score;
    const position = middle + score * perUnit;
    const point = position | 0;
    const below = curve[point];
    losses[at] = below + (position - point) * (curve[point + 1] - below);
  }
}

/** From the highest down. */
export function normalBands(): Band[] {
  const upper = Array.from({ length: HALVINGS }, (_, step) => 2 ** (step - HALVINGS));
  const lower = upper.map((chance) => 1 - chance).reverse();
  const edges = [0, ...upper, ...lower.slice(1), 1];
  return edges.slice(1).map((edge, band) => new Band(edges[band], edge));
}
