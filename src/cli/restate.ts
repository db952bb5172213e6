import type { Command } from 'commander';
import {
  formatAmount,
  formatCount,
  formatDay,
  formatMoney,
  formatPercent,
  formatPrice,
} from '@domain/basics/format';
import type { Restatement } from '@main/valuation/restating';
import type { Printing } from './options';
import { credentialsOf } from './people';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface RestateOptions extends Printing {
  from: string;
  by: string;
  reason: string;
  dryRun?: boolean;
}

export function restatementText(restatement: Restatement, isDone: boolean): string {
  const { dates, moves, shares, cash, currency } = restatement;
  const moveRows = moves.map(({ date, netAssets, error, material }) => [
    date,
    formatAmount(netAssets.struck, currency),
    formatAmount(netAssets.restated, currency),
    formatPercent(error),
    material ? 'yes' : 'no',
  ]);
  const cashRows = cash.map((row) => [row.investor, row.date, formatMoney(row.owed, row.currency)]);
  const shareRows = shares.map((row) => [
    row.investor,
    row.date,
    row.class,
    formatPrice(row.change),
  ]);
  const verb = isDone ? 'Restated' : 'This would restate';
  return [
    `${verb} ${formatCount(dates.length, 'NAV')}, of which ${moves.length} moved.`,
    textTable(['Date', 'As struck', 'Restated', 'Error', 'Material'], moveRows),
    ...(cash.length > 0
      ? [textTable(['Investor', 'Paid on', 'Cash owed by the fund'], cashRows)]
      : []),
    ...(shares.length > 0
      ? [textTable(['Investor', 'Dealt', 'Class', 'Shares corrected'], shareRows)]
      : []),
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
        : await terminal.call('nav.restate', {
            from,
            reason,
            ...(await credentialsOf(terminal, by)),
          });
      terminal.print(options, restatement, () => restatementText(restatement, !dryRun));
    });

  program
    .command('leave')
    .description('decide, for good, not to restate for the back-dated rows entered so far')
    .argument('<book>')
    .requiredOption('--by <name>', 'who decides')
    .requiredOption('--reason <text>', 'why')
    .action(async (file: string, options: Omit<RestateOptions, 'from'>) => {
      const { by, reason } = options;
      await terminal.call('book.open', { file });
      const left = await terminal.call('nav.leaveUnrestated', {
        reason,
        ...(await credentialsOf(terminal, by)),
      });
      terminal.print(
        options,
        left,
        () => `The NAVs up to ${formatDay(left.date)} stay as they were struck.`,
      );
    });
}
