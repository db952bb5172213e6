import { formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { TABLE_LIMITS } from './options';

export const FIRST_CAPACITY = 1 << 12;

/** A longer copy of a column. Memory that is never written to costs nothing, so it is generous. */
export function grown<Column extends Uint16Array | Uint32Array | Float64Array>(
  column: Column,
  length: number,
): Column {
  const longer = new (column.constructor as new (length: number) => Column)(length);
  longer.set(column);
  return longer;
}

/** The room to make for a table's events, once `count` of them fill what there is. */
export function roomAfter(count: number): number {
  if (count < TABLE_LIMITS.events) return Math.min(count * 8, TABLE_LIMITS.events);
  throw new Refusal({
    cause: `The table has more than ${formatNumber(TABLE_LIMITS.events, 0)} events.`,
    remedy: 'Leave out its smallest losses, or simulate fewer years.',
  });
}
