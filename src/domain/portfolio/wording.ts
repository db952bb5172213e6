// A portfolio's risk in plain words.
import { big, isZero, ZERO } from '../basics/decimal';
import { formatDay, formatPercent } from '../basics/format';
import type { Outlook } from '../holdings/outlook';
import { type PositionAtRisk, isOnTable } from '../holdings/stake';
import { sizeOf, sizeWithShare } from './base';
import { assumesLinks } from './assumptions';
import type { RiskAmount, RiskFigures, Scale } from './figures';

export function riskSummary(
  figures: RiskFigures,
  { last }: Outlook,
  { currency, base }: Scale,
): string {
  const size = ({ amount }: RiskAmount): string => sizeWithShare(amount, currency, base);
  const { expectedLoss, chanceOfLoss, claims } = figures;
  const { var100 } = figures.afterIncome;
  const isLoss = ZERO.lt(var100.amount);
  const expectation = ZERO.gt(expectedLoss.amount) ? 'expected net recovery' : 'expected loss';
  const rest = `The ${expectation} is ${size(expectedLoss)}, and the chance of losing money is ${formatPercent(chanceOfLoss, 1)}.`;
  if (last) {
    const paid = ZERO.lt(claims.var100.amount)
      ? `has a 1 in 100 chance of claims of ${size(claims.var100)} or more`
      : 'pays no net claims even at 1 in 100';
    const result = `${isLoss ? 'loss' : 'gain'} of ${size(var100)}`;
    return `In the 12 months to ${formatDay(last)} the fund ${paid}: after income, a ${result}. ${rest}`;
  }
  const tail = isLoss
    ? `The fund has a 1 in 100 chance of losing ${size(var100)} or more`
    : `Even at 1 in 100 the fund gains ${size(var100)}`;
  return `${tail} before its positions run off. ${rest}`;
}

/** So that no headline passes an assumption off as a modelled result. */
export function relianceSentences(
  held: readonly PositionAtRisk[],
  assumedShare: number | null,
): string[] {
  if (!held.some(isOnTable)) {
    return ['No loss table models it: the tail is assumed from expected losses.'];
  }
  if (assumedShare) {
    const share = formatPercent(assumedShare, assumedShare < 0.01 ? 2 : 0);
    return [`The tail is partly assumed: ${share} of the expected loss has no loss table.`];
  }
  return assumesLinks(held) ? ['How its loss tables move together is assumed.'] : [];
}

export function tradeSummary(
  gain: RiskAmount,
  tvar: RiskAmount,
  { currency, base }: Scale,
  deals: number,
): string {
  const [subject, s] = deals > 1 ? ['Together they', ''] : ['It', 's'];
  const moves = ({ amount }: RiskAmount, size: string, what: string): string => {
    if (isZero(big(amount))) return `leave${s} ${what} as it is`;
    return `${ZERO.lt(amount) ? 'raise' : 'lower'}${s} ${what} by ${size}`;
  };
  const onGain = moves(gain, sizeWithShare(gain.amount, currency, base), 'the expected return');
  const onTail = moves(tvar, sizeOf(tvar.amount, currency), 'the 1 in 100 TVaR after income');
  return `${subject} ${onGain}, and ${onTail}.`;
}
