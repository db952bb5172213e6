import { type Command, Option } from 'commander';
import { formatNumber } from '@domain/basics/format';
import { type Printing, wholeNumber } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface BackupOptions extends Printing {
  make?: boolean;
  restore?: number;
}

export function addBackups(program: Command, terminal: Terminal): void {
  const restoring = new Option('--restore <number>', 'put this backup in place of the book');
  program
    .command('backups')
    .description("list a book's backups, make one, or restore one")
    .argument('<book>', 'the book, or one of its backups if the book itself will not open')
    .option('--make', 'make a backup now')
    .addOption(restoring.argParser(wholeNumber).conflicts('make'))
    .action(async (file: string, options: BackupOptions) => {
      await terminal.call('book.open', { file });
      if (options.make) await terminal.call('backups.make', {});
      if (options.restore !== undefined) {
        const { path } = await terminal.call('backups.restore', { number: options.restore });
        terminal.warn(`Restored ${path}. The book that it replaced is now the newest backup.`);
      }
      const list = await terminal.call('backups.list', {});
      const rows = list.backups.map(({ number, madeAt, occasion, bytes }) => [
        String(number),
        madeAt,
        occasion,
        formatNumber(bytes, 0),
      ]);
      const table = textTable(['Number', 'Made', 'Occasion', 'Bytes'], rows);
      terminal.print(options, list, () => `${list.folder}\n\n${table}`);
    });
}
