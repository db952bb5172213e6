// The figures of a portfolio's risk, in floats. A "fall" is from the day's marks to the end of the
// horizon: claims, less the premium and spread to be earned by then.
import { sumFloatsOf } from '../basics/floats';
import { mainPeril } from '../facts/perils';
import { isRetrocession, type PositionAtRisk } from '../holdings/stake';
import { cede, type Ceded, type CoverTrials, subjectOf } from './held-retrocession';
import type { Hits } from './losses';
import { type Expected, type TrialLayout, type Portfolio, Simulation } from './simulation';
import { meanOf, samplingError, Tail } from './tail';

export const TAIL_MEASURES = ['var100', 'tvar100', 'var250', 'tvar250'] as const;
export type TailMeasure = (typeof TAIL_MEASURES)[number];

export const LOSS_MEASURES = ['mean', ...TAIL_MEASURES] as const;
export type LossMeasure = (typeof LOSS_MEASURES)[number];
export type LossMeasures = Record<LossMeasure, number>;

export const AT_100 = 1 / 100;
const AT_250 = 1 / 250;

const CURVE_RETURN_PERIODS = [
  2, 3, 4, 5, 7, 10, 15, 20, 25, 33, 40, 50, 67, 80, 100, 125, 150, 200, 250, 333, 400, 500, 667,
  1000,
];

export interface Expectations {
  /** The gain if nothing more happens. */
  income: number;
  expectedLoss: number;
  expectedGain: number;
}

export interface Measures extends Expectations, Record<TailMeasure, number> {
  chanceOfLoss: number;
  claims: LossMeasures;
  curve: { returnPeriod: number; fall: number; claims: number }[];
}

/** One position's part in the totals, through one of its perils. */
export interface RiskContribution extends Record<TailMeasure, number> {
  id: string;
  peril: string;
  income: number;
  expectedLoss: number;
}

/** One peril, as if the fund held nothing else. */
export interface PerilAlone {
  peril: string;
  claims: LossMeasures;
  afterIncome: LossMeasures;
}

/** The fund's result in each trial, and its expectations. */
export interface Results extends Expectations {
  fall: Float64Array;
  claims: Float64Array;
}

/** All that trying a deal needs of the book. */
export interface BookTrials extends Results, TrialLayout {
  samples: Uint32Array[];
  /** The retrocession that it holds, which its results are net of. */
  covers: CoverTrials[];
}

/** What one deal adds to the fund's results. */
export interface DealTrials extends Expectations, Hits {
  /** For each of the book's covers, those of its claims that fall in the cover's term. */
  covered?: Float64Array[];
}

export interface MeasuredRisk {
  book: Measures;
  /** The standard errors of its claims. */
  error: LossMeasures;
  parts: RiskContribution[];
  alone: PerilAlone[];
  trials: BookTrials;
  /** For each holding that is on offer, in order. */
  offered: DealTrials[];
}

export function measureRisk(portfolio: Portfolio, report: (done: number) => void): MeasuredRisk {
  const { held, offered = [] } = portfolio;
  const allSteps = 2 * held.length + offered.length + 2;
  let steps = 0;
  const simulation = new Simulation(portfolio, () => report(++steps / allSteps));
  const { layout, samples, losses } = simulation;
  const ceded = cede(portfolio, simulation);
  const expectations = expectationsOf(held, simulation);
  const results = {
    ...expectations,
    claims: losses.claims,
    fall: losses.net.map((net) => net - expectations.income),
  };
  const [fall, claims] = tailsOf(results, layout.chance);
  const weightings = [AT_100, AT_250].flatMap((at) => [fall.varWeights(at), fall.tvarWeights(at)]);
  return {
    book: measuresOf(results, [fall, claims]),
    error: errorsOf(claims, samples),
    parts: partsOf(simulation, ceded, weightings),
    alone: perilsAlone(held, simulation),
    trials: {
      ...results,
      ...layout,
      samples,
      covers: ceded.map(({ cover, subject }) => ({ cover, subject })),
    },
    offered: offersIn(simulation, portfolio),
  };
}

/** The deals on offer alone, on the trials of a book that has been measured. `held` is its retrocession. */
export function measureOffers(portfolio: Portfolio): DealTrials[] {
  return offersIn(new Simulation(portfolio, () => undefined), portfolio);
}

