// The rows that an administrator would enter if a change really happened.
import { laterOf } from '../basics/day';
import { firstDayOf } from '../facts/evidence';
import type { ChangeRow, ScenarioChange, Setting } from './scenario';
import { eventRows } from './table-event';

const UNNAMED_EVENT = 'What-if event';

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
