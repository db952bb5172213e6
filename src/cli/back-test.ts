import type { Command } from 'commander';
import { NOTHING_TO_COMPARE } from '@main/reports/back-test';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { sectionText } from './text-table';

interface BackTestOptions extends Printing {
  date: string;
  from?: string;
}

export function addBackTest(program: Command, terminal: Terminal): void {
  program
    .command('back-test')
    .description('set what was realised beside the marks that were carried')
    .argument('<book>')
    .requiredOption('--date <day>', 'the last day, as YYYY-MM-DD')
    .option('--from <day>', "the first day, if not that of the fund's year")
    .action(async (file: string, options: BackTestOptions) => {
      const { date, from } = options;
      await terminal.call('book.open', { file });
      const { sections, ...test } = await terminal.call('ledger.backTest', { date, from });
      if (test.status === 'draft') terminal.warn('This date is not struck, so this is a draft.');
      terminal.print(options, test, () =>
        test.all ? sections.flatMap(sectionText).join('\n\n') : NOTHING_TO_COMPARE,
      );
    });
}
