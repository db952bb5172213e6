// The rows that an administrator would enter if a change really happened.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { fromNumber } from '../basics/decimal';
import { formatCount, formatDay } from '../basics/format';
import { moneyText } from '../basics/money';
import { Refusal } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { LossTable, RowKind } from '../facts/types';
import type { TableColumns } from '../risk/tables/columns';
import { findEvent, type TableEvent } from '../risk/tables/events';
import type { Change } from './scenario';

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

export function rowsOf(change: Change, setting: Setting): ChangeRow[] {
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
  const dates = { event_date: report?.eventDate ?? date, reported_date: date };
  return { kind: 'losses', cells: { contract, event, ...dates, loss } };
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function eventRows(change: Change, setting: Setting): ChangeRow[] {
  const { snapshot, date } = setting;
  const table = snapshot.find('loss-tables', change.subject);
  if (!table) {
    const cause = `The book has no loss table named "${change.subject}".`;
    throw new Refusal({ field: 'subject', cause, remedy: 'Choose one of its tables.' });
  }
  const event = onlyEvent(change, findEvent(setting.columnsOf(table), change.value));
  // A contract's report gives the whole loss, and a participation's only the fund's share.
  const layers = snapshot.all('contracts').map((terms) => ({ ...terms, share: '1' }));
  const onRisk = [...layers, ...snapshot.all('participations')]
    .filter((each) => each.lossTable === table.name && each.inception <= date)
    .filter((each) => each.expiry >= date);
  if (onRisk.length === 0) {
    throw new Refusal({
      field: 'subject',
      cause: `No contract on "${table.name}" is on risk on ${formatDay(date)}.`,
      remedy: 'Choose another table, or move the date into a term.',
    });
  }
  const year = change.year === undefined ? '' : ` of year ${change.year}`;
  const name = `${table.name} event ${event.id}${year}`;
  return onRisk.map(({ id, currency, share = '1' }) => {
    const loss = moneyText(fromNumber(event.loss).times(share), currency);
    const dates = { event_date: date, reported_date: date };
    return { kind: 'losses', cells: { contract: id, event: name, ...dates, loss } };
  });
}

function onlyEvent({ subject, value, year }: Change, found: TableEvent[]): TableEvent {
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
