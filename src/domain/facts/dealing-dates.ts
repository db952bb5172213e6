// Many funds date an order the first of a month, and deal it at the NAV of the evening before.
import { remembered } from '../basics/collections';
import { addDays, type Day } from '../basics/day';
import { openingDateOf } from './opening-date';
import type { Snapshot } from './snapshot';
import type { Dealing, FactOf, FactSet, Kind } from './types';

const dealtViews = new WeakMap<Snapshot, Snapshot>();
const writtenOrders = new WeakMap<Dealing, Dealing>();

/** The day of the NAV that an order of `date` deals at. A take-on's opening date has no dealing. */
export function dealingDayOf(snapshot: Snapshot, date: Day): Day {
  if (!date.endsWith('-01')) return date;
  const monthEnd = addDays(date, -1);
  const isMoved =
    snapshot.policyOn(monthEnd).dealsAtMonthEnd && monthEnd !== openingDateOf(snapshot);
  return isMoved ? monthEnd : date;
}

function moved(snapshot: Snapshot, order: Dealing): Dealing {
  const date = dealingDayOf(snapshot, order.date);
  if (date === order.date) return order;
  const hasCash = order.type === 'subscription' || order.type === 'redemption';
  // Its cash still moves on its own date.
  const dealt = {
    ...order,
    date,
    settleDate: hasCash ? (order.settleDate ?? order.date) : undefined,
  };
  writtenOrders.set(dealt, order);
  return dealt;
}

/** The book with its orders, gates and swings dated on the days of the NAVs that they deal at. */
export function asDealt(snapshot: Snapshot): Snapshot {
  const policies = [...snapshot.all('settings'), ...snapshot.all('policies')];
  if (!policies.some(({ dealsAtMonthEnd }) => dealsAtMonthEnd)) return snapshot;
  return remembered(dealtViews, snapshot, () => {
    const redated: FactSet = {
      dealing: snapshot.all('dealing').map((order) => moved(snapshot, order)),
      'dealing-days': snapshot.all('dealing-days').map((day) => ({
        ...day,
        date: dealingDayOf(snapshot, day.date),
        carryTo: day.carryTo && dealingDayOf(snapshot, day.carryTo),
      })),
    };
    const all = <K extends Kind>(kind: K): readonly FactOf[K][] =>
      redated[kind] ?? snapshot.all(kind);
    return snapshot.reading({ all });
  });
}

/** The book's own row, for an order from `asDealt`. */
export function asWritten(order: Dealing): Dealing {
  return writtenOrders.get(order) ?? order;
}
