import { formatCount, formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { LossTable } from '@domain/facts/types';
import { holdingDay, holdingsOn } from '@domain/lab/cash-flow/holdings';
import type { TableLosses } from '@domain/lab/cash-flow/schema';
import type { TableSource } from '@domain/lab/cash-flow/table-years';
import type { Study } from '@domain/lab/study';
import type { Session } from '../session/session';

export function tableLossesOf(study: Study): TableLosses | undefined {
  return study.study === 'cash-flow' && 'table' in study.losses ? study.losses : undefined;
}

/** What the open book has to give a study, with a sentence that says how it is used. */
export function tableSourceOf(
  session: Session,
  losses: TableLosses,
  near = session.today(),
): TableSource {
  const table = tableNamed(session, losses.table, ('date' in losses && losses.date) || near);
  const columns = session.book.tables.columns(table);
  const isOnceThrough = columns.layout === 'year' && !columns.weight;
  const years = isOnceThrough
    ? `Each year of the table "${table.name}" is run once.`
    : `The years are drawn from the table "${table.name}".`;
  if (losses.source === 'table') return { columns, basis: years };

  const snapshot = session.book.snapshot();
  const day = losses.date ?? holdingDay(snapshot, table.name, near);
  const holdings = holdingsOn(snapshot, table, day);
  const held = `${formatCount(holdings.length, 'contract')} in force on ${formatDay(day)}`;
  const basis = `${years} The losses are the fund’s share, in ${snapshot.settings.currency}, of ${held}, each taken as new for a whole year and before reinstatement premiums.`;
  return { columns, holdings, day, basis };
}

export function tableNamed(session: Session, name: string, day = session.today()): LossTable {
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
