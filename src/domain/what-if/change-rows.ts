// The rows that an administrator would enter if a change really happened.
import { unique } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import { fromNumber } from '../basics/decimal';
import { formatCount, formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { Refusal } from '../basics/refusal';
import { firstDayOf } from '../facts/evidence';
import type { Snapshot } from '../facts/snapshot';
import type { LossTable, RowKind } from '../facts/types';
import { sourceName } from '../portfolio/source';
import type { TableColumns } from '../risk/tables/columns';
import { findEvent, type TableEvent } from '../risk/tables/events';
import type { ScenarioChange } from './scenario';

const UNNAMED_EVENT = 'What-if event';

export interface ChangeRow {
  kind: RowKind;
  /** As typed, by column name. */
  cells: Record<string, string>;
}

export interface Setting {
  snapshot: Snapshot;
  date: Day;
  columnsOf(table: LossTable): TableColumns;
}

export function rowsOf(change: ScenarioChange, setting: Setting): ChangeRow[] {
  const { subject, value } = change;
  const { date } = setting;
  switch (change.type) {
    case 'loss':
      return [lossRow(setting, subject, change.event || UNNAMED_EVENT, value)];
    case 'event':
      return eventRows(change, setting);
    case 'multiple':
      return [{ kind: 'market', cells: { date, segment: subject, multiple: value } }];
    case 'price':
      return [
        { kind: 'manual-prices', cells: { date, bond: subject, price: value, reason: 'What-if' } },
      ];
    case 'write-down':
      return [{ kind: 'writedowns', cells: { date, bond: subject, factor: value } }];
    case 'fx':
      return [{ kind: 'fx', cells: { date, currency: subject, rate: value } }];
  }
}

/** An event that the book knows keeps its date, so that an old loss can be revised after expiry. */
function lossRow(setting: Setting, contract: string, event: string, loss: string): ChangeRow {
  const { snapshot, date } = setting;
  const known = snapshot
    .all('losses')
    .filter((report) => isSameName(report.event, event) && report.eventDate <= date);
  const report = known.findLast((each) => isSameName(each.contract, contract)) ?? known.at(-1);
  // A report of a later date may count already, and would stand in the place of an earlier one.
  const standing = known.findLast(
    (each) => isSameName(each.contract, contract) && firstDayOf(snapshot, 'losses', each) <= date,
  );
  const dates = {
    event_date: report?.eventDate ?? date,
    reported_date: laterOf(standing?.reportedDate ?? date, date),
  };
  return { kind: 'losses', cells: { contract, event, ...dates, loss } };
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The contracts and participations on risk on `day` that meet a table's events, or its catalogue's. */
export function positionsMeeting(
  snapshot: Snapshot,
  source: LossTable,
  day: Day,
): { id: string; currency: Currency; table: LossTable; part: number }[] {
  const all = [
    // A contract's report is of the whole loss, and a participation's of the fund's own part.
    ...snapshot.all('contracts').map((terms) => ({ terms, part: 1 })),
    ...snapshot.all('participations').map((terms) => ({ terms, part: Number(terms.share ?? 1) })),
  ];
  return all.flatMap(({ terms: { id, currency, inception, expiry, lossTable = '' }, part }) => {
    const table = snapshot.find('loss-tables', lossTable);
    const meets = table && sourceName(table) === sourceName(source);
    return meets && inception <= day && expiry >= day ? { id, currency, table, part } : [];
  });
}

function eventRows(change: ScenarioChange, setting: Setting): ChangeRow[] {
  const { snapshot, date } = setting;
  const table = snapshot.find('loss-tables', change.subject);
  if (!table) {
    const cause = `The book has no loss table named "${change.subject}".`;
    throw new Refusal({ field: 'subject', cause, remedy: 'Choose one of its tables.' });
  }
  const event = onlyEvent(change, findEvent(setting.columnsOf(table), change.value));
  const onRisk = positionsMeeting(snapshot, table, date);
  if (onRisk.length === 0) {
    throw new Refusal({
      field: 'subject',
      cause: `No contract on "${table.name}" is on risk on ${formatDay(date)}.`,
      remedy: 'Choose another table, or move the date into a term.',
    });
  }
  const year = change.year === undefined ? '' : ` of year ${change.year}`;
  const name = `${table.name} event ${event.id}${year}`;
  const lossIn = (own: LossTable): number =>
    findEvent(setting.columnsOf(own), event.id).find((each) => each.year === event.year)?.loss ?? 0;
  return onRisk.map(({ id, currency, table: own, part }) => {
    const loss = moneyText(fromNumber(part * lossIn(own)), currency);
    const dates = { event_date: date, reported_date: date };
    return { kind: 'losses', cells: { contract: id, event: name, ...dates, loss } };
  });
}

function onlyEvent({ subject, value, year }: ScenarioChange, found: TableEvent[]): TableEvent {
  const events = found.filter((event) => year === undefined || event.year === year);
  const losses = unique(events.map(({ loss }) => loss));
  if (losses.length === 1) return events[0];
  if (losses.length === 0) {
    const inYear = year === undefined ? '' : ` in year ${year}`;
    const cause = `"${subject}" has no event "${value}"${inYear}.`;
    throw new Refusal({ field: 'value', cause, remedy: "Give an id from the table's events." });
  }
  const years = unique(events.flatMap((event) => event.year ?? []));
  throw new Refusal({
    field: 'value',
    cause: `Event "${value}" has ${formatCount(losses.length, 'different loss', 'different losses')} in "${subject}".`,
    remedy:
      years.length > 1
        ? `Give its year too. The largest loss is in year ${years[0]}.`
        : 'Type the loss to each contract instead.',
  });
}
