import { addMonths, type Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import type { Buffer } from '../facts/types';

/** A contract's own buffer table, or with '' the book's, the earliest step first. */
export function bufferSteps(snapshot: Snapshot, contract: string): Buffer[] {
  return snapshot
    .about('buffers', contract)
    .toSorted((a, b) => (a.months ?? Infinity) - (b.months ?? Infinity));
}

/** The factor on an event's loss, from the position's own buffer table or else the book's. */
export function bufferFactor(snapshot: Snapshot, id: string, eventDate: Day, day: Day): Decimal {
  const own = bufferSteps(snapshot, id);
  const steps = own.length > 0 ? own : bufferSteps(snapshot, '');
  const step = steps.find(
    ({ months }) => months === undefined || day <= addMonths(eventDate, months),
  );
  return step?.factor ?? '1';
}
