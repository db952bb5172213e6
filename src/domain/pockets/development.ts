// How the losses on some positions have grown or shrunk, report by report.
import { unique } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { convert, fxRateOn } from '../facts/fx';
import type { Claims } from '../holdings/kind';
import { amountReported, type CountedReport, reportsOn } from '../holdings/loss-reports';
import { findPosition } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { kindOf } from '../holdings/registry';

export interface LossReport extends CountedReport {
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

function reportsCounted({ snapshot, id, currency }: Position, day: Day): LossReport[] {
  const reports = reportsOn(snapshot, id).filter(({ countsFrom }) => countsFrom <= day);
  return reports.map((report, index) => {
    const earlier = reports.slice(0, index).findLast(({ event }) => event === report.event);
    const isComparable = earlier && (earlier.loss === undefined) === (report.loss === undefined);
    const change = isComparable
      ? amountReported(report).minus(amountReported(earlier)).toFixed()
      : undefined;
    return { ...report, currency, change };
  });
}

/** Of one event, or of all that have reached the positions. */
export function developmentOf(
  snapshot: Snapshot,
  ids: readonly string[],
  day: Day,
  event?: string,
): Development {
  const base = snapshot.settings.currency;
  const positions = ids.flatMap((id) => findPosition(snapshot, id) ?? []);
  const total = (figure: keyof Claims, date: Day): Decimal => {
    const inBase = (position: Position): Big => {
      const claims = kindOf(position).claimsOn?.(position, date, event);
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
    .flatMap((position) => reportsCounted(position, day))
    .filter((report) => report.event === (event ?? report.event))
    .sort((a, b) => compareDays(a.reportedDate, b.reportedDate));
  const changes = unique(
    reports.flatMap(({ countsFrom, reportedDate }) => [countsFrom, reportedDate]),
  );
  return {
    reports,
    points: changes
      .filter((date) => date <= day)
      .sort()
      .map(pointOn),
  };
}
