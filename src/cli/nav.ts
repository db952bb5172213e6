import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import { printNav } from './nav-output';
import type { Terminal } from './terminal';

interface NavOptions {
  date: string;
  navVersion?: number;
  json?: boolean;
}

export function addNav(program: Command, terminal: Terminal): void {
  program
    .command('nav')
    .description('show the struck NAV of a day, or a draft')
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .option('--nav-version <number>', 'a version that was restated since', Number)
    .action(async (file: string, options: NavOptions) => {
      await terminal.call('book.open', { file });
      const { date, navVersion: version } = options;
      printNav(terminal, options, await terminal.call('nav.on', { date, version }));
    });
}

export function addVerify(program: Command, terminal: Terminal): void {
  program
    .command('verify')
    .description('check the history, and work out every struck NAV again')
    .argument('<book>')
    .action(async (file: string, options: { json?: boolean }) => {
      await terminal.call('book.open', { file });
      const verification = await terminal.call('book.verify', {});
      const { facts, strikes, faults } = verification;
      refuseAny(faults);
      const counts = `${formatCount(facts, 'fact')} and ${formatCount(strikes, 'struck NAV')}`;
      terminal.print(options, verification, () => `Verified ${counts}.`);
    });
}
