import type { Command } from 'commander';
import { formatCount, formatDay } from '@domain/basics/format';
import type { Printing } from './options';
import type { Terminal } from './terminal';

export function addCalendars(program: Command, terminal: Terminal): void {
  program
    .command('calendars')
    .description('add the standard holiday calendars to a book that lacks them')
    .argument('<book>')
    .option('--correct', 'also open the Good Fridays on which the US bond market trades')
    .action(async (file: string, options: Printing & { correct?: boolean }) => {
      await terminal.call('book.open', { file });
      const removed = options.correct ? (await terminal.call('calendars.correct', {})).removed : 0;
      const { added } = await terminal.call('calendars.add', {});
      const { wrong } = await terminal.call('calendars.offers', {});
      const lines = [
        added > 0 ? `Added ${formatCount(added, 'holiday')}.` : 'The book has them already.',
        removed > 0 && `Opened ${formatCount(removed, 'Good Friday')}.`,
        wrong.length > 0 &&
          `The book has the US bond market closed on ${wrong.map(formatDay).join(', ')}, when it is open. Add --correct to put that right.`,
      ];
      terminal.print(options, { added, removed, wrong }, () => lines.filter(Boolean).join('\n'));
    });
}
