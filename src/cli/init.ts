import type { Command } from 'commander';
import type { Printing } from './options';
import type { Terminal } from './terminal';

interface InitOptions extends Printing {
  name: string;
  currency: string;
}

export function addInit(program: Command, terminal: Terminal): void {
  program
    .command('init')
    .description('make a new book')
    .argument('<book>')
    .requiredOption('--name <name>', "the fund's name")
    .requiredOption('--currency <code>', 'its base currency, such as USD')
    .action(async (file: string, options: InitOptions) => {
      const { name, currency } = options;
      const made = await terminal.call('book.create', { file, name, currency });
      const { path, settings, warning } = made;
      if (warning) terminal.warn(`Warning: ${warning}`);
      terminal.print(options, { path, settings }, () => `Made ${path} for ${settings.name}.`);
    });
}
