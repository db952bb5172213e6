import type { Command } from 'commander';
import { printNav } from './nav-output';
import { type Printing, wholeNumber } from './options';
import type { Terminal } from './terminal';

interface NavOptions extends Printing {
  date: string;
  navVersion?: number;
}

export function addNav(program: Command, terminal: Terminal): void {
  program
    .command('nav')
    .description('show the struck NAV of a day, or a draft')
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .option('--nav-version <number>', 'a version that was restated since', wholeNumber)
    .action(async (file: string, options: NavOptions) => {
      await terminal.call('book.open', { file });
      const { date, navVersion: version } = options;
      printNav(terminal, options, await terminal.call('nav.on', { date, version }));
    });
}
