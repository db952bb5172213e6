import type { Command } from 'commander';
import type { RowKind } from '@domain/facts/types';
import { ROW_KINDS } from '@main/import/columns';
import { choice, type Printing } from './options';
import type { Terminal } from './terminal';

interface Flags extends Printing {
  as?: RowKind;
  blank?: boolean;
}

export function addExport(program: Command, terminal: Terminal): void {
  program
    .command('export')
    .description("write a book's rows to a .xlsx or .csv file that imports again")
    .argument('<book>')
    .argument('<file>')
    .addOption(choice('--as <kind>', 'only this kind, as a .csv file needs', ROW_KINDS))
    .option('--blank', 'write a template with no rows')
    .action(async (book: string, file: string, flags: Flags) => {
      await terminal.call('book.open', { file: book });
      const saved = await terminal.call('rows.export', {
        file,
        kind: flags.as,
        blank: flags.blank,
      });
      terminal.print(flags, saved, () => `Wrote ${saved.path}.`);
    });
}
