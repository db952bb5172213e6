import type { Command } from 'commander';
import { unique } from '@domain/basics/collections';
import { formatDay, formatFirstFew } from '@domain/basics/format';
import { describeMessage, refuseAny } from '@domain/basics/refusal';
import { titled } from '@domain/basics/spelling';
import { money, WHOLE } from '@domain/basics/table';
import { DECIMAL_MARKS } from '@domain/basics/written-number';
import type { RowKind } from '@domain/facts/types';
import type { InputOf } from '@main/commands';
import type { ImportImpact } from '@main/commands/import-effect';
import { ROW_KINDS } from '@main/import/columns';
import { AMOUNT_UNITS, BARE_RATES, DATE_ORDERS } from '@main/sheets/options';
import { PENCE } from '@main/import/options';
import { obstaclesOf, type Preview, type PreviewPart } from '@main/import/preview';
import { type ChoiceFlags, choicesOf, withChoiceOptions } from './import-choices';
import { importTable, type TableFlags } from './import-table';
import { tableOptionsIn, withTableOptions } from './loss-table';
import { choice, type Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

const LOSS_TABLE = 'loss-table';
const MOST_NOTICES_PRINTED = 20;
const KINDS = [...ROW_KINDS, LOSS_TABLE];

type Settings = Pick<InputOf<'import.preview'>, 'rates' | 'pence' | 'quoted' | 'broker' | 'date'>;

interface Flags extends Settings, ChoiceFlags, TableFlags, Printing {
  as?: RowKind | typeof LOSS_TABLE;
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
    .option('--dry-run', 'show what would be imported and what it would move, and change nothing')
    .option('--sheet <name>', 'read only this sheet of a workbook')
    .addOption(choice('--date-order <order>', 'how to read 06/01/2024', DATE_ORDERS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--rates <form>', 'how to read rates that have no % sign', BARE_RATES))
    .addOption(choice('--amounts <unit>', 'the unit of amounts that name none', AMOUNT_UNITS))
    .option('--encoding <name>', 'the encoding of text that is not Unicode')
    .addOption(choice('--pence <what>', 'what to do with figures marked as pence or cents', PENCE))
    .option('--quoted <way>', 'how columns of exchange rates are quoted: per-EUR, in-USD or mixed')
    .option('--broker <name>', 'the broker of these prices')
    .option('--date <date>', 'the date of these prices, or of rows that have none')
    .option('--reason <text>', 'why, for the history')
    .option('--by <name>', 'who, for the history')
    .option('--name <name>', 'what contracts call a loss table')
    .option('--catalogue <name>', 'the catalogue whose events a loss table shares with others')
    .option('--industry', "a loss table holds the whole market's loss")
    .option('--effective <day>', 'a loss table is a new version from this day')
    .option('--correct', 'a loss table takes the place of a version that was wrong');
  withTableOptions(withChoiceOptions(command)).action(
    async (book: string, file: string, flags: Flags) => {
      const { as: kind, name } = flags;
      if (kind === LOSS_TABLE && name === undefined) {
        command.error('error: a loss table needs --name');
      }
      const forTables = [
        name,
        flags.catalogue,
        flags.industry,
        flags.effective,
        flags.correct,
        ...Object.values(tableOptionsIn(flags)),
      ];
      if (kind !== LOSS_TABLE && forTables.some((value) => value !== undefined)) {
        command.error("error: --name, --years and a table's other options need --as loss-table");
      }
      terminal.user = flags.by ?? terminal.user;
      await terminal.call('book.open', { file: book });
      if (kind === LOSS_TABLE) await importTable(terminal, file, flags);
      else await importRows(terminal, file, kind, flags);
    },
  );
}

async function importRows(
  terminal: Terminal,
  file: string,
  kind: RowKind | undefined,
  flags: Flags,
): Promise<void> {
  const { sheet, encoding, dateOrder, decimal, rates, amounts, pence, quoted, broker, date } =
    flags;
  const style = { encoding, dateOrder, decimal, rates, amounts, pence, quoted };
  const input = { file, kind, sheet, broker, date, ...style, ...choicesOf(flags) };
  const isDryRun = Boolean(flags.dryRun);
  const result = isDryRun
    ? { ...(await terminal.call('import.preview', input)), change: null, warnings: [] }
    : await terminal.call('import.apply', { ...input, reason: flags.reason });
  refuseAny(obstaclesOf(result));
  const effect = isDryRun ? await terminal.call('import.effect', input) : null;

  const { source, parts, change, notices } = result;
  const notes = unique([...result.notes, ...notesOnEncoding(result), ...parts.flatMap(notesOf)]);
  const warnings = [
    ...notices.map(describeMessage),
    ...result.cautions,
    ...(effect ?? result).warnings,
  ];
  const more = notices.length - MOST_NOTICES_PRINTED;
  const printed =
    more > 0
      ? warnings.toSpliced(MOST_NOTICES_PRINTED, more, `And ${more} more, which --json lists.`)
      : warnings;
  for (const line of [...notes, ...printed]) terminal.warn(line);
  const summaries = parts.map(({ kind, sheet, counts }) => ({ kind, sheet, ...counts }));
  const document = {
    file: source,
    dryRun: isDryRun,
    change,
    parts: summaries,
    notes,
    warnings,
    effect,
  };
  terminal.print(flags, document, () => describe(result, effect, isDryRun));
}

function notesOnEncoding({ encoding }: Preview): string[] {
  if (!encoding) return [];
  return [
    `The text is read as ${encoding.name} (--encoding names another): ${formatFirstFew(encoding.words)}.`,
  ];
}

function notesOf({ notes, choices, offers }: PreviewPart): string[] {
  const remembered = choices.filter(({ isRemembered }) => isRemembered).map(({ text }) => text);
  return [
    ...(remembered.length > 0
      ? [`As you said of these headings before (--forget drops it): ${remembered.join('; ')}.`]
      : []),
    ...notes,
    ...offers.map((kind) => `The sheet could give ${kind} too, with --also ${kind}.`),
  ];
}

function describeEffect({ date, currency, marks, nav, gaps }: ImportImpact): string[] {
  const rows = [...marks, ...(nav ? [{ ...nav, id: 'Draft NAV' }] : [])];
  const format = money(currency);
  const columns = [
    { key: 'id', label: `On ${formatDay(date)}, in ${currency}` },
    { key: 'before', label: 'Now', format },
    { key: 'after', label: 'With this file', format },
    { key: 'change', label: 'Change', format },
  ];
  return [
    ...(rows.length > 0 ? ['', textTable(columns, rows)] : []),
    ...(marks.length + gaps.length === 0 ? [`No mark would move on ${formatDay(date)}.`] : []),
    ...gaps.map((gap) => `Not valued: ${gap}`),
  ];
}

function describe({ parts }: Preview, effect: ImportImpact | null, isDryRun: boolean): string {
  const statuses = ['new', 'changed', 'unchanged', 'skipped'] as const;
  const columns = statuses.map((key) => ({ key, label: titled(key), format: WHOLE }));
  const rows = parts.map(({ kind, counts }) => ({ kind, ...counts }));
  return [
    textTable([{ key: 'kind', label: 'Kind' }, ...columns], rows),
    ...parts.flatMap(corrections),
    ...(effect ? describeEffect(effect) : []),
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
