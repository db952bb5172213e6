import { remembered } from '../basics/collections';
import { compareDays } from '../basics/day';
import type { Snapshot } from './snapshot';
import type { LossEvent } from './types';

const eventsBySnapshot = new WeakMap<Snapshot, LossEvent[]>();

function byDateAndName(a: LossEvent, b: LossEvent): number {
  return compareDays(a.date, b.date) || (a.event < b.event ? -1 : 1);
}

/** Oldest first, and then by name. One with no row of its own has the date of its first report. */
export function eventsOf(snapshot: Snapshot): readonly LossEvent[] {
  return remembered(eventsBySnapshot, snapshot, () => {
    const byName = new Map(snapshot.all('events').map((each) => [each.event, each]));
    for (const { event, eventDate } of snapshot.all('losses')) {
      if (!byName.has(event)) byName.set(event, { event, date: eventDate });
    }
    for (const { event, date } of snapshot.all('writedowns')) {
      if (event !== undefined && !byName.has(event)) byName.set(event, { event, date });
    }
    return [...byName.values()].sort(byDateAndName);
  });
}

export function eventNamed(snapshot: Snapshot, name: string): LossEvent | undefined {
  return eventsOf(snapshot).find(({ event }) => event === name);
}
