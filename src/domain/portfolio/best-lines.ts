// The shares that make the most expected gain within a TVaR and other caps: the linear programme of
// Rockafellar and Uryasev (2000). It is solved by cutting planes: in place of a row for each trial,
// the solver is given one for each tail that its answers turn up.
import type { Highs, Model } from 'highs';
import { sumFloatsOf } from '../basics/floats';
import { Refusal } from '../basics/refusal';
import { addAt, type Hits, weightedSum } from './losses';
import { AT_100 } from './measure';
import { tailAbove } from './tail';

/** Its figures are for a share of 1. */
export interface LineToSize extends Pick<Hits, 'places' | 'claims'> {
  gain: number;
  min: number;
  max: number;
}

/** A sum over the lines' shares that may not pass `most`. */
export interface LinearCap {
  parts: number[];
  most: number;
}

export interface LineProgramme {
  /** The claims of the rest of the book in each trial. */
  claims: Float64Array;
  chance: Float64Array;
  lines: LineToSize[];
  caps: LinearCap[];
}

export interface SizedLines {
  shares: number[];
  gain: number;
  tvar: number;
}

/** Signed lines are quoted to four decimals of a percent. */
export const SHARE_STEP = 1e-6;
/** The part of the largest TVaR by which the solver's may fall short of an answer's own. */
const EXACT = 1e-7;
const ROUGH = 1e-4;
const ROUNDING_MARGIN = 1e-6;
const HALF_A_CENT = 0.005;
const MOST_CUTS = 20_000;
const FRONTIER_STEPS = 8;
/** Amounts are given to the solver in parts of the largest TVaR, so that its own tolerances suit. */
const UNITS = 1000;

export interface Search {
  /** The shares with the lowest TVaR. */
  safest(): SizedLines;
  /** The most gain at a TVaR of at most `most`. Undefined if no shares keep within it. */
  best(most?: number): SizedLines | undefined;
  /** The most gain at each of a range of TVaRs, from the lowest to that of the most gain of all. */
  frontier(report: (done: number) => void): SizedLines[];
}

/** Rounded down, so that it keeps within every cap. */
export function stepsIn(share: number): number {
  return Math.floor(share / SHARE_STEP + ROUNDING_MARGIN);
}

export class LineSearch implements Search {
  private readonly model: Model;
  private readonly unit: number;
  /** The solver's column for the TVaR, after those of the shares. */
  private readonly tvarColumn: number;
  private readonly claims: Float64Array;
  /** The trials of the latest tail. */
  private worst: Uint32Array;
  private cuts = 0;

