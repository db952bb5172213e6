import type { Command } from 'commander';
import { formatDay } from '@domain/basics/format';
import { addPair, type Printing } from './options';
import type { Terminal } from './terminal';

interface ScaleFlags extends Printing {
  effective: string;
  factor: [string, string][];
  correct?: boolean;
  reason?: string;
}

export function addScale(program: Command, terminal: Terminal): void {
  program
    .command('scale')
    .description('add a version of a loss table: the last one, with its losses scaled by peril')
    .argument('<book>')
    .argument('<table>')
    .requiredOption('--effective <day>', 'the first day that it values')
    .requiredOption('--factor <peril=factor>', 'such as us-hurricane=1.2, or all=1.1', addPair)
    .option('--correct', 'take the place of the version of that day')
    .option('--reason <text>', 'why, for the history')
    .action(async (file: string, name: string, flags: ScaleFlags) => {
      const { effective, correct, reason } = flags;
      const factors = Object.fromEntries(
        flags.factor.map(([peril, factor]) => [peril, Number(factor)]),
      );
      await terminal.call('book.open', { file });
      const result = await terminal.call('tables.scale', {
        name,
        effective,
        factors,
        correct,
        reason,
      });
      terminal.print(
        flags,
        result,
        () => `From ${formatDay(effective)}, "${name}" is ${result.table.source}.`,
      );
    });
}
