import type { Command } from 'commander';
import { formatCount, formatDay } from '@domain/basics/format';
import { printNav, printNotices } from './nav-output';
import type { Printing } from './options';
import type { Terminal } from './terminal';

interface SignOptions extends Printing {
  date: string;
  by: string;
}

interface StrikeOptions extends SignOptions {
  acceptWarnings?: string;
  allDue?: boolean;
}

export function addStrike(program: Command, terminal: Terminal): void {
  program
    .command('strike')
    .description('strike the NAV of a day')
    .argument('<book>')
    .requiredOption('--date <day>', 'the day, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who strikes it')
    .option('--accept-warnings <reason>', 'why it may be struck despite its warnings')
    .option('--all-due', 'strike every date on the valuation calendar up to the day')
    .action(async (file: string, options: StrikeOptions) => {
      const { date, by, acceptWarnings } = options;
      await terminal.call('book.open', { file });
      if (!options.allDue) {
        const view = await terminal.call('nav.strike', { date, by, acceptWarnings });
        return printNav(terminal, options, view);
      }
      const struck = await terminal.call('nav.strikeDue', { upTo: date, by, acceptWarnings });
      for (const nav of struck) printNotices(terminal, nav);
      const dates = struck.map((nav) => nav.date);
      const text = `Struck ${formatCount(dates.length, 'NAV')} up to ${formatDay(date)}.`;
      terminal.print(options, { dates }, () => text);
    });
}

export function addApprove(program: Command, terminal: Terminal): void {
  program
    .command('approve')
    .description('approve, as a second person, the NAVs up to a day')
    .argument('<book>')
    .requiredOption('--date <day>', 'the last day approved, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who approves them')
    .action(async (file: string, options: SignOptions) => {
      const { date, by } = options;
      await terminal.call('book.open', { file });
      const approval = await terminal.call('nav.approve', { date, by });
      terminal.print(options, approval, () => `${by} approved the NAVs up to ${formatDay(date)}.`);
    });
}

export function addWithdraw(program: Command, terminal: Terminal): void {
  program
    .command('withdraw')
    .description('take back the latest struck NAV, which stays in the history')
    .argument('<book>')
    .requiredOption('--date <day>', 'its day, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who withdraws it')
    .requiredOption('--reason <text>', 'why')
    .action(async (file: string, options: SignOptions & { reason: string }) => {
      const { date, by, reason } = options;
      await terminal.call('book.open', { file });
      const withdrawn = await terminal.call('nav.withdraw', { date, by, reason });
      terminal.print(options, withdrawn, () => `Withdrew the NAV of ${formatDay(date)}.`);
    });
}
