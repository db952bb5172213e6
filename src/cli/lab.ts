import type { Command } from 'commander';
import { withUnitsSaid } from '@main/lab/report/units';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { sectionText } from './text-table';

interface LabOptions extends Printing {
  book?: string;
  out?: string;
}

export function addLab(program: Command, terminal: Terminal): void {
  program
    .command('lab')
    .description('run a study of the cover lab')
    .argument('<study>', 'a JSON file')
    .option('--book <book>', 'the book that holds the loss table, if the study uses one')
    .option('--out <file>', 'also write the results and inputs, as .pdf or .xlsx')
    .action(async (file: string, options: LabOptions) => {
      const study = await terminal.call('lab.open', { file });
      if (options.book) await terminal.call('book.open', { file: options.book });
      const { result, sections } = await terminal.call('lab.run', { study });
      if (options.out) await terminal.call('lab.export', { study, file: options.out });
      terminal.print(options, result, () =>
        sections.map(withUnitsSaid).flatMap(sectionText).join('\n\n'),
      );
    });
}
