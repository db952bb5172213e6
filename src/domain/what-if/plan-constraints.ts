// How much of each cap and limit a plan uses.
import { big, type Decimal, fromNumber } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { LimitUse } from '../overview/limits';
import type { Scale } from '../portfolio/figures';
import type { DealEffect } from './deal-sheet';
import { ALL_BUT_NOTHING, type Constraint, type PlanCaps } from './plan';

function capped(label: string, used: Decimal, most?: Decimal): Constraint[] {
  if (most === undefined) return [];
  const isReached = Number(used) >= Number(most) * ALL_BUT_NOTHING;
  const within = isReached ? 'Binds' : 'Within';
  const status = big(used).gt(most) ? 'Over' : within;
  return [{ label, used, most, status }];
}

/** A row for each name that is at the limit or over it, or else for the largest. */
function underLimit(use: LimitUse, headroom: number, { base, currency }: Scale): Constraint[] {
  const most = Number(use.most);
  const usable = most * (use.on === '1-in-100' ? 1 : 1 - headroom);
  const isReached = (share: number): boolean => share >= usable * ALL_BUT_NOTHING;
  const amountOf = (share: number): Decimal =>
    moneyText(big(base.amount).times(fromNumber(share)), currency);
  const shown = use.shares.filter(({ share }, rank) => rank === 0 || isReached(share));
  return shown.map(({ name, share }) => {
    const within = isReached(share) ? 'Binds' : 'Within';
    return {
      label: use.largest ? `${use.label} (${name})` : use.label,
      used: amountOf(share),
      most: amountOf(most),
      status: share > most ? 'Over' : within,
    };
  });
}

export function constraintsOf(
  { risk, cash, limits }: DealEffect,
  caps: PlanCaps,
  scale: Scale,
): Constraint[] {
  return [
    ...capped('TVaR 1 in 100', risk.claims.tvar100.amount, caps.tvar100),
    ...capped('Cash', cash.needed, caps.cash),
    ...limits.flatMap((use) => underLimit(use, Number(caps.headroom ?? 0), scale)),
  ];
}
