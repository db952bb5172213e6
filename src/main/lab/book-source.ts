import { formatCount, formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { LossTable } from '@domain/facts/types';
import { holdingDay, holdingsOn, premiumsOf } from '@domain/lab/cash-flow/holdings';
import type { FundLosses, TableLosses } from '@domain/lab/cash-flow/schema';
import type { TableSource } from '@domain/lab/cash-flow/table-years';
import type { Study } from '@domain/lab/study';
import type { Context } from '../session/context';
import type { Session } from '../session/session';
import { catalogueTables, checkIndustryTables, fundSourceOf } from './fund-source';

export type BookLosses = TableLosses | FundLosses;

export function bookLossesOf(study: Study): BookLosses | undefined {
  return study.study === 'cash-flow' && !('frequency' in study.losses) ? study.losses : undefined;
}

/** The loss tables that a study reads. It is refused if the open book lacks one. */
export function checkedTables(session: Session, study: Study): LossTable[] {
  if (study.study !== 'cash-flow' || 'frequency' in study.losses) return [];
  if ('table' in study.losses) return [tableOf(session, study.losses)];
  const tables = catalogueTables(session, study.losses);
  checkIndustryTables(study, tables);
  return tables;
}

/** What the open book has to give a study, with a sentence that says how it is used. */
export async function bookSourceOf(context: Context, losses: BookLosses): Promise<TableSource> {
  return 'table' in losses ? tableSourceOf(context.session, losses) : fundSourceOf(context, losses);
}

function tableSourceOf(session: Session, losses: TableLosses): TableSource {
  const table = tableOf(session, losses);
  const columns = session.book.tables.columns(table);
  const isOnceThrough = columns.layout === 'year' && !columns.weight;
  const years = isOnceThrough
    ? `Each year of the table "${table.name}" is run once.`
    : `The years are drawn from the table "${table.name}".`;
  if (losses.source === 'table') return { columns, basis: years };

  const snapshot = session.book.snapshot();
  const day = losses.date ?? holdingDay(snapshot, table.name, session.today());
  const holdings = holdingsOn(snapshot, table, day);
  const held = `${formatCount(holdings.length, 'contract')} in force on ${formatDay(day)}`;
  const basis = `${years} The losses are the fund’s share, in ${snapshot.settings.currency}, of ${held}, each taken as new for a whole year and before reinstatement premiums.`;
  return { columns, holdings, day, income: premiumsOf(holdings), basis };
}

function tableOf(session: Session, losses: TableLosses): LossTable {
  const name = losses.table;
  const day = ('date' in losses && losses.date) || session.today();
  const table = session.hasBook
    ? session.book.snapshot().inForce('loss-tables', name, day)
    : undefined;
  if (table) return table;
  throw new Refusal({
    field: 'losses.table',
    cause: session.hasBook
      ? `The book has no loss table named "${name}".`
      : `The loss table "${name}" is in a book, and none is open.`,
    remedy: session.hasBook
      ? 'Choose another, or import it.'
      : 'Open the book that has it (--book).',
  });
}
