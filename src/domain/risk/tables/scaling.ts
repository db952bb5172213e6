// The manager's own view: a table with its losses scaled, by peril.
import type { TableColumns } from './columns';
import { allParts, withParts } from './parts';

/** A table that names no peril has one factor, for `undefined`. */
export function scaled(table: TableColumns, factorOf: (peril?: string) => number): TableColumns {
  const { parts } = table;
  if (!parts) {
    const times = (column: Float64Array): Float64Array =>
      column.map((amount) => amount * factorOf());
    if (table.layout === 'year') return { ...table, loss: times(table.loss) };
    const [loss, deviation, exposure] = [table.loss, table.deviation, table.exposure].map(times);
    return { ...table, loss, deviation, exposure };
  }
  const factors = parts.labels.map(({ peril }) => factorOf(peril));
  const times = (column: Float64Array): Float64Array =>
    column.map((amount, part) => amount * factors[parts.label[part]]);
  const [independent, correlated, exposure] = [
    parts.independent,
    parts.correlated,
    parts.exposure,
  ].map((column) => column && times(column));
  const own = { ...parts, loss: times(parts.loss), independent, correlated, exposure };
  return withParts({ ...table, parts: own }, allParts(parts));
}
