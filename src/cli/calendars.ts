import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import type { Printing } from './options';
import type { Terminal } from './terminal';

export function addCalendars(program: Command, terminal: Terminal): void {
  program
    .command('calendars')
    .description('add the standard holiday calendars to a book that lacks them')
    .argument('<book>')
    .action(async (file: string, options: Printing) => {
      await terminal.call('book.open', { file });
      const { added } = await terminal.call('calendars.add', {});
      terminal.print(options, { added }, () =>
        added > 0 ? `Added ${formatCount(added, 'holiday')}.` : 'The book has them already.',
      );
    });
}
