// Reading a position's loss reports, each of which replaces the event's report before.
import { groupBy, remembered } from '../basics/collections';
import { compareDays, type Day, laterOf } from '../basics/day';
import { type Big, big, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Currency } from '../basics/money';
import { firstDayOf } from '../facts/evidence';
import { isAdvice, isModelled } from '../facts/modelled';
import { isSameLoss } from '../facts/same-loss';
import type { Snapshot } from '../facts/snapshot';
import type { Loss } from '../facts/types';
import type { History } from './history';

export interface CountedReport extends Loss {
  /** The first day whose mark holds it. */
  countsFrom: Day;
  /** The other contract whose advice this is, where it takes the place of a model's reserve. */
  advisedOn?: string;
}

function ownReports(snapshot: Snapshot, position: string): CountedReport[] {
  return snapshot
    .about('losses', position)
    .map((report) => ({ ...report, countsFrom: firstDayOf(snapshot, 'losses', report) }));
}

/** By event, the whole losses that are advised on the contracts which share one's loss. */
function sistersLosses(snapshot: Snapshot, id: string): Map<string, CountedReport[]> {
  const contract = snapshot.find('contracts', id);
  const sisters = snapshot
    .all('contracts')
    .filter((other) => contract && other.id !== id && isSameLoss(snapshot, contract, other));
  const advices = sisters.flatMap((sister) => {
    const losses = ownReports(snapshot, sister.id).filter(({ loss }) => loss !== undefined);
    // A 0 is no advice, unless it revises one.
    return losses.filter(({ event }, index) =>
      losses.slice(0, index + 1).some((each) => each.event === event && isAdvice(each)),
    );
  });
  advices.sort((a, b) => compareDays(a.reportedDate, b.reportedDate));
  return groupBy(advices, ({ event }) => event);
}

/** A sister's advices follow the event's last reserve from a model. Those that never stand are left out. */
function withSistersLosses(
  own: readonly CountedReport[],
  sisters: Map<string, CountedReport[]>,
): CountedReport[] {
  const modelled = groupBy(own.filter(isModelled), ({ event }) => event);
  const all = own.flatMap((report) => {
    const { contract, event, eventDate } = report;
    const reserves = modelled.get(event) ?? [];
    if (reserves.at(-1) !== report) return [report];
    const taken = (sisters.get(event) ?? []).map((advice): CountedReport => ({
      ...advice,
      contract,
      eventDate,
      paid: undefined,
      advisedOn: advice.contract,
      countsFrom: laterOf(advice.countsFrom, reserves[0].countsFrom),
    }));
    return [report, ...taken];
  });
  const standing = all.flatMap(({ countsFrom }) => eventsOn(all, countsFrom));
  const everStands = ({ event, advisedOn, reportedDate }: CountedReport): boolean =>
    standing.some(
      (each) =>
        each.event === event && each.advisedOn === advisedOn && each.reportedDate === reportedDate,
    );
  return all.filter((report) => report.advisedOn === undefined || everStands(report));
}

const reportsBySnapshot = new WeakMap<Snapshot, Map<string, readonly CountedReport[]>>();

/** In order of reporting, with any advice on another contract that a model's reserve gives way to. */
export function reportsOn(snapshot: Snapshot, position: string): readonly CountedReport[] {
  const known = remembered(reportsBySnapshot, snapshot, () => new Map());
  return remembered(known, position, () => {
    const own = ownReports(snapshot, position);
    return own.some(isModelled) ? withSistersLosses(own, sistersLosses(snapshot, position)) : own;
  });
}

/** The latest whole loss that is advised on a sister, which a model's reserve would give way to. */
export function sistersLoss(snapshot: Snapshot, id: string, event: string): Loss | undefined {
  return sistersLosses(snapshot, id).get(event)?.at(-1);
}

/** Whether a report only holds the place of the position's own. */
export function standsIn(report: CountedReport): boolean {
  return isModelled(report) || report.advisedOn !== undefined;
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
    if (report.advisedOn !== undefined && !(before && standsIn(before))) continue;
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
  changed: CountedReport,
  amount: Big,
): CountedReport[] {
  const figure = changed.loss === undefined ? 'reserve' : 'loss';
  // An advice that is tried at 0 must not bring a model's reserve back.
  const isOwnAdvice = isAdvice(changed) && !standsIn(changed);
  const isReplaced = (report: CountedReport): boolean =>
    isOwnAdvice && report.event === changed.event && standsIn(report);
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
  const whose = report.advisedOn ? `, as advised on ${report.advisedOn}` : '';
  return { date: report.countsFrom, text: `${report.event} ${how} at ${amount}${when}${whose}` };
}
