// The performance fees that became payable in a period, and the series that merged.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, sumOf, ZERO } from '../basics/decimal';
import { entriesOf, type Period, stepsOf } from '../nav/period';
import type { Nav } from '../nav/types';

export interface Crystallised {
  date: Day;
  /** Absent for a NAV of rules 1, which kept only the total. */
  series?: string;
  onRedemption: Big;
  /** At a year end, or as a class's terms or a pocket's series ended. */
  otherwise: Big;
}

export interface Merger {
  date: Day;
  from: string;
  to: string;
  holders: number;
  sharesOut: Big;
  sharesIn: Big;
}

function crystallisedBy(from: Nav | undefined, nav: Nav): Crystallised[] {
  const fees = entriesOf(from, nav).flatMap(({ type, note, postings }) => {
    const [payable, accrued] = postings;
    const isFee = payable.account === 'feesPayable' && accrued?.account === 'performanceFeeAccrued';
    const isTransfer = type === 'pocket-released';
    return isFee && !isTransfer
      ? { series: type === 'summary' ? undefined : note, amount: accrued.baseAmount }
      : [];
  });
  return [...groupBy(fees, ({ series }) => series)].map(([series, own]) => {
    const onRedemption = sumOf(nav.deals, (deal) =>
      deal.series === (series ?? deal.series) ? deal.performanceFee : ZERO,
    );
    const otherwise = sumOf(own, ({ amount }) => amount).minus(onRedemption);
    return { date: nav.date, series, onRedemption, otherwise };
  });
}

export function feesCrystallised(period: Period): Crystallised[] {
  return stepsOf(period).flatMap(([from, nav]) => crystallisedBy(from, nav));
}

export function seriesMerged({ navs }: Period): Merger[] {
  return navs.flatMap(({ date, transfers }) => {
    const merged = transfers.filter(({ cause }) => cause === 'merged');
    return [...groupBy(merged, ({ from }) => from)].map(([from, own]) => ({
      date,
      from,
      to: own[0].to,
      holders: own.length,
      sharesOut: sumOf(own, ({ sharesOut }) => sharesOut),
      sharesIn: sumOf(own, ({ sharesIn }) => sharesIn),
    }));
  });
}
