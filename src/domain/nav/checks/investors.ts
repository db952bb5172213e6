// What could make one investor deal at another's expense.
import { about, type Finding } from '../../basics/check';
import { big } from '../../basics/decimal';
import { formatDay, formatPercent } from '../../basics/format';
import { priceMovesSince } from '../../capital/classes';
import { MAIN_POOL } from '../../holdings/mark';
import { isHit } from '../../holdings/marks';
import type { Review } from './review';

export function lossesWhileDealing({ fund, nav }: Review): Finding[] {
  if (!nav.deals.some((deal) => deal.ordered !== undefined)) return [];
  const cause = 'A loss has hit it, and it is in the main pool while investors deal.';
  const remedy = 'Open a side pocket for it, unless the loss is settled or too small to matter.';
  return nav.positions
    .filter((mark) => mark.pool === MAIN_POOL && isHit(fund.snapshot, mark, nav.date))
    .map((mark) => about(mark, cause, remedy));
}

export function priceMoves({ fund, nav, before }: Review): Finding[] {
  const { priceTolerance } = fund.snapshot.settings;
  return priceMovesSince(before, nav).flatMap(({ id, move }) => {
    if (!before || big(move).abs().lte(priceTolerance)) return [];
    const moved = `${formatPercent(move)} since ${formatDay(before.date)}`;
    const cause = `Its price has moved ${moved}, beyond the tolerance of ${formatPercent(priceTolerance)}.`;
    return [{ place: `Class ${id}`, cause, remedy: 'See in the bridge what moved it.' }];
  });
}
