import type { Command } from 'commander';
import { NOTHING_TO_COMPARE } from '@main/reports/back-test';
import { type PeriodOptions, periodCommand } from './options';
import type { Terminal } from './terminal';
import { sectionText } from './text-table';

export function addBackTest(program: Command, terminal: Terminal): void {
  periodCommand(program, 'back-test')
    .description('set what was realised beside the marks that were carried')
    .action(async (file: string, options: PeriodOptions) => {
      const { date, from } = options;
      await terminal.call('book.open', { file });
      const { sections, ...test } = await terminal.call('ledger.backTest', { date, from });
      if (test.status === 'draft') terminal.warn('This date is not struck, so this is a draft.');
      terminal.print(options, test, () =>
        test.all ? sections.flatMap(sectionText).join('\n\n') : NOTHING_TO_COMPARE,
      );
    });
}
