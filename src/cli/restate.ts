import type { Command } from 'commander';
import { formatAmount, formatCount, formatPercent } from '@domain/basics/format';
import type { Restatement } from '@main/valuation/restating';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface RestateOptions extends Printing {
  from: string;
  by: string;
  reason: string;
  dryRun?: boolean;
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
