// The figures of a portfolio's risk, in floats. A "fall" is from the day's marks to the end of
// every position: claims, less the premium and spread still to be earned.
import { sumFloatsOf } from '../basics/floats';
import { type Holding, isOnTable } from '../holdings/stake';
import { type Portfolio, Simulation } from './simulation';
import type { Losses } from './table-losses';
import { Tail } from './tail';

export const TAIL_MEASURES = ['var100', 'tvar100', 'var250', 'tvar250'] as const;
export type TailMeasure = (typeof TAIL_MEASURES)[number];

const CURVE_RETURN_PERIODS = [
  2, 3, 4, 5, 7, 10, 15, 20, 25, 33, 40, 50, 67, 80, 100, 125, 150, 200, 250, 333, 400, 500, 667,
  1000,
];

/** Cover on the fund's own further claims, added up over all of its positions. */
export interface Retrocession {
  attachment: number;
  limit: number;
  premium: number;
}

/** `side` is 1 to take the risk on, and -1 to pay another to take it. */
export type Trade = { holding: Holding; side: 1 | -1 } | { retrocession: Retrocession };

export interface RiskQuestion extends Omit<Portfolio, 'candidate'> {
  trade?: Trade;
}

export interface Measures extends Record<TailMeasure, number> {
  /** The gain if nothing more happens. */
  income: number;
  expectedLoss: number;
  expectedGain: number;
  chanceOfLoss: number;
  curve: { returnPeriod: number; fall: number; claims: number }[];
}

/** One position's part in the totals, through one of its perils. */
export interface Part extends Record<TailMeasure, number> {
  id: string;
  peril: string;
  income: number;
  expectedLoss: number;
}

export interface MeasuredRisk {
  trials: number;
  /** The mean of the trials' claims: a check on the expected loss, which comes from the marks. */
  meanClaims: number;
  book: Measures;
  parts: Part[];
  withTrade?: Measures;
}

type Expectations = Pick<Measures, 'income' | 'expectedLoss' | 'expectedGain'>;

/** The fund's result in each trial, and its exact expectations. */
interface Results extends Expectations {
  fall: Float64Array;
  claims: Float64Array;
}

/** Those that are held, and the candidate if it is a position. */
export function holdingsOf({ held, trade }: Pick<RiskQuestion, 'held' | 'trade'>): Holding[] {
  return trade && 'holding' in trade ? [...held, trade.holding] : held;
}

export function measureRisk(question: RiskQuestion, report: (done: number) => void): MeasuredRisk {
  const { trade, held } = question;
  const candidate = trade && 'holding' in trade ? trade.holding : undefined;
  let steps = 0;
  const step = (): void => report(++steps / (2 * held.length + 2));
  const simulation = new Simulation({ ...question, candidate }, step);
  const { chance, count } = simulation.trials;

  const expected = expectationsOf(held, simulation);
  const fall = simulation.held.net.map((net) => net - expected.income);
  const results = { ...expected, fall, claims: simulation.held.claims };
  const { measures, weightings } = measuresOf(results, chance);
  return {
    trials: count,
    meanClaims: meanOf(results.claims, chance),
    book: measures,
    parts: partsOf(held, simulation.meanLosses(weightings)),
    withTrade: trade && measuresOf(withTrade(results, trade, simulation), chance).measures,
  };
}

function meanOf(amounts: Float64Array, chance: Float64Array): number {
  return amounts.reduce((sum, amount, trial) => sum + amount * chance[trial], 0);
}

function expectationsOf(holdings: readonly Holding[], { forgiven }: Simulation): Expectations {
  const total = (amountOf: (holding: Holding) => number): number => sumFloatsOf(holdings, amountOf);
  const income = total((holding) => holding.income);
  const expectedLoss = total((holding) => holding.expectedLoss);
  const expectedCost = total((holding) =>
    isOnTable(holding)
      ? holding.expectedLoss - holding.expectedPremium - (forgiven.get(holding.id) ?? 0)
      : holding.expectedLoss * holding.costPerUnit,
  );
  return { income, expectedLoss, expectedGain: income - expectedCost };
}

function withTrade(book: Results, trade: Trade, simulation: Simulation): Results {
  const side = 'holding' in trade ? trade.side : -1;
  const { claims, net, income, expectedLoss, expectedGain } =
    'holding' in trade
      ? { ...simulation.candidate, ...expectationsOf([trade.holding], simulation) }
      : retrocede(book.claims, trade.retrocession, simulation.trials.chance);
  return {
    income: book.income + side * income,
    expectedLoss: book.expectedLoss + side * expectedLoss,
    expectedGain: book.expectedGain + side * expectedGain,
    claims: book.claims.map((amount, trial) => amount + side * claims[trial]),
    fall: book.fall.map((amount, trial) => amount + side * (net[trial] - income)),
  };
}

/** As the retrocessionaire sees it. */
function retrocede(
  bookClaims: Float64Array,
  terms: Retrocession,
  chance: Float64Array,
): Expectations & Losses {
  const { attachment, limit, premium } = terms;
  const claims = bookClaims.map((amount) => Math.min(Math.max(amount - attachment, 0), limit));
  const expectedLoss = meanOf(claims, chance);
  return {
    claims,
    net: claims,
    income: premium,
    expectedLoss,
    expectedGain: premium - expectedLoss,
  };
}

/** The weightings are in the order of `TAIL_MEASURES`. */
function measuresOf(
  { fall, claims, ...expected }: Results,
  chance: Float64Array,
): { measures: Measures; weightings: Float64Array[] } {
  const [tail, claimsTail] = [fall, claims].map((amounts) => new Tail(amounts, chance));
  const [at100, at250] = [1 / 100, 1 / 250];
  const weightings = [at100, at250].flatMap((at) => [tail.varWeights(at), tail.tvarWeights(at)]);
  const measures: Measures = {
    ...expected,
    chanceOfLoss: tail.chanceAbove(0),
    var100: tail.lossAt(at100),
    tvar100: tail.meanUnder(weightings[1]),
    var250: tail.lossAt(at250),
    tvar250: tail.meanUnder(weightings[3]),
    curve: CURVE_RETURN_PERIODS.map((returnPeriod) => ({
      returnPeriod,
      fall: tail.lossAt(1 / returnPeriod),
      claims: claimsTail.lossAt(1 / returnPeriod),
    })),
  };
  return { measures, weightings };
}

function partsOf(held: readonly Holding[], means: Map<Holding, number[][]>): Part[] {
  return held.flatMap((holding) =>
    (means.get(holding) ?? []).map((losses, index) => {
      const { name: peril, share } = holding.perils[index];
      const income = share * holding.income;
      const [var100, tvar100, var250, tvar250] = losses.map((loss) => loss - income);
      const tail = { var100, tvar100, var250, tvar250 };
      return { id: holding.id, peril, income, expectedLoss: share * holding.expectedLoss, ...tail };
    }),
  );
}
