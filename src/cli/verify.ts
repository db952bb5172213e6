import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import { refuseAny } from '@domain/basics/refusal';
import type { Printing } from './options';
import type { Terminal } from './terminal';

export function addVerify(program: Command, terminal: Terminal): void {
  program
    .command('verify')
    .description('check the history and its signatures, and work out every struck NAV again')
    .argument('<book>')
    .action(async (file: string, options: Printing) => {
      await terminal.call('book.open', { file });
      const { errors, ...verified } = await terminal.call('book.verify', {});
      const { facts, strikes, signatures, restores = [] } = verified;
      refuseAny(errors);
      const counts = `${formatCount(facts, 'fact')} and ${formatCount(strikes, 'struck NAV')}`;
      const signed = signatures?.signed
        ? `, ${signatures.signed} of them signed by two people`
        : '';
      for (const note of [...(signatures?.notes ?? []), ...restores])
        terminal.warn(`Note: ${note}`);
      terminal.print(
        options,
        { ...verified, faults: errors },
        () => `Verified ${counts}${signed}.`,
      );
    });
}
