import { type Command, Option } from 'commander';
import { remarkOnBackup } from '@domain/basics/backup-remark';
import { formatCount } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { WHOLE } from '@domain/basics/table';
import { type Printing, wholeNumber } from './options';
import { askFor } from './people';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface BackupOptions extends Printing {
  make?: boolean;
  restore?: number;
  by?: string;
  approvedBy?: string;
  reason?: string;
}

async function openBookOrBackup(terminal: Terminal, file: string): Promise<void> {
  try {
    await terminal.call('book.open', { file });
  } catch (error) {
    const fault = error instanceof Refusal ? error.faults[0] : undefined;
    if (!fault?.choices) throw error;
    terminal.warn(`${file}: ${fault.cause}`);
    await terminal.call('backups.openNewest', { file });
  }
}

async function restore(terminal: Terminal, options: BackupOptions): Promise<void> {
  const { restore: number, reason = '' } = options;
  const { gone, signersNeeded } = await terminal.call('backups.previewRestore', { number });
  const { newPassphrase, ...credentials } = await askFor(options, signersNeeded > 0);
  const { path } = await terminal.call('backups.restore', { number, reason, ...credentials });
  terminal.warn(
    `Restored ${path}, which took back ${formatCount(gone.length, 'struck NAV')}. ` +
      'Any book that it replaced is now the newest backup.',
  );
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
}

export function addBackups(program: Command, terminal: Terminal): void {
  const restoring = new Option('--restore <number>', 'put this backup in place of the book');
  program
    .command('backups')
    .description("list a book's backups, make one, or restore one")
    .argument('<book>', 'the book, even if it is missing or will not open')
    .option('--make', 'make a backup now')
    .addOption(restoring.argParser(wholeNumber).conflicts('make'))
    .option('--by <name>', 'who restores it')
    .option('--approved-by <name>', 'the second person, where the book has people')
    .option('--reason <text>', 'why it is restored')
    .action(async (file: string, options: BackupOptions, subcommand: Command) => {
      const restores = options.restore !== undefined;
      if (restores && !(options.by && options.reason)) {
        subcommand.error('error: a restore needs --by and --reason');
      }
      if (options.make) {
        await terminal.call('book.open', { file });
        await terminal.call('backups.make', {});
      } else await openBookOrBackup(terminal, file);
      if (restores) await restore(terminal, options);
      await printList(terminal, options);
    });
}
