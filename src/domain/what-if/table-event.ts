// An event of a loss table, as the reports and write-downs that it would bring.
import { groupBy, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, fromNumber, isZero, max, ZERO } from '../basics/decimal';
import { formatCount, formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { collecting, Refusal } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { Bond, Covered, LossTable } from '../facts/types';
import { principalTakenBy } from '../holdings/bond/layer';
import { bondPriceOn } from '../holdings/bond/price';
import { factorOn } from '../holdings/bond/terms';
import { positionsOf } from '../holdings/marks';
import { sourceName } from '../portfolio/source';
import { sameEventIn } from '../risk/tables/catalogue';
import { findEvent, type TableEvent } from '../risk/tables/events';
import { coveredLoss } from '../risk/tables/parts';
import { programmeOf } from '../terms/programme';
import type { ChangeRow, ScenarioChange, Setting } from './scenario';

/** Enough for a face of ten billion to be written down to the cent. */
const FACTOR_PLACES = 12;

interface Reached extends Covered {
  id: string;
  currency: Currency;
  table: LossTable;
}

/** The positions on risk on `day` that meet a table's events, or its catalogue's. */
export function positionsMeeting(snapshot: Snapshot, source: LossTable, day: Day): Reached[] {
  return positionsOf(snapshot).flatMap((position) => {
    const { start, end, lossTable = '', coveredPerils, coveredRegions } = position.describe();
    const table = snapshot.inForce('loss-tables', lossTable, day);
    if (!table || sourceName(table) !== sourceName(source) || start > day || end < day) return [];
    const { id, currency } = position;
    const isHeld = collecting([], () => position.isHeldOn(day));
    return isHeld ? { id, currency, table, coveredPerils, coveredRegions } : [];
  });
}

/** With the covers that inure to them, each of which has its own part of the loss. */
function withInuring(snapshot: Snapshot, positions: readonly Reached[], day: Day): Reached[] {
  const inuring = positions.flatMap(({ id, table }) => {
    const contract = snapshot.find('contracts', id);
    return (contract ? programmeOf(snapshot, contract) : [])
      .filter(({ contract: { inception, expiry } }) => inception <= day && day <= expiry)
      .map((cover) => ({ ...cover.contract, table }));
  });
  return [...groupBy([...positions, ...inuring], ({ id }) => id).values()].map(([first]) => first);
}

/** What is left of its principal keeps its price. */
function writeDownRows(
  { snapshot, date }: Setting,
  bond: Bond,
  event: string,
  loss: string,
): ChangeRow[] {
  const report = { contract: bond.id, event, eventDate: date, reportedDate: date, loss };
  const taken = principalTakenBy(snapshot, bond, report).round(FACTOR_PLACES);
  if (isZero(taken)) return [];
  const factor = max(big(factorOn(snapshot, bond, date)).minus(taken), ZERO);
  const about = { date, bond: bond.id };
  const writeDown: ChangeRow = {
    kind: 'writedowns',
    cells: { ...about, factor: factor.toFixed(), event },
  };
  if (isZero(factor)) return [writeDown];
  const { price } = bondPriceOn(snapshot, bond, date);
  return [writeDown, { kind: 'manual-prices', cells: { ...about, price, reason: 'What-if' } }];
}

export function eventRows(change: ScenarioChange, setting: Setting): ChangeRow[] {
  const { snapshot, date } = setting;
  const table = snapshot.inForce('loss-tables', change.subject, date);
  if (!table) {
    const cause = `The book has no loss table named "${change.subject}".`;
    throw new Refusal({ field: 'subject', cause, remedy: 'Choose one of its tables.' });
  }
  const source = setting.columnsOf(table);
  const event = onlyEvent(change, findEvent(source, change.value));
  const onRisk = positionsMeeting(snapshot, table, date);
  if (onRisk.length === 0) {
    throw new Refusal({
      field: 'subject',
      cause: `No position on "${table.name}" is on risk on ${formatDay(date)}.`,
      remedy: 'Choose another table, or move the date into a term.',
    });
  }
  const year = change.year === undefined ? '' : ` of year ${change.year}`;
  const name = `${table.name} event ${event.id}${year}`;
  const byTable = groupBy(withInuring(snapshot, onRisk, date), (each) => each.table);
  return [...byTable].flatMap(([own, covers]) => {
    const columns = setting.columnsOf(own);
    const row = sameEventIn(columns, source)(event.row);
    return covers.flatMap((cover): ChangeRow[] => {
      // A participation's report is of the fund's own part, and any other of the whole loss.
      const part = Number(snapshot.find('participations', cover.id)?.share ?? 1);
      const amount = row === undefined ? 0 : part * coveredLoss(columns, row, cover);
      const loss = moneyText(fromNumber(amount), cover.currency);
      const cells = {
        contract: cover.id,
        event: name,
        event_date: date,
        reported_date: date,
        loss,
      };
      const bond = snapshot.find('bonds', cover.id);
      return [{ kind: 'losses', cells }, ...(bond ? writeDownRows(setting, bond, name, loss) : [])];
    });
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
