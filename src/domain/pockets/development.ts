// How the losses on some positions have grown or shrunk, report by report.
import { unique } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Loss } from '../facts/types';
import { convert, fxRateOn } from '../facts/fx';
import type { Claims } from '../holdings/kind';
import { amountReported } from '../holdings/loss-reports';
import { findPosition } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';

export interface LossReport extends Loss {
  currency: Currency;
  /** Since the event's report before. Absent on its first. */
  change?: Decimal;
}

/** The fund's share in the base currency, all at one day's rates so that only the losses move it. */
export interface DevelopmentPoint {
  date: Day;
  incurred: Decimal;
  paid: Decimal;
}

export interface Development {
  reports: LossReport[];
  points: DevelopmentPoint[];
}

function reportsOn({ snapshot, id, currency }: Position, day: Day): LossReport[] {
  const reports = snapshot.about('losses', id).filter(({ reportedDate }) => reportedDate <= day);
  return reports.map((report, index) => {
    const earlier = reports.slice(0, index).findLast(({ event }) => event === report.event);
    const isComparable = earlier && (earlier.loss === undefined) === (report.loss === undefined);
    const change = isComparable
      ? amountReported(report).minus(amountReported(earlier)).toFixed()
      : undefined;
    return { ...report, currency, change };
  });
}

export function developmentOf(snapshot: Snapshot, ids: readonly string[], day: Day): Development {
  const base = snapshot.settings.currency;
  const positions = ids.flatMap((id) => findPosition(snapshot, id) ?? []);
  const total = (figure: keyof Claims, date: Day): Decimal => {
    const inBase = (position: Position): Big => {
      const claims = kindOf(position).claimsOn?.(position, date);
      if (!claims) return ZERO;
      return convert(claims[figure], fxRateOn(snapshot, position.currency, day), base);
    };
    return moneyText(sumOf(positions, inBase), base);
  };
  const pointOn = (date: Day): DevelopmentPoint => ({
    date,
    incurred: total('incurred', date),
    paid: total('paid', date),
  });
  const reports = positions
    .flatMap((position) => reportsOn(position, day))
    .sort((a, b) => compareDays(a.reportedDate, b.reportedDate));
  return { reports, points: unique(reports.map((each) => each.reportedDate)).map(pointOn) };
}
