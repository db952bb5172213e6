import { formatNumber, formatPercent } from '@domain/basics/format';
import type { Cell, Format } from '@main/reports/document';

export function cellText(cell: Cell, format?: Format): string {
  if (typeof cell !== 'number') return cell ?? '';
  if (format?.type === 'percent') return formatPercent(cell, format.places);
  const places = format?.type === 'number' ? format.places : undefined;
  return formatNumber(cell, places ?? String(cell).split('.').at(1)?.length ?? 0);
}
