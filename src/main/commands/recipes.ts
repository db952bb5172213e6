// The recipes that a book keeps, and the file in which they go to another.
import { basename } from 'node:path';
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { explainingWrite, replaceFile } from '../files/replace-file';
import { SPECS } from '../import/columns';
import { type Memory, memoryOf, NOTHING_REMEMBERED, remember } from '../import/memory';
import { readFileBytes } from '../sheets/read-sheets';
import { command, filePath, noInput } from './command';
import { choice, rowKind } from './import-choices';

const FORMAT = 'Perilbook recipes';
const sender = z.object({ broker: z.string(), letterhead: z.string(), fileName: z.string() });
const recipe = z.object({
  version: z.literal(3),
  source: z.string().optional(),
  kinds: z.array(rowKind).optional(),
  choices: z.array(
    choice.refine(
      (each) => !('heading' in each) || typeof each.heading !== 'string' || each.type === 'column',
    ),
  ),
  senders: z.array(sender),
});
const recipeFile = z.object({ format: z.literal(FORMAT), recipes: z.record(z.string(), recipe) });

/** A correction to one row holds that row's cells, which are not for another fund to see. */
function saveRecipes(path: string, memory: Memory): { path: string; count: number } {
  const recipes = Object.entries(memory).map(
    ([signature, kept]) =>
      [signature, { ...kept, choices: kept.choices.filter((each) => !('line' in each)) }] as const,
  );
  const text = JSON.stringify(
    { format: FORMAT, recipes: Object.fromEntries(recipes) },
    undefined,
    2,
  );
  explainingWrite(path, () => replaceFile(path, [`${text}\n`]));
  return { path, count: recipes.length };
}

async function recipesIn(path: string): Promise<Memory> {
  try {
    return recipeFile.parse(JSON.parse((await readFileBytes(path)).toString().trim())).recipes;
  } catch (error) {
    const notRecipes = {
      cause: 'This is not a file of recipes that this version can read.',
      remedy: 'Save it again from the other book.',
    };
    throw new Refusal({
      place: basename(path),
      ...(error instanceof Refusal ? error.errors[0] : notRecipes),
    });
  }
}

export const recipeCommands = {
  'recipes.list': command(noInput, ({ session }) =>
    Object.entries(memoryOf(session.book)).map(([signature, { source, kinds, choices }]) => {
      const read = kinds ?? [...new Set(choices.flatMap(({ kind }) => kind ?? []))];
      const holds =
        kinds?.length === 0 ? 'Left out' : read.map((kind) => SPECS[kind].label).join(', ');
      return { signature, source: source ?? '', holds, headings: signature.replaceAll('|', ', ') };
    }),
  ),

  /** One, or with no signature, all. */
  'recipes.save': command(
    z.strictObject({ file: filePath, signature: z.string().optional() }),
    (context, { file, signature }) => {
      const chosen = Object.entries(memoryOf(context.session.book)).filter(
        ([each]) => each === (signature ?? each),
      );
      return saveRecipes(file.permitted(context), Object.fromEntries(chosen));
    },
  ),

  /** Each replaces the book's own for the same headings. */
  'recipes.load': command(z.strictObject({ file: filePath }), async (context, { file }) => {
    const recipes = await recipesIn(file.permitted(context));
    const { book } = context.session;
    book.write(() => remember(book, recipes));
    return { count: Object.keys(recipes).length };
  }),

  'recipes.forget': command(
    z.strictObject({ signature: z.string() }),
    ({ session: { book } }, { signature }) => {
      book.write(() => remember(book, { [signature]: NOTHING_REMEMBERED }));
    },
  ),
};
