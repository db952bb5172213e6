import { formatNumber, formatPercent } from '@domain/basics/format';
import type { Cell, Format } from '@domain/basics/table';
import type { AmountFormat } from '@main/lab/report/units';

export function cellText(cell: Cell, format?: Format): string {
  if (typeof cell !== 'number') return cell ?? '';
  if (format?.type === 'percent') return formatPercent(cell, format.places);
  const places = format?.type === 'number' ? format.places : undefined;
  return formatNumber(cell, places ?? String(cell).split('.').at(1)?.length ?? 0);
}

/** What an amount is counted in. Other figures have none. */
export function unitOf(format?: Format | AmountFormat): string {
  return format && 'unit' in format ? format.unit : '';
}
