import { type Column, DAY, money, type Row } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import type { DailyMarks } from '@domain/holdings/marks';
import type { ReportDocument } from './document';

/** One long table for another system to read. Its headers are promises. */
export function ledger(
  title: string,
  settings: Settings,
  columns: Column[],
  rows: Row[],
): ReportDocument {
  const sections = [{ title, blocks: [{ kind: 'table' as const, columns, rows }] }];
  return { title, owner: settings.name, bare: true, sections };
}

/** A row for each day and a column for each position, in the position's own currency. */
export function dailyMarksLedger(
  { dates, positions }: DailyMarks,
  settings: Settings,
): ReportDocument {
  const columns: Column[] = [
    { key: 'date', label: 'date', format: DAY },
    ...positions.map(({ id, currency }, index) => ({
      key: String(index),
      label: `${id} (${currency})`,
      format: money(currency),
    })),
  ];
  const rows = dates.map((date, day) => ({
    date,
    ...Object.fromEntries(positions.map(({ values }, index) => [index, values[day]])),
  }));
  return ledger('Daily marks', settings, columns, rows);
}
