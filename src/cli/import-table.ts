import type { InputOf } from '@main/commands';
import { type ColumnFlags, columnOptionsIn } from './import-columns';
import { describeTable, tableOptionsIn } from './loss-table';
import type { Printing } from './options';
import type { Terminal } from './terminal';

export type TableFlags = Partial<Omit<InputOf<'tables.import'>, 'file' | 'choices'>> &
  ColumnFlags &
  Printing;

const OUTCOMES = {
  new: 'is new',
  version: 'has a new version',
  changed: 'is corrected',
  unchanged: 'is unchanged',
};

async function offerToJoin(terminal: Terminal, name: string): Promise<void> {
  const others = await terminal.call('tables.overlapping', { name });
  if (others.length === 0) return;
  const names = others.map((other) => `"${other.name}"`).join(', ');
  terminal.warn(
    `"${name}" seems to have the same events as ${names}. If one model simulated them, import each with the same --catalogue, so that the risk has them meet the same storms.`,
  );
}

export async function importTable(
  terminal: Terminal,
  file: string,
  flags: TableFlags,
): Promise<void> {
  const { name = '', dryRun, reason, catalogue, industry } = flags;
  const { sheet, encoding, decimal, dateOrder, amounts } = flags;
  const style = { sheet, encoding, decimal, dateOrder, amounts };
  const input = {
    file,
    name,
    dryRun,
    reason,
    catalogue,
    industry,
    ...tableOptionsIn(flags),
    ...style,
    ...columnOptionsIn(flags),
    effective: flags.effective,
    correct: flags.correct,
    forget: flags.forget,
  };
  const result = await terminal.call('tables.import', input);
  const { table, outcome } = result;
  for (const warning of table.warnings ?? []) terminal.warn(warning);
  if (!dryRun && table.catalogue === undefined) await offerToJoin(terminal, table.name);
  terminal.print(flags, result, () => {
    const line = `The loss table "${table.name}" ${OUTCOMES[outcome]}: ${describeTable(table)}.`;
    return dryRun ? `${line}\nThis was a dry run, and the book is unchanged.` : line;
  });
}
