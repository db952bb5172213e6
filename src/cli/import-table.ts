import type { InputOf } from '@main/commands';
import { describeTable, tableOptionsIn } from './loss-table';
import type { Printing } from './options';
import type { Terminal } from './terminal';

export type TableFlags = Partial<Omit<InputOf<'tables.import'>, 'file'>> & Printing;

const OUTCOMES = { new: 'is new', changed: 'is replaced', unchanged: 'is unchanged' };

export async function importTable(
  terminal: Terminal,
  file: string,
  flags: TableFlags,
): Promise<void> {
  const { name = '', dryRun, reason } = flags;
  const { sheet, encoding, decimal, dateOrder, amounts } = flags;
  const style = { sheet, encoding, decimal, dateOrder, amounts };
  const input = { file, name, dryRun, reason, ...tableOptionsIn(flags), ...style };
  const result = await terminal.call('tables.import', input);
  const { table, outcome } = result;
  for (const warning of table.warnings ?? []) terminal.warn(warning);
  terminal.print(flags, result, () => {
    const line = `The loss table "${table.name}" ${OUTCOMES[outcome]}: ${describeTable(table)}.`;
    return dryRun ? `${line}\nThis was a dry run, and the book is unchanged.` : line;
  });
}
