import { type Command, InvalidArgumentError } from 'commander';
import { refuseAny } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { ROW_KINDS } from '@main/import/columns';
import { AMOUNT_UNITS, BARE_RATES, DATE_ORDERS, DECIMAL_MARKS } from '@main/sheets/options';
import type { ImportOptions, Mapping } from '@main/import/options';
import { obstaclesOf, type Preview, type PreviewPart } from '@main/import/preview';
import { importTable, type TableFlags } from './import-table';
import { withTableOptions } from './loss-table';
import { choice, type Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

const LOSS_TABLE = 'loss-table';
const KINDS = [...ROW_KINDS, LOSS_TABLE];

interface Flags extends Omit<ImportOptions, 'kind' | 'mapping'>, TableFlags, Printing {
  as?: RowKind | typeof LOSS_TABLE;
  column?: Mapping;
  dryRun?: boolean;
  reason?: string;
  by?: string;
}

export function addImport(program: Command, terminal: Terminal): void {
  const command = program
    .command('import')
    .description('import a CSV file or a workbook: all of its rows, or none')
    .argument('<book>')
    .argument('<file>')
    .addOption(choice('--as <kind>', 'what the file holds, if its headings do not say', KINDS))
    .option('--dry-run', 'show what would be imported, and change nothing')
    .option('--sheet <name>', 'read only this sheet of a workbook')
    .addOption(choice('--date-order <order>', 'how to read 06/01/2024', DATE_ORDERS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--rates <form>', 'how to read rates that have no % sign', BARE_RATES))
    .addOption(choice('--amounts <unit>', 'the unit of amounts that name none', AMOUNT_UNITS))
    .option('--encoding <name>', 'the encoding of text that is not Unicode')
    .option(
      '--column <name=heading>',
      'take a column from this heading or letter, or from none',
      addColumn,
    )
    .option('--broker <name>', 'the broker, for prices that name none')
    .option('--date <date>', 'the date, for rows that have none')
    .option('--reason <text>', 'why, for the history')
    .option('--by <name>', 'who, for the history')
    .option('--name <name>', 'what contracts call a loss table');
  withTableOptions(command).action(async (book: string, file: string, flags: Flags) => {
    const { as: kind, name, years, summary, lossColumn } = flags;
    if (kind === LOSS_TABLE && name === undefined) {
      command.error('error: a loss table needs --name');
    }
    if (kind !== LOSS_TABLE && (name ?? years ?? summary ?? lossColumn) !== undefined) {
      command.error('error: --name, --years, --summary and --loss-column need --as loss-table');
    }
    terminal.user = flags.by ?? terminal.user;
    await terminal.call('book.open', { file: book });
    if (kind === LOSS_TABLE) await importTable(terminal, file, flags);
    else await importRows(terminal, file, kind, flags);
  });
}

function addColumn(text: string, mapping: Mapping = {}): Mapping {
  const [, name, heading] = /^(\w+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as in --column limit="Layer size".');
  return { ...mapping, [name]: heading || null };
}

async function importRows(
  terminal: Terminal,
  file: string,
  kind: RowKind | undefined,
  flags: Flags,
): Promise<void> {
  const { sheet, encoding, dateOrder, decimal, rates, amounts, broker, date, reason } = flags;
  const style = { encoding, dateOrder, decimal, rates, amounts };
  const input = { file, kind, mapping: flags.column, sheet, broker, date, ...style };
  const result = flags.dryRun
    ? { ...(await terminal.call('import.preview', input)), change: null }
    : await terminal.call('import.apply', { ...input, reason });
  refuseAny(obstaclesOf(result));

  const { source, parts, change } = result;
  for (const note of [...result.notes, ...parts.flatMap(({ notes }) => notes)]) terminal.warn(note);
  const summaries = parts.map(({ kind, sheet, counts }) => ({ kind, sheet, ...counts }));
  const document = { file: source, dryRun: Boolean(flags.dryRun), change, parts: summaries };
  terminal.print(flags, document, () => describe(result, Boolean(flags.dryRun)));
}

function describe({ parts }: Preview, isDryRun: boolean): string {
  const statuses = ['new', 'changed', 'unchanged', 'skipped'] as const;
  const rows = parts.map(({ kind, counts }) => [kind, ...statuses.map((s) => String(counts[s]))]);
  return [
    textTable(['Kind', 'New', 'Changed', 'Unchanged', 'Skipped'], rows),
    ...parts.flatMap(corrections),
    ...(isDryRun ? ['This was a dry run, and the book is unchanged.'] : []),
  ].join('\n');
}

function corrections({ kind, rows }: PreviewPart): string[] {
  return rows.flatMap(({ line, cells, was }) =>
    Object.entries(was).map(
      ([name, old]) => `${kind}, row ${line}: ${name} was "${old}", and is now "${cells[name]}".`,
    ),
  );
}
