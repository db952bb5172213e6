// Reading a position's loss reports, each of which replaces the event's report before.
import type { Day } from '../basics/day';
import { type Big, big, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Currency } from '../basics/money';
import { firstDayOf } from '../facts/evidence';
import { isAdvice, isModelled } from '../facts/modelled';
import type { Snapshot } from '../facts/snapshot';
import type { Loss } from '../facts/types';
import type { History } from './history';

export interface CountedReport extends Loss {
  /** The first day whose mark holds it. */
  countsFrom: Day;
}

/** In order of reporting. */
export function reportsOn(snapshot: Snapshot, position: string): CountedReport[] {
  return snapshot
    .about('losses', position)
    .map((report) => ({ ...report, countsFrom: firstDayOf(snapshot, 'losses', report) }));
}

/**
 * Each event at the latest of its reports that count on `day`, with the claims paid by then. A
 * model's reserve never follows an advice, which may be dated well before it arrives.
 */
export function eventsOn(reports: readonly CountedReport[], day: Day): CountedReport[] {
  const byEvent = new Map<string, CountedReport>();
  for (const report of reports.filter(({ countsFrom }) => countsFrom <= day)) {
    const before = byEvent.get(report.event);
    if (before && isAdvice(before) && isModelled(report)) continue;
    // A report that is silent on payments leaves them as they were.
    const paidBefore = before?.paid;
    const paid = report.reportedDate <= day ? (report.paid ?? paidBefore) : paidBefore;
    byEvent.set(report.event, { ...report, paid });
  }
  return [...byEvent.values()];
}

export function isReported(reports: readonly CountedReport[], event: string, day: Day): boolean {
  return reports.some((report) => report.event === event && report.countsFrom <= day);
}

/** The reports as they would count if each did so only from its own date. */
export function asReported(reports: readonly Loss[]): CountedReport[] {
  return reports.map((report) => ({ ...report, countsFrom: report.reportedDate }));
}

/** The reports, with one of them giving another loss or reserve. */
export function withAmount(
  reports: readonly CountedReport[],
  changed: Loss,
  amount: Big,
): CountedReport[] {
  const figure = changed.loss === undefined ? 'reserve' : 'loss';
  // An advice that is tried at 0 must not bring a model's reserve back.
  const isReplaced = (report: Loss): boolean =>
    report.event === changed.event && isModelled(report) && isAdvice(changed);
  const kept = reports.filter((report) => !isReplaced(report));
  return kept.map((report) => {
    const isIt = report.event === changed.event && report.reportedDate === changed.reportedDate;
    return isIt ? { ...report, [figure]: amount.toFixed() } : report;
  });
}

/** What a report says the event came to: its loss, or else the fund's reserve. */
export function amountReported({ loss, reserve }: Loss): Big {
  return big(loss ?? reserve ?? '0');
}

/** The reports that put a loss on a position or changed one. */
export function changingReports(reports: readonly CountedReport[]): CountedReport[] {
  return reports.filter((report, index) => {
    const before = reports.slice(0, index).findLast(({ event }) => event === report.event);
    return !amountReported(report).eq(before ? amountReported(before) : ZERO);
  });
}

export function reportNote(report: CountedReport, currency: Currency): History['notes'][number] {
  const amount = formatMoney(amountReported(report).toFixed(), currency);
  const how = report.loss === undefined ? 'reserved' : 'reported';
  const when =
    report.reportedDate > report.countsFrom ? ` on ${formatDay(report.reportedDate)}` : '';
  return { date: report.countsFrom, text: `${report.event} ${how} at ${amount}${when}` };
}
