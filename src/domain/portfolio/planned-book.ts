// The book with deals on offer added, each at a multiple of the size at which it was simulated. They
// all met the same trials, so a change is a deal's own effect and not the noise between two runs.
import { sumFloatsOf } from '../basics/floats';
import { furtherRecovery } from '../holdings/stake';
import { type CoverTrials, grossOf } from './held-retrocession';
import { addAt, type Hits, hitsIn, weightedSum } from './losses';
import {
  AT_100,
  type BookTrials,
  type DealTrials,
  type Measures,
  measuresOf,
  tailsOf,
} from './measure';
import { samplingError, Tail, tailAbove } from './tail';
import type { Retrocession } from './trades';

/** Retrocession has no trials of its own: it pays on the claims of all the rest. */
export type PlannedDeal = DealTrials | { retrocession: Retrocession };

export interface TailEffect {
  measures: Measures;
  /** The standard error of the change in the 1 in 100 TVaR. */
  tvarError: number;
}

/** For a deal that has no risk within the horizon. */
export const NO_TRIALS: DealTrials = {
  ...{ income: 0, expectedLoss: 0, expectedGain: 0 },
  ...{ places: new Uint32Array(), claims: new Float64Array(), net: new Float64Array() },
};

export class PlannedBook {
  readonly results: BookTrials;
  readonly fall: Tail;
  readonly claims: Tail;
  /** The claims before any retrocession. */
  private readonly gross: Float64Array;
  private readonly covers: Retrocession[];
  private readonly changed: Float64Array;

  /** A deal whose multiple is 0 is not in the plan. */
  constructor(
    book: BookTrials,
    private readonly deals: readonly PlannedDeal[],
    private readonly multiples: readonly number[],
  ) {
    const planned = deals.flatMap((deal, line) =>
      multiples[line] > 0 ? { deal, multiple: multiples[line] } : [],
    );
    const positions = planned.flatMap(({ deal, multiple }) =>
      'retrocession' in deal ? [] : { deal, multiple },
    );
    const added = withDeals(book, positions);
    this.gross = grossOf(added.claims, book.covers);
    const covered = withHeldCovers(added, positions);
    this.covers = planned.flatMap(({ deal }) => ('retrocession' in deal ? deal.retrocession : []));
    const covers = this.covers.map((terms) => ({
      deal: retroceded(this.gross, book.chance, terms),
      multiple: 1,
    }));
    this.results = withDeals(covered, covers);
    [this.fall, this.claims] = tailsOf(this.results, book.chance);
    this.changed = new Float64Array(book.chance.length);
  }

  has(line: number): boolean {
    return this.multiples[line] > 0;
  }

  /** The size at which a line is measured: its own, or its offered size if it is not in the plan. */
  multipleOf(line: number): number {
    return this.multiples[line] || 1;
  }

  /** What a line adds to the rest of the plan, after any retrocession. */
  partOf(line: number): DealTrials {
    const deal = this.deals[line];
    const { chance } = this.results;
    if ('retrocession' in deal) return retroceded(this.gross, chance, deal.retrocession);
    const part = scaled(deal, this.multipleOf(line));
    const held = this.results.covers;
    if (this.covers.length + held.length === 0) return part;

    const recovered = (claims: number): number =>
      sumFloatsOf(this.covers, (terms) => recoveryOn(claims, terms));
    const ceded = part.claims.map((claims, hit) => {
      const rest = this.gross[part.places[hit]] - (this.has(line) ? claims : 0);
      const onHeld = sumFloatsOf([...held.entries()], ([place, { cover, subject }]) => {
        const own = this.multipleOf(line) * (deal.covered?.[place][hit] ?? 0);
        const others = subject[part.places[hit]] - (this.has(line) ? own : 0);
        return furtherRecovery(cover, others + own) - furtherRecovery(cover, others);
      });
      return recovered(rest + claims) - recovered(rest) + onHeld;
    });
    const meanCeded = weightedSum(part.places, ceded, chance);
    return {
      ...part,
      claims: part.claims.map((claims, hit) => claims - ceded[hit]),
      net: part.net.map((net, hit) => net - ceded[hit]),
      expectedLoss: part.expectedLoss - meanCeded,
      expectedGain: part.expectedGain + meanCeded,
    };
  }