function offersIn(
  simulation: Simulation,
  { held, offered = [], dependence }: Portfolio,
): DealTrials[] {
  return offered.map((holding) => {
    const hits = simulation.offers.get(holding) as Hits;
    const covered = held.filter(isRetrocession).map((cover) => {
      const { all } = subjectOf(cover, [holding], { simulation, dependence });
      return Float64Array.from(hits.places, (trial) => all[trial]);
    });
    return { ...expectationsOf([holding], simulation), ...hits, covered };
  });
}

function expectationsOf(held: readonly PositionAtRisk[], { expected }: Simulation): Expectations {
  const total = (amountOf: (expected: Expected, holding: PositionAtRisk) => number): number =>
    sumFloatsOf(held, (each) => each.side * amountOf(expected.get(each) as Expected, each));
  const income = total((_, holding) => holding.income);
  return {
    income,
    expectedLoss: total(({ loss }) => loss),
    expectedGain: income - total(({ cost }) => cost),
  };
}

export function tailsOf({ fall, claims }: Results, chance: Float64Array): [Tail, Tail] {
  return [new Tail(fall, chance), new Tail(claims, chance)];
}

function lossMeasures(tail: Tail): LossMeasures {
  return {
    mean: meanOf(tail.loss, tail.chance),
    var100: tail.lossAt(AT_100),
    tvar100: tail.tvarAt(AT_100),
    var250: tail.lossAt(AT_250),
    tvar250: tail.tvarAt(AT_250),
  };
}

export function measuresOf(
  { income, expectedLoss, expectedGain }: Expectations,
  [fall, claims]: [Tail, Tail],
): Measures {
  const { mean: _mean, ...tail } = lossMeasures(fall);
  return {
    ...{ income, expectedLoss, expectedGain },
    ...tail,
    chanceOfLoss: fall.chanceAbove(0),
    claims: lossMeasures(claims),
    curve: CURVE_RETURN_PERIODS.map((returnPeriod) => ({
      returnPeriod,
      fall: fall.lossAt(1 / returnPeriod),
      claims: claims.lossAt(1 / returnPeriod),
    })),
  };
}

function errorsOf(tail: Tail, samples: Uint32Array[]): LossMeasures {
  const errorOf = (amounts: Float64Array): number => samplingError(amounts, tail.chance, samples);
  return {
    mean: errorOf(tail.loss),
    var100: tail.varError(AT_100, samples),
    tvar100: errorOf(tail.tvarTerms(AT_100)),
    var250: tail.varError(AT_250, samples),
    tvar250: errorOf(tail.tvarTerms(AT_250)),
  };
}

/** The weightings are in the order of `TAIL_MEASURES`. */
function partsOf(
  simulation: Simulation,
  ceded: Ceded[],
  weightings: Float64Array[],
): RiskContribution[] {
  const means = simulation.meanLosses(weightings);
  for (const { holding, recoveries } of ceded) {
    const { perils } = simulation.expected.get(holding) as Expected;
    const whole = weightings.map((weights) => meanOf(recoveries, weights));
    means.set(
      holding,
      perils.map(({ share }) => whole.map((amount) => share * amount)),
    );
  }
  return [...means].flatMap(([holding, byPeril]) =>
    byPeril.map((losses, index) => {
      const { id, side } = holding;
      const expected = simulation.expected.get(holding) as Expected;
      const { name: peril, share } = expected.perils[index];
      const income = side * share * holding.income;
      const expectedLoss = side * share * expected.loss;
      const [var100, tvar100, var250, tvar250] = losses.map((loss) => side * loss - income);
      return { id, peril, income, expectedLoss, var100, tvar100, var250, tvar250 };
    }),
  );
}

function perilsAlone(
  held: readonly PositionAtRisk[],
  { alone: byPeril, expected, trials }: Simulation,
): PerilAlone[] {
  const alone = [...byPeril].map(([peril, { claims, net }]) => {
    const income = sumFloatsOf(held, (holding) => {
      const { perils } = expected.get(holding) as Expected;
      const shares = perils.filter(({ name }) => mainPeril(name) === peril);
      return holding.side * holding.income * sumFloatsOf(shares, ({ share }) => share);
    });
    const fall = net.map((amount) => amount - income);
    const [before, after] = [claims, fall].map((each) =>
      lossMeasures(new Tail(each, trials.chance)),
    );
    return { peril, claims: before, afterIncome: after };
  });
  return alone.sort((a, b) => b.claims.tvar100 - a.claims.tvar100);
}
