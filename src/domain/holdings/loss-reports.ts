// Reading a position's loss reports, each of which replaces the event's report before.
import type { Day } from '../basics/day';
import { type Big, big, ZERO } from '../basics/decimal';
import { formatMoney } from '../basics/format';
import type { Currency } from '../basics/money';
import type { Loss } from '../facts/types';
import type { History } from './history';

/** Each event at its latest report on or before `day`. `reports` are in order of reporting. */
export function eventsReportedBy(reports: readonly Loss[], day: Day): Loss[] {
  const byEvent = new Map<string, Loss>();
  for (const report of reports) {
    if (report.reportedDate > day) break;
    // A report that is silent on payments leaves them as they were.
    const paid = report.paid ?? byEvent.get(report.event)?.paid;
    byEvent.set(report.event, paid === undefined ? report : { ...report, paid });
  }
  return [...byEvent.values()];
}

/** What a report says the event came to: its loss, or else the fund's reserve. */
export function amountReported({ loss, reserve }: Loss): Big {
  return big(loss ?? reserve ?? '0');
}

/** The reports that put a loss on a position or changed one. */
export function changingReports(reports: readonly Loss[]): Loss[] {
  return reports.filter((report, index) => {
    const before = reports.slice(0, index).findLast(({ event }) => event === report.event);
    return !amountReported(report).eq(before ? amountReported(before) : ZERO);
  });
}

export function reportNote(report: Loss, currency: Currency): History['notes'][number] {
  const amount = formatMoney(amountReported(report).toFixed(), currency);
  const how = report.loss === undefined ? 'reserved' : 'reported';
  return { date: report.reportedDate, text: `${report.event} ${how} at ${amount}` };
}
