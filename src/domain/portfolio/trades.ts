// What deals on offer would do to a book whose trials are known. They meet the same trials, so a
// change is their own effect and not the noise between two runs.
import { unique } from '../basics/collections';
import type { PositionAtRisk } from '../holdings/stake';
import { type BasisRisk, basisRiskOf } from './basis-risk';
import { type Odds, oddsOf, oddsOverTrials } from './odds';
import {
  AT_100,
  type BookTrials,
  type Measures,
  measuresOf,
  type Results,
  resultsOf,
  tailsOf,
} from './measure';
import { type Portfolio, Simulation } from './simulation';
import { meanOf, samplingError, Tail } from './tail';

/** Cover on the fund's own further claims, added up over all of its positions. */
export interface Retrocession {
  attachment: number;
  limit: number;
  premium: number;
}

export interface PositionTrade {
  /** As far as it falls in the horizon: one, or none. */
  holdings: PositionAtRisk[];
  /** Over all that is left of its term. */
  whole: PositionAtRisk;
  /** The part of its income within the horizon that is premium or spread. */
  premium: number;
}

export type PortfolioTrade = PositionTrade | { retrocession: Retrocession };

export interface TradeQuestion extends Omit<Portfolio, 'held'> {
  book: BookTrials;
  trades: PortfolioTrade[];
}

export interface TailEffect {
  measures: Measures;
  /** The standard error of the change in the 1 in 100 TVaR. */
  tvarError: number;
}

export interface TradeEffect extends TailEffect {
  odds: Odds;
  /** The premium that leaves the expected return over the TVaR as it is, over the one offered. */
  breakEven: number | null;
  /** Null unless it is a hedge. */
  basisRisk: BasisRisk | null;
}

export interface MeasuredTrades {
  each: TradeEffect[];
  /** Null unless there are several. */
  together: TailEffect | null;
}

type Sampled = Results & Pick<BookTrials, 'samples'>;

const MOST_STEPS = 8;
const CLOSE_ENOUGH = 1e-7;

export function measureTrades(question: TradeQuestion): MeasuredTrades {
  const { book, trades } = question;
  const before = new Tail(book.fall, book.chance);
  const effectOf = (results: Sampled): TailEffect => {
    const tails = tailsOf(results, book.chance);
    const was = before.tvarTerms(AT_100);
    const change = tails[0].tvarTerms(AT_100).map((term, trial) => term - was[trial]);
    const tvarError = samplingError(change, book.chance, results.samples);
    return { measures: measuresOf(results, tails), tvarError };
  };

  const each = trades.map((trade): TradeEffect => {
    const isRetro = 'retrocession' in trade;
    const own = isRetro
      ? retroceded(book, book, trade.retrocession)
      : follow(question, trade.holdings);
    const side = isRetro ? -1 : trade.whole.side;
    const premium = side * (isRetro ? trade.retrocession.premium : trade.premium);
    const results = added(book, own);
    const effect = effectOf(results);
    return {
      ...effect,
      odds: isRetro
        ? oddsOverTrials(own.claims, book.chance, trade.retrocession.limit)
        : oddsOf(trade.whole, question),
      breakEven: breakEvenOf(book, before, own, premium, effect.measures),
      basisRisk:
        side < 0 ? basisRiskOf(question, own.claims, isRetro ? undefined : trade.whole) : null,
    };
  });
  return { each, together: trades.length > 1 ? effectOf(withAll(question)) : null };
}

function follow(question: TradeQuestion, held: PositionAtRisk[]): Sampled {
  const simulation = new Simulation({ ...question, held }, () => undefined, question.book);
  return { ...resultsOf(held, simulation), samples: simulation.samples };
}

/** Retrocession covers the claims of the other deals too. */
function withAll(question: TradeQuestion): Sampled {
  const { book, trades } = question;
  const held = trades.flatMap((trade) => ('holdings' in trade ? trade.holdings : []));
  const gross = added(book, follow(question, held));
  return trades
    .flatMap((trade) =>
      'retrocession' in trade ? retroceded(book, gross, trade.retrocession) : [],
    )
    .reduce(added, gross);
}

function added(a: Sampled, b: Sampled): Sampled {
  return {
    samples: unique([...a.samples, ...b.samples]),
    income: a.income + b.income,
    expectedLoss: a.expectedLoss + b.expectedLoss,
    expectedGain: a.expectedGain + b.expectedGain,
    claims: a.claims.map((amount, trial) => amount + b.claims[trial]),
    fall: a.fall.map((amount, trial) => amount + b.fall[trial]),
  };
}

function retroceded({ chance }: BookTrials, covered: Results, terms: Retrocession): Sampled {
  const { attachment, limit, premium } = terms;
  const claims = covered.claims.map((amount) => -Math.min(Math.max(amount - attachment, 0), limit));
  const expectedLoss = meanOf(claims, chance);
  return {
    samples: [],
    income: -premium,
    expectedLoss,
    expectedGain: -premium - expectedLoss,
    claims,
    fall: claims.map((amount) => amount + premium),
  };
}

/** A reinstatement premium, and a spread that a loss stops, scale with the price too. */
function breakEvenOf(
  book: BookTrials,
  before: Tail,
  own: Results,
  premium: number,
  after: Measures,
): number | null {
  const tvar = before.tvarAt(AT_100);
  if (premium === 0 || tvar <= 0 || book.expectedGain <= 0) return null;
  const earned = own.claims.map((claims, trial) => premium + claims - own.fall[trial] - own.income);
  const meanEarned = meanOf(earned, book.chance);
  const wanted = book.expectedGain / tvar;
  const gapAt = (rise: number): number => {
    const fall = book.fall.map((amount, trial) => amount + own.fall[trial] - rise * earned[trial]);
    return (
      after.expectedGain + rise * meanEarned - wanted * new Tail(fall, book.chance).tvarAt(AT_100)
    );
  };

  // The secant method. The first step is exact where the premium is the same in every trial.
  let rise = 0;
  let gap = after.expectedGain - wanted * after.tvar100;
  let slope = meanEarned * (1 + wanted);
  for (let step = 0; step < MOST_STEPS && Math.abs(gap / premium) > CLOSE_ENOUGH; step++) {
    const next = rise - gap / slope;
    const nextGap = gapAt(next);
    slope = (nextGap - gap) / (next - rise);
    [rise, gap] = [next, nextGap];
  }
  return Number.isFinite(rise) ? 1 + rise : null;
}
