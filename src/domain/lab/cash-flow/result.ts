import { type EstimatedFigures, figuresOf } from '../estimate';
import type { CoverOutcome, OutcomeName } from './outcome';
import type { Cover, Programme, Sweep } from './schema';
import type { CostCurve } from './solve';
import type { Bins } from './survey';

/** How a cover differs from no cover and from the first, on the same years. */
type Comparison = 'premiumOverFirst' | `${'quantile1' | 'worstMean1'}Over${'NoCover' | 'First'}`;

export interface Drawing {
  /** The share of years below `flowBins`, in each of them, and above them. */
  distribution: number[];
  /** A year with one event, whose index equals its loss. A bond on an industry table pays its mean. */
  oneLoss: { loss: number; payout: number; cashFlow: number }[];
  /** For a bond whose index is not the loss itself: [loss, mean payout] for one event. */
  meanPayouts?: [number, number][];
}

export interface BondResult {
  triggers: number[];
  /** The standard error of a first trigger that was solved for. */
  triggerError?: number;
  /** It has one of these. */
  correlation?: number;
  industry?: string;
  spreads: EstimatedFigures<'pure' | 'loaded' | 'paidLessLoading'>;
  /** Some of the larger events, as [loss, index]. */
  indexSample: [number, number][];
}

export type NoCoverResult = EstimatedFigures<OutcomeName> & Drawing;

export type CoverResult = EstimatedFigures<OutcomeName | Comparison> &
  Drawing &
  Partial<BondResult> & {
    id: string;
    type: Cover['type'];
    isQuoted: boolean;
    parts?: Programme['parts'];
  };

export interface CashFlowResult {
  study: 'cash-flow';
  years: number;
  seed: number;
  /** How a loss table was used, if one was. */
  basis?: string;
  /** For the fund's claims on a catalogue: those with no cover, and the positions not among them. */
  fund?: {
    claims: Record<'mean' | 'var100' | 'tvar100', number>;
    leftOut: string[];
    cautions: string[];
  };
  noCover: NoCoverResult;
  covers: CoverResult[];
  sweep?: { over: Sweep['over']; values: number[]; covers: CoverResult[] };
  flowBins: Bins;
  lossBins: Bins;
  /** The events a year whose loss is in each of `lossBins`. */
  lossRates: number[];
  /** What a reader must know before trusting the figures. */
  warnings: string[];
}

export function comparedFigures(
  outcome: CoverOutcome,
  first: CoverOutcome,
  noCover: CoverOutcome,
): EstimatedFigures<OutcomeName | Comparison> {
  return figuresOf({
    ...outcome,
    quantile1OverNoCover: outcome.quantile1.minus(noCover.quantile1),
    quantile1OverFirst: outcome.quantile1.minus(first.quantile1),
    worstMean1OverNoCover: outcome.worstMean1.minus(noCover.worstMean1),
    worstMean1OverFirst: outcome.worstMean1.minus(first.worstMean1),
    premiumOverFirst: outcome.premium.minus(first.premium),
  });
}

export function spreadsOf(
  outcome: CoverOutcome,
  principal: number,
  loading: number,
): BondResult['spreads'] {
  return figuresOf({
    pure: outcome.purePremium.times(1 / principal),
    loaded: outcome.premium.times(1 / principal),
    paidLessLoading: outcome.premium.times((1 - loading) / principal),
  });
}

/** How far the trigger would move, were the gap between the two costs out by its own error. */
export function triggerErrorOf(curve: CostCurve, own: CoverOutcome, target: CoverOutcome): number {
  const error = own.purePremium.minus(target.purePremium).standardError;
  const triggerAt = (shift: number): number =>
    curve.nearest(target.purePremium.value + shift).trigger;
  return (triggerAt(-2 * error) - triggerAt(2 * error)) / 4;
}
