import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { formatCount } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Printing } from './options';
import type { Terminal } from './terminal';
import { textTable } from './text-table';

interface Flags extends Printing {
  save?: string;
  load?: string;
  only?: string;
}

const COLUMNS = [
  { key: 'source', label: 'Made for' },
  { key: 'holds', label: 'Holds' },
  { key: 'headings', label: 'Headings' },
];

export function addRecipes(program: Command, terminal: Terminal): void {
  program
    .command('recipes')
    .description(
      'list the recipes by which a book reads files, save them, or load those of another',
    )
    .argument('<book>')
    .option('--save <file>', 'write them to a new .json file')
    .option('--only <name>', 'save only the one that was made for this file')
    .option('--load <file>', "add a file's recipes to the book")
    .action(async (book: string, flags: Flags) => {
      const { save, load, only } = flags;
      await terminal.call('book.open', { file: book });
      if (load) {
        const { count } = await terminal.call('recipes.load', { file: load });
        terminal.warn(`Loaded ${formatCount(count, 'recipe')}.`);
      }
      const recipes = await terminal.call('recipes.list', {});
      if (!save) return terminal.print(flags, { recipes }, () => textTable(COLUMNS, recipes));

      const signature = recipes.find(({ source }) => source === only)?.signature;
      if (only && !signature)
        throw new Refusal({
          cause: `No recipe was made for "${only}".`,
          remedy: 'List them without --save.',
        });
      if (existsSync(save))
        throw new Refusal({
          place: save,
          cause: 'A file of this name exists already.',
          remedy: 'Choose another name.',
        });
      const saved = await terminal.call('recipes.save', { file: save, signature });
      terminal.print(
        flags,
        saved,
        () => `Wrote ${formatCount(saved.count, 'recipe')} to ${saved.path}.`,
      );
    });
}
