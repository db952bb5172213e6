// What a gain or a loss is given as a share of.
import { big, type Decimal, sumOf, toNumber, ZERO } from '../basics/decimal';
import { formatCompact, formatPercent } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import type { Nav } from '../nav/types';

export interface Base {
  /** With no investors, net assets are only the gains so far, so the positions stand in. */
  measure: 'net-assets' | 'positions';
  label: string;
  amount: Decimal;
}

export function positionsValue(nav: Nav): Decimal {
  const total = sumOf(nav.positions, (mark) => mark.baseValue);
  return moneyText(total, nav.currency);
}

export function baseOf(nav: Nav, moment: 'before dealing' | 'after dealing'): Base {
  const isBefore = moment === 'before dealing';
  const hasInvestors = (isBefore ? nav.series : nav.register).length > 0;
  const amount = isBefore ? nav.netAssets : nav.netAssetsAfterDealing;
  if (hasInvestors) return { measure: 'net-assets', label: 'net assets', amount };
  return { measure: 'positions', label: 'the positions’ value', amount: positionsValue(nav) };
}

/** Null where there is nothing to measure against. */
export function shareOf(amount: Decimal, whole: Decimal): number | null {
  return ZERO.lt(whole) ? toNumber(big(amount).div(whole)) : null;
}

/** `USD 12.3m`, without its sign, for a sentence that says which way it goes. */
export function sizeOf(amount: Decimal, currency: Currency): string {
  return `${currency} ${formatCompact(big(amount).abs().toFixed(), 3)}`;
}

/** `USD 12.3m (4.1% of net assets)` */
export function sizeWithShare(amount: Decimal, currency: Currency, base: Base): string {
  const share = shareOf(amount, base.amount);
  if (share === null) return sizeOf(amount, currency);
  const percent = formatPercent(Math.abs(share), Math.abs(share) < 0.01 ? 2 : 1);
  return `${sizeOf(amount, currency)} (${percent} of ${base.label})`;
}

export function baseCautions({ measure }: Base): string[] {
  if (measure === 'net-assets') return [];
  return [
    'The fund has no investors on this day, so percentages are of its positions’ value, not of net assets.',
  ];
}
