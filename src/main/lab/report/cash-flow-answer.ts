import type { CashFlowResult, CoverResult } from '@domain/lab/cash-flow/result';
import { isBeyondError } from '@domain/lab/estimate';
import { saidIn } from './units';
import { errorClause } from './words';

/** Premiums this close are called the same. */
const SAME_COST = 0.005;

type Figure = keyof CoverResult['standardErrors'];

export function isSure(cover: CoverResult, difference: Figure): boolean {
  return isBeyondError(cover[difference], cover.standardErrors[difference]);
}

/** The first cover against none, and then the best of the others against the first. */
export function answerOf({ covers, noCover }: CashFlowResult, unit: string): string {
  const [first, ...others] = covers;
  const alone = `${first.id} costs ${saidIn(unit, first.premium)} a year and takes the cash flow of a 1-in-100 year from ${saidIn(unit, noCover.quantile1)} to ${saidIn(unit, first.quantile1)}`;
  if (others.length === 0) {
    const clause = errorClause(isSure(first, 'quantile1OverNoCover'));
    return `${alone}, ${clause}.${caveat(first, 'quantile1OverNoCover', 'worstMean1OverNoCover', unit)}`;
  }
  const [rival] = others.sort((a, b) => b.quantile1 - a.quantile1 || b.worstMean1 - a.worstMean1);
  const named = others.length > 1 ? `The best of the others, ${rival.id},` : rival.id;
  const effect = `leaves that year ${change(rival.quantile1OverFirst, unit)}`;
  const clause = errorClause(isSure(rival, 'quantile1OverFirst'));
  const warning = caveat(rival, 'quantile1OverFirst', 'worstMean1OverFirst', unit);
  return `${alone}. ${named} costs ${costAgainst(rival, first, unit)} and ${effect}, ${clause}.${warning}`;
}

function change(gain: number, unit: string): string {
  return gain === 0
    ? 'the same'
    : `${saidIn(unit, Math.abs(gain), 2)} ${gain < 0 ? 'worse' : 'better'}`;
}

/** One year does not speak for those beyond it, so say when they tell another story. */
function caveat(cover: CoverResult, quantile: Figure, worstMean: Figure, unit: string): string {
  const agree = isSure(cover, quantile) && cover[quantile] * cover[worstMean] > 0;
  if (agree || !isSure(cover, worstMean)) return '';
  return ` The mean of the worst 1% of years, though, is ${change(cover[worstMean], unit)}.`;
}

function costAgainst(
  { premiumOverFirst: extra }: CoverResult,
  first: CoverResult,
  unit: string,
): string {
  if (Math.abs(extra) <= SAME_COST * first.premium) return 'the same';
  return `${saidIn(unit, Math.abs(extra), 2)} ${extra > 0 ? 'more' : 'less'}`;
}
