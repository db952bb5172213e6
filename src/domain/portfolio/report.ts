import type { Day } from '../basics/day';
import { big, type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { baseCautions, shareOf } from '../what-if/base';
import {
  type AmountName,
  AMOUNTS,
  eachOf,
  type Figure,
  figureOf,
  figuresOf,
  type PerilRisk,
  perilRisks,
  type PositionRisk,
  positionRisks,
  type RiskFigures,
  type Scale,
} from './figures';
import type { LeftOut } from '../holdings/stake';
import {
  holdingsOf,
  type MeasuredRisk,
  type Measures,
  type RiskQuestion,
  type Trade,
} from './measure';
import type { Dependence } from './trial-set';
import {
  type Assumption,
  assumesLinks,
  assumptionsOf,
  leftOutTexts,
  relianceSentences,
  riskSummary,
  tradeAssumption,
  tradeSummary,
} from './wording';

/** The book with a candidate added. */
export interface CandidateRisk extends RiskFigures {
  summary: string;
  change: Record<AmountName, Figure> & { chanceOfLoss: number };
  assumption: Assumption;
  assumesLinks: boolean;
}

export interface RiskReport extends RiskFigures, Scale {
  date: Day;
  summary: string;
  dependence: Dependence;
  /** False if one source of loss covers everything, so that `dependence` changes nothing. */
  assumesLinks: boolean;
  seed: number;
  trials: number;
  /** The expected loss that comes from loss tables, and the rest. */
  modelledLoss: Decimal;
  assumedLoss: Decimal;
  /** The mean of the trials' claims, to set beside the expected loss. */
  simulatedLoss: Decimal;
  positions: PositionRisk[];
  perils: PerilRisk[];
  leftOut: LeftOut[];
  assumptions: Assumption[];
  /** What a reader must know before trusting the headline. */
  cautions: string[];
  candidate: CandidateRisk | null;
}

export function riskReport(
  question: RiskQuestion,
  risk: MeasuredRisk,
  leftOut: LeftOut[],
  scale: Scale,
): RiskReport {
  const { date, dependence, seed, held, trade } = question;
  const figures = figuresOf(risk.book, scale);
  const positions = positionRisks(risk, held, scale);
  const modelled = sumOf(positions, (row) => (row.table === null ? '0' : row.expectedLoss));
  const assumedLoss = moneyText(big(figures.expectedLoss.amount).minus(modelled), scale.currency);
  const reliance = relianceSentences(held, shareOf(assumedLoss, figures.expectedLoss.amount));
  const summary = [riskSummary(figures, scale), ...reliance].join(' ');
  const missingBonds = leftOut.filter(({ reason }) => reason !== 'not-begun');
  return {
    date,
    dependence,
    seed,
    trials: risk.trials,
    ...scale,
    assumesLinks: assumesLinks(held),
    summary: held.length > 0 ? summary : nothingToMeasure(missingBonds),
    ...figures,
    modelledLoss: moneyText(modelled, scale.currency),
    assumedLoss,
    simulatedLoss: figureOf(risk.meanClaims, scale).amount,
    positions,
    perils: perilRisks(risk, scale),
    leftOut,
    assumptions: assumptionsOf(held, leftOut, dependence),
    cautions: [
      ...baseCautions(scale.base),
      ...leftOutTexts(missingBonds).map((text) => `Left out. ${text}`),
    ],
    candidate:
      trade && risk.withTrade
        ? candidateRisk(question, trade, figures, risk.withTrade, scale)
        : null,
  };
}

function nothingToMeasure(missingBonds: LeftOut[]): string {
  return missingBonds.length > 0
    ? 'No position has a risk that can be measured on this day.'
    : 'No position has any risk left on this day.';
}

function candidateRisk(
  { held, dependence }: RiskQuestion,
  trade: Trade,
  before: RiskFigures,
  withTrade: Measures,
  scale: Scale,
): CandidateRisk {
  const after = figuresOf(withTrade, scale);
  const change = eachOf(AMOUNTS, (name) =>
    figureOf(big(after[name].amount).minus(before[name].amount).toFixed(), scale),
  );
  return {
    summary: tradeSummary(change.expectedGain, change.tvar100, scale),
    ...after,
    change: { ...change, chanceOfLoss: after.chanceOfLoss - before.chanceOfLoss },
    assumption: tradeAssumption(trade, held, dependence),
    assumesLinks: assumesLinks(holdingsOf({ held, trade })),
  };
}
