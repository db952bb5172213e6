import { type Command, Option } from 'commander';
import { remarkOnBackup } from '@domain/basics/backup-remark';
import { formatCount, formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { WHOLE } from '@domain/basics/table';
import type { NavVersion } from '@domain/facts/types';
import type { ResultOf } from '@main/commands';
import { type Printing, wholeNumber } from './options';
import { askFor } from './people';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface BackupOptions extends Printing {
  make?: boolean;
  restore?: number;
  dryRun?: boolean;
  by?: string;
  approvedBy?: string;
  reason?: string;
}

async function openBookOrBackup(terminal: Terminal, file: string): Promise<void> {
  try {
    await terminal.call('book.open', { file });
  } catch (error) {
    const message = error instanceof Refusal ? error.errors[0] : undefined;
    if (!message?.choices) throw error;
    terminal.warn(`${file}: ${message.cause}`);
    await terminal.call('backups.openNewest', { file });
  }
}

function describePreview({ gone, back, dropped }: ResultOf<'backups.previewRestore'>): string[] {
  const named = ({ date, version }: NavVersion): string => `${formatDay(date)} version ${version}`;
  const listed = (does: string, noun: string, items: string[]): string[] =>
    items.length === 0
      ? []
      : [`This ${does} ${formatCount(items.length, noun)}:`, ...items.map((item) => `  ${item}`)];
  return [
    ...listed('takes back', 'struck NAV', gone.map(named)),
    ...listed('brings back', 'struck NAV', back.map(named)),
    ...listed('drops', 'change', dropped),
  ];
}

async function restore(terminal: Terminal, options: BackupOptions): Promise<void> {
  const { restore: number, reason = '' } = options;
  const preview = await terminal.call('backups.previewRestore', { number });
  for (const line of describePreview(preview)) terminal.warn(line);
  const { newPassphrase, ...credentials } = await askFor(options, preview.signersNeeded > 0);
  const restored = await terminal.call('backups.restore', { number, reason, ...credentials });
  terminal.warn(
    `Restored ${restored.path}, which took back ${formatCount(preview.gone.length, 'struck NAV')}. ` +
      'Any book that it replaced is kept among the backups.',
  );
  for (const path of restored.reportsSetApart) terminal.warn(`Moved old reports to ${path}`);
  for (const path of restored.reportsBack) terminal.warn(`Moved reports back to ${path}`);
}

async function printPreview(terminal: Terminal, options: BackupOptions): Promise<void> {
  const preview = await terminal.call('backups.previewRestore', { number: options.restore });
  const text =
    describePreview(preview).join('\n') || 'This takes back no NAV, and drops no change.';
  terminal.print(options, preview, () => text);
}

async function printList(terminal: Terminal, options: Printing): Promise<void> {
  const list = await terminal.call('backups.list', {});
  const columns = [
    { key: 'number', label: 'Number', format: WHOLE },
    { key: 'madeAt', label: 'Made' },
    { key: 'occasion', label: 'Occasion' },
    { key: 'lastStruck', label: 'Last NAV' },
    { key: 'bytes', label: 'Bytes', format: WHOLE },
    { key: 'note', label: 'Note' },
  ];
  const rows = list.backups.map((backup) => ({ ...backup, note: remarkOnBackup(backup) }));
  const table = textTable(columns, rows);
  terminal.print(options, list, () => `${list.folder}\n\n${table}`);
  if (list.hint) terminal.warn(list.hint);
}

export function addBackups(program: Command, terminal: Terminal): void {
  const restoring = new Option('--restore <number>', 'put this backup in place of the book');
  program
    .command('backups')
    .description("list a book's backups, make one, or restore one")
    .argument('<book>', 'the book, even if it is missing or will not open')
    .option('--make', 'make a backup now')
    .addOption(restoring.argParser(wholeNumber).conflicts('make'))
    .option('--dry-run', 'only list what restoring it would take back')
    .option('--by <name>', 'who restores it')
    .option('--approved-by <name>', 'the second person, where the book has people')
    .option('--reason <text>', 'why it is restored')
    .action(async (file: string, options: BackupOptions, subcommand: Command) => {
      const restores = options.restore !== undefined;
      if (options.dryRun && !restores) subcommand.error('error: --dry-run needs --restore');
      if (restores && !options.dryRun && !(options.by && options.reason)) {
        subcommand.error('error: a restore needs --by and --reason');
      }
      if (options.make) {
        await terminal.call('book.open', { file });
        await terminal.call('backups.make', {});
      } else await openBookOrBackup(terminal, file);
      if (options.dryRun) return printPreview(terminal, options);
      if (restores) await restore(terminal, options);
      await printList(terminal, options);
    });
}
