import type { Day } from '../basics/day';
import { big, type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Horizon, Outlook } from '../holdings/outlook';
import { type PositionAtRisk, isOnTable, type LeftOut } from '../holdings/stake';
import { baseCautions, shareOf } from './base';
import {
  type Assumption,
  assumesLinks,
  assumptionsOf,
  leftOutTexts,
  renewalCautions,
  unlinkedCautions,
} from './assumptions';
import {
  AMOUNTS,
  eachOf,
  type RiskAmount,
  figureOf,
  figuresOf,
  type LossFigures,
  lossFiguresOf,
  type PerilRisk,
  perilRisks,
  type PositionRisk,
  positionRisks,
  type RiskFigures,
  type Scale,
} from './figures';
import type { PositionsAtRisk } from './holdings';
import { LOSS_MEASURES, type MeasuredRisk } from './measure';
import type { TailEffect } from './planned-book';
import { type Renewal, renewalsIn } from './renewals';
import { tradeAssumption } from './trade-assumption';
import { holdingsOf, type PortfolioTrade } from './trades';
import type { Dependence } from './trial-set';
import { relianceSentences, riskSummary, tradeSummary } from './wording';

/** What was asked, and of which positions. */
export interface RiskBasis extends PositionsAtRisk {
  dependence: Dependence;
  outlook: Outlook;
  seed: number;
}

/** The book with candidates added. */
export interface CandidateRisk extends RiskFigures {
  summary: string;
  change: Omit<RiskFigures, 'curve'>;
  /** The standard error of the change in the 1 in 100 TVaR. Null where nothing is sampled. */
  samplingError: RiskAmount | null;
  /** Absent where there are no candidates. */
  assumption?: Assumption;
  assumesLinks: boolean;
}

export interface RiskReport extends RiskFigures, Scale {
  date: Day;
  horizon: Horizon;
  /** The last day of the horizon. Null if every position runs off. */
  until: Day | null;
  renew: boolean;
  /** What follows each position that ends within the horizon. */
  renewals: Renewal[];
  summary: string;
  dependence: Dependence;
  /** False if one source of loss covers everything, so that `dependence` changes nothing. */
  assumesLinks: boolean;
  seed: number;
  trials: number;
  /** The standard errors of `claims`. Null where nothing is sampled. */
  samplingError: LossFigures | null;
  /** The expected loss that comes from loss tables, and the rest. */
  modelledLoss: Decimal;
  assumedLoss: Decimal;
  /** The mean of the trials' claims, to set beside the expected loss. */
  simulatedLoss: Decimal;
  positions: PositionRisk[];
  perils: PerilRisk[];
  /** Each peril as if the fund held nothing else. */
  perilsAlone: { peril: string; claims: LossFigures; afterIncome: LossFigures }[];
  leftOut: LeftOut[];
  assumptions: Assumption[];
  /** What a reader must know before trusting the headline. */
  cautions: string[];
  candidate: CandidateRisk | null;
}

/** Assumed losses on one peril that move together are laid out exactly, and not sampled. */
function isSampled(held: readonly PositionAtRisk[], { dependence }: RiskBasis): boolean {
  if (held.some(isOnTable)) return true;
  const draws = held.flatMap(({ perils }) =>
    perils.map(({ name, from, to }) => `${name} ${from} ${to}`),
  );
  return dependence === 'together' ? new Set(draws).size > 1 : held.length > 1;
}

export function riskReport(basis: RiskBasis, risk: MeasuredRisk, scale: Scale): RiskReport {
  const { outlook, dependence, seed, held, leftOut } = basis;
  const figures = figuresOf(risk.book, scale);
  const positions = positionRisks(risk, held, scale);
  // Retrocession is as well modelled as the claims that it pays on.
  const sources = positions.filter((row) => row.basis !== 'own-claims');
  const isAllOnTables = sources.every((row) => row.table !== null);
  const modelled = sumOf(positions, (row) => (row.table || isAllOnTables ? row.expectedLoss : '0'));
  const assumedLoss = moneyText(big(figures.expectedLoss.amount).minus(modelled), scale.currency);
  const gross = (rows: PositionRisk[]): Decimal =>
    sumOf(rows, (row) => big(row.expectedLoss).abs()).toFixed();
  const assumedShare = shareOf(gross(sources.filter((row) => !row.table)), gross(sources));
  const summary = [riskSummary(figures, outlook, scale), ...relianceSentences(held, assumedShare)];
  const error = { ...risk.error, mean: held.some(isOnTable) ? risk.error.mean : 0 };
  return {
    date: outlook.day,
    horizon: outlook.last ? '12m' : 'run-off',
    until: outlook.last ?? null,
    renew: outlook.renews,
    renewals: renewalsIn(held, outlook),
    dependence,
    seed,
    trials: risk.trials.chance.length,
    ...scale,
    assumesLinks: assumesLinks(held),
    summary: held.length > 0 ? summary.join(' ') : nothingToMeasure(leftOut),
    ...figures,
    samplingError: isSampled(held, basis) ? lossFiguresOf(error, scale) : null,
    modelledLoss: moneyText(modelled, scale.currency),
    assumedLoss,
    simulatedLoss: figures.claims.mean.amount,
    positions,
    perils: perilRisks(risk, scale),
    perilsAlone: risk.alone.map(({ peril, claims, afterIncome }) => ({
      peril,
      claims: lossFiguresOf(claims, scale),
      afterIncome: lossFiguresOf(afterIncome, scale),
    })),
    leftOut,
    assumptions: assumptionsOf(basis, outlook),
    cautions: [
      ...baseCautions(scale.base),
      ...leftOutTexts(leftOut).map((text) => `Left out. ${text}`),
      ...renewalCautions(held, outlook),
      ...unlinkedCautions(basis),
    ],
    candidate: null,
  };
}

function nothingToMeasure(missing: LeftOut[]): string {
  return missing.length > 0
    ? 'No position has a risk that can be measured on this day.'
    : 'No position has any risk left on this day.';
}

export function candidateRisk(
  basis: RiskBasis,
  before: RiskFigures & Scale,
  trades: readonly PortfolioTrade[],
  { measures, tvarError }: TailEffect,
): CandidateRisk {
  const after = figuresOf(measures, before);
  const changeOf = (now: RiskAmount, was: RiskAmount): RiskAmount =>
    figureOf(big(now.amount).minus(was.amount).toFixed(), before);
  const change = eachOf(AMOUNTS, (name) => changeOf(after[name], before[name]));
  const [claims, afterIncome] = (['claims', 'afterIncome'] as const).map((basis) =>
    eachOf(LOSS_MEASURES, (name) => changeOf(after[basis][name], before[basis][name])),
  );
  const all = [...basis.held, ...trades.flatMap(holdingsOf)];
  const assumptions = trades.map((trade) => tradeAssumption(trade, basis));
  return {
    summary: tradeSummary(change.expectedGain, afterIncome.tvar100, before, trades.length),
    ...after,
    change: {
      ...change,
      chanceOfLoss: after.chanceOfLoss - before.chanceOfLoss,
      claims,
      afterIncome,
    },
    samplingError: isSampled(all, basis) ? figureOf(tvarError, before) : null,
    assumption: assumptions.find(({ status }) => status !== 'modelled') ?? assumptions.at(0),
    assumesLinks: assumesLinks(all),
  };
}
