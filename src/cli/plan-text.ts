import { describeMessage } from '@domain/basics/refusal';
import type { Plan } from '@domain/what-if/plan';
import { CONSTRAINT_COLUMNS } from '@domain/what-if/plan-columns';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

export function planText({ horizon, summary, columns, lines, constraints, book }: Plan): string {
  const rows = lines.map(({ isTicked: _isTicked, isFixed: _isFixed, ...line }) => line);
  const shown = columns.filter(({ only, key }) => !only && !['cedant', 'side'].includes(key));
  const limits = constraints.map((each) => ({ ...each }));
  return [
    `${horizon} Amounts are at the fund’s share, in ${book.currency}.`,
    textTable(shown, rows),
    summary,
    ...(limits.length > 0 ? [textTable(CONSTRAINT_COLUMNS, limits)] : []),
  ].join('\n\n');
}

export function warnAbout({ book, refused, together }: Plan, terminal: Terminal): void {
  for (const caution of [...book.cautions, ...together.cautions]) terminal.warn(caution);
  for (const { name, errors } of refused) {
    for (const error of errors)
      terminal.warn(`"${name}" cannot be priced. ${describeMessage(error)}`);
  }
}
