import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { Refusal } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { ROW_KINDS } from '@main/import/columns';
import { choice, type Printing } from './options';
import type { Terminal } from './terminal';

interface Flags extends Printing {
  as?: RowKind;
  blank?: boolean;
  force?: boolean;
}

export function addExport(program: Command, terminal: Terminal): void {
  program
    .command('export')
    .description("write a book's rows to a .xlsx or .csv file that imports again")
    .argument('<book>')
    .argument('<file>')
    .addOption(choice('--as <kind>', 'only this kind, as a .csv file needs', ROW_KINDS))
    .option('--blank', 'write a template with no rows')
    .option('--force', 'replace the file if there is one')
    .action(async (book: string, file: string, flags: Flags) => {
      if (!flags.force && existsSync(file)) {
        const remedy = 'Choose another name, or replace it with --force.';
        throw new Refusal({ place: file, cause: 'A file of this name exists already.', remedy });
      }
      await terminal.call('book.open', { file: book });
      const saved = await terminal.call('rows.export', {
        file,
        kind: flags.as,
        blank: flags.blank,
      });
      terminal.print(flags, saved, () => `Wrote ${saved.path}.`);
    });
}
