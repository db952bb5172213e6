import type { Command } from 'commander';
import { formatAmount, formatCount, formatDay, formatPercent } from '@domain/basics/format';
import type { Restatement } from '@main/valuation/restating';
import { printNav } from './nav-output';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface SignOptions {
  date: string;
  by: string;
  json?: boolean;
}

interface StrikeOptions extends SignOptions {
  acceptWarnings?: string;
  allDue?: boolean;
}

interface RestateOptions extends Omit<SignOptions, 'date'> {
  from: string;
  reason: string;
  dryRun?: boolean;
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

export function restatementText(restatement: Restatement, isDone: boolean): string {
  const { dates, moves, investors, currency } = restatement;
  const moveRows = moves.map(({ date, netAssets, error, material }) => [
    date,
    formatAmount(netAssets.struck, currency),
    formatAmount(netAssets.restated, currency),
    formatPercent(error),
    material ? 'yes' : 'no',
  ]);
  const owedRows = investors.map(({ investor, owed }) => [investor, formatAmount(owed, currency)]);
  const verb = isDone ? 'Restated' : 'This would restate';
  return [
    `${verb} ${formatCount(dates.length, 'NAV')}, of which ${moves.length} moved.`,
    textTable(['Date', 'As struck', 'Restated', 'Error', 'Material'], moveRows),
    textTable(['Investor', `Owed by the fund (${currency})`], owedRows),
  ].join('\n\n');
}

export function addRestate(program: Command, terminal: Terminal): void {
  program
    .command('restate')
    .description('strike new versions of the NAVs from a day on')
    .argument('<book>')
    .requiredOption('--from <day>', 'the first day, as YYYY-MM-DD')
    .requiredOption('--by <name>', 'who restates them')
    .requiredOption('--reason <text>', 'why')
    .option('--dry-run', 'show what would change, and strike nothing')
    .action(async (file: string, options: RestateOptions) => {
      const { from, by, reason, dryRun } = options;
      await terminal.call('book.open', { file });
      const restatement = dryRun
        ? await terminal.call('nav.previewRestatement', { from })
        : await terminal.call('nav.restate', { from, by, reason });
      terminal.print(options, restatement, () => restatementText(restatement, !dryRun));
    });
}
