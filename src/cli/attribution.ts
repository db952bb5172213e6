import type { Command } from 'commander';
import { attributionSections } from '@main/reports/attribution';
import { type PeriodOptions, periodCommand } from './options';
import type { Terminal } from './terminal';
import { sectionText } from './text-table';

export function addAttribution(program: Command, terminal: Terminal): void {
  periodCommand(program, 'attribution')
    .description('show what made the return, by peril, instrument, cedant and deal')
    .action(async (file: string, options: PeriodOptions) => {
      const { date, from } = options;
      await terminal.call('book.open', { file });
      const result = await terminal.call('ledger.attribution', { date, from });
      if (result.status === 'draft') terminal.warn('This date is not struck, so this is a draft.');
      terminal.print(options, result, () =>
        attributionSections(result).flatMap(sectionText).join('\n\n'),
      );
    });
}