  /** The plan without one of its lines. */
  without(line: number): BookTrials {
    return withDeals(this.results, [{ deal: this.partOf(line), multiple: -1 }]);
  }

  /** What the plan makes of a book that met the same trials. */
  effectOn(before: BookTrials): TailEffect {
    const { chance, samples } = before;
    const was = new Tail(before.fall, chance).tvarTerms(AT_100);
    const change = this.fall.tvarTerms(AT_100).map((term, trial) => term - was[trial]);
    return {
      measures: measuresOf(this.results, [this.fall, this.claims]),
      tvarError: samplingError(change, chance, samples),
    };
  }

  /** The 1 in 100 TVaR of one of the plan's tails, were `multiple` times `amounts` added at `places`. */
  tvarWith(tail: Tail, places: Uint32Array, amounts: Float64Array, multiple: number): number {
    const { changed } = this;
    changed.set(tail.loss);
    addAt(changed, places, amounts, multiple);
    // No trial falls by more than this, so neither does the VaR.
    let drop = 0;
    for (let hit = 0; hit < amounts.length; hit++) drop = Math.max(drop, -multiple * amounts[hit]);
    return tailAbove(tail.lossAt(AT_100) - drop, changed, tail.chance).tail.tvarAt(AT_100);
  }
}

function withDeals(book: BookTrials, lines: { deal: DealTrials; multiple: number }[]): BookTrials {
  if (lines.length === 0) return book;
  const total = (name: 'income' | 'expectedLoss' | 'expectedGain'): number =>
    sumFloatsOf(lines, ({ deal, multiple }) => multiple * deal[name]);
  const income = total('income');
  const [claims, fall] = [book.claims.slice(), book.fall.map((amount) => amount - income)];
  for (const { deal, multiple } of lines) {
    addAt(claims, deal.places, deal.claims, multiple);
    addAt(fall, deal.places, deal.net, multiple);
  }
  return {
    ...book,
    claims,
    fall,
    income: book.income + income,
    expectedLoss: book.expectedLoss + total('expectedLoss'),
    expectedGain: book.expectedGain + total('expectedGain'),
  };
}

/** The retrocession that the fund holds pays on the claims of the plan's lines too. */
function withHeldCovers(
  book: BookTrials,
  lines: { deal: DealTrials; multiple: number }[],
): BookTrials {
  if (book.covers.length === 0) return book;
  const covers = book.covers.map(({ cover, subject: before }, place): CoverTrials => {
    const subject = before.slice();
    for (const { deal, multiple } of lines) {
      if (deal.covered) addAt(subject, deal.places, deal.covered[place], multiple);
    }
    return { cover, subject };
  });
  const none = new Float64Array(book.chance.length);
  const [was, is] = [book.covers, covers].map((each) => grossOf(none, each));
  const claims = was.map((amount, trial) => amount - is[trial]);
  const deal = recovering(claims, book.chance, 0);
  return { ...withDeals(book, [{ deal, multiple: 1 }]), covers };
}

function scaled(deal: DealTrials, multiple: number): DealTrials {
  if (multiple === 1) return deal;
  return {
    places: deal.places,
    claims: deal.claims.map((amount) => multiple * amount),
    net: deal.net.map((amount) => multiple * amount),
    income: multiple * deal.income,
    expectedLoss: multiple * deal.expectedLoss,
    expectedGain: multiple * deal.expectedGain,
  };
}

function recoveryOn(claims: number, { attachment, limit }: Retrocession): number {
  return furtherRecovery({ attachment, limit, share: 1 }, claims);
}

function retroceded(gross: Float64Array, chance: Float64Array, terms: Retrocession): DealTrials {
  const claims = gross.map((amount) => -recoveryOn(amount, terms));
  return recovering(claims, chance, -terms.premium);
}

function recovering(claims: Float64Array, chance: Float64Array, income: number): DealTrials {
  const hits: Hits = hitsIn({ claims, net: claims });
  const expectedLoss = weightedSum(hits.places, hits.claims, chance);
  return { ...hits, income, expectedLoss, expectedGain: income - expectedLoss };
}