  constructor(
    private readonly highs: Highs,
    private readonly programme: LineProgramme,
  ) {
    const { lines, caps, claims } = programme;
    this.claims = new Float64Array(claims.length);
    this.worst = Uint32Array.from(claims.keys());
    this.tvarColumn = lines.length;
    const gross = sumFloatsOf(lines, (line) => line.max * largestOf(line.claims));
    this.unit = Math.max(largestOf(claims) + gross, 1) / UNITS;

    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: 'off' });
    for (const { min, max } of lines) this.model.addVar(min, max);
    this.model.addVar(-highs.infinity, highs.infinity);
    for (const { parts, most } of caps) this.addRow(parts, most);
    this.cutAt(lines.map(({ min }) => min));
  }

  dispose(): void {
    this.model.dispose();
  }

  safest(tolerance = EXACT): SizedLines {
    this.aim([...this.programme.lines.map(() => 0), 1], Infinity);
    return this.solve(tolerance);
  }

  best(most = Infinity): SizedLines | undefined {
    const { lines } = this.programme;
    const free = this.mostGain(Infinity, EXACT);
    if (free.tvar <= most) return free;
    // Rounding a hedge down adds to the tail, so that is allowed for.
    const hedged = sumFloatsOf(lines, ({ claims }) => (claims[0] < 0 ? largestOf(claims) : 0));
    const bound = most - SHARE_STEP * hedged - EXACT * UNITS * this.unit;
    const safest = this.safest(ROUGH);
    if (safest.tvar <= bound) return this.mostGain(bound, EXACT);
    const lowest = this.safest();
    if (lowest.tvar > most + HALF_A_CENT) return undefined;
    return this.mostGain(Math.max(bound, lowest.tvar), EXACT);
  }

  frontier(report: (done: number) => void): SizedLines[] {
    const last = this.mostGain(Infinity, ROUGH);
    const lowest = Math.min(this.safest(ROUGH).tvar, last.tvar);
    if (last.tvar - lowest <= ROUGH * UNITS * this.unit) return [last];
    const points = Array.from({ length: FRONTIER_STEPS }, (_, step) => {
      report((step + 1) / (FRONTIER_STEPS + 1));
      // The gain rises fastest at first, so the points are closest there.
      return this.mostGain(lowest + (last.tvar - lowest) * (step / FRONTIER_STEPS) ** 1.5, ROUGH);
    });
    return [...points, last];
  }

  private mostGain(most: number, tolerance: number): SizedLines {
    this.aim([...this.programme.lines.map(({ gain }) => -gain / this.unit), 0], most);
    return this.solve(tolerance, most);
  }

  /** The solver makes the least of `costs`. */
  private aim(costs: number[], most: number): void {
    const { model, highs } = this;
    costs.forEach((cost, column) => model.changeColCost(column, cost));
    model.changeColBounds(
      this.tvarColumn,
      -highs.infinity,
      Math.min(most / this.unit, highs.infinity),
    );
  }

  /** With no `most`, the TVaR is itself what the solver is bringing down. */
  private solve(tolerance: number, most?: number): SizedLines {
    const { model, highs, unit } = this;
    const { lines } = this.programme;
    while (this.cuts < MOST_CUTS) {
      model.run();
      if (model.getModelStatus() !== highs.constants.modelStatus.optimal) break;
      const { colValue } = model.getSolution();
      const shares = lines.map(({ min, max }, line) =>
        Math.min(Math.max(colValue[line], min), max),
      );
      const tvar = this.cutAt(shares);
      if (tvar <= (most ?? colValue[this.tvarColumn] * unit) + tolerance * UNITS * unit) {
        return {
          shares,
          tvar,
          gain: sumFloatsOf([...lines.keys()], (at) => shares[at] * lines[at].gain),
        };
      }
    }
    throw new Refusal({
      cause: 'The search for the best lines did not settle.',
      remedy: 'Move the most TVaR a little, or leave out some of the candidates.',
    });
  }

  /** Gives the TVaR at these shares. Their tail's mean is at most the TVaR of any others too. */
  private cutAt(shares: readonly number[]): number {
    const { claims, programme } = this;
    const { chance, lines } = programme;
    claims.set(programme.claims);
    lines.forEach(
      (line, at) => shares[at] > 0 && addAt(claims, line.places, line.claims, shares[at]),
    );

    // The last tail has a chance of 1 in 100, so the VaR is no lower than the least of it.
    const floor = this.worst.reduce((least, trial) => Math.min(least, claims[trial]), Infinity);
    const { tail, trials } = tailAbove(floor, claims, chance);
    const inTail = tail.tvarWeights(AT_100);
    const weights = new Float64Array(claims.length);
    addAt(weights, trials, inTail, 1);
    this.worst = trials.filter((_, place) => inTail[place] > 0);

    const ofBook = this.worst.reduce(
      (sum, trial) => sum + weights[trial] * programme.claims[trial],
      0,
    );
    const parts = lines.map((line) => weightedSum(line.places, line.claims, weights));
    this.addRow([...parts, -this.unit], -ofBook);
    this.cuts++;
    return tail.tvarAt(AT_100);
  }

  private addRow(parts: readonly number[], most: number): void {
    const { model, highs, unit } = this;
    const indices = [...parts.keys()].filter((column) => parts[column] !== 0);
    const values = indices.map((column) => parts[column] / unit);
    model.addRow(-highs.infinity, most / unit, { indices, values });
  }
}

function largestOf(amounts: Float64Array): number {
  return amounts.reduce((largest, amount) => Math.max(largest, Math.abs(amount)), 0);
}
