import type { Command } from 'commander';
import { formatCount, formatDay } from '@domain/basics/format';
import { restatementTables } from '@main/reports/restatement';
import type { Restatement } from '@main/valuation/restating';
import type { Printing } from './options';
import { credentialsOf } from './people';
import type { Terminal } from './terminal';
import { blockText } from './text-table';

interface RestateOptions extends Printing {
  from: string;
  by: string;
  reason: string;
  dryRun?: boolean;
}

export function restatementText(restatement: Restatement, isDone: boolean): string {
  const { dates, moves } = restatement;
  const tables = restatementTables(restatement).filter(({ rows }) => rows.length > 0);
  const verb = isDone ? 'Restated' : 'This would restate';
  return [
    `${verb} ${formatCount(dates.length, 'NAV')}, of which ${moves.length} moved.`,
    ...tables.map(blockText),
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
