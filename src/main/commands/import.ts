import { basename } from 'node:path';
import { z } from 'zod';
import { groupBy } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import type { FactSet } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { Edit } from '../book/fact-log';
import { CHANGED, isRefusedFor } from '../book/storage-errors';
import { SPECS } from '../import/columns';
import { importJobs } from '../import/jobs';
import { type Memory, memoryOf, remember } from '../import/memory';
import { editsOf, gradeParts } from '../import/grading/plan';
import { namesIn } from '../import/names';
import { obstaclesOf, type Preview, previewOf } from '../import/preview';
import type { Context } from '../session/context';
import { command, day, filePath, filledText } from './command';
import { choice, choicesOfSettings, rowKind, settings } from './import-choices';
import { effectOf, idleWarnings } from './import-effect';

const MOST_TRIES = 3;
const TELLING_NAMES = [
  'classes',
  'contracts',
  'reinsurance',
  'participations',
  'bonds',
  'traded',
] as const;

const importInput = z.strictObject({
  file: filePath.optional(),
  /** Rows pasted from a spreadsheet, in place of a file. */
  text: z.string().optional(),
  kind: rowKind.optional(),
  kinds: z.record(z.string(), z.array(rowKind)).optional(),
  also: z.array(rowKind).optional(),
  sheet: filledText.optional(),
  encoding: filledText.optional(),
  ...settings.shape,
  openingDate: day.optional(),
  choices: z.array(choice).optional(),
  forget: z.boolean().optional(),
});

const applyInput = importInput.extend({
  reason: filledText.optional(),
  /** That of the preview which the user saw. The import is refused if it would now differ. */
  fingerprint: z.string().optional(),
});

function checkStillOpen({ session }: Context, book: Book): void {
  if (session.book === book) return;
  throw new Refusal({ cause: 'Another book was opened meanwhile.', remedy: 'Import again.' });
}

async function plan(
  context: Context,
  { file, text, ...options }: z.output<typeof importInput>,
): Promise<{ book: Book; preview: Preview; edits: Edit[]; memory: Memory }> {
  const { session, report, signal } = context;
  const { book } = session;
  const path = file?.permitted(context);
  const source = path === undefined ? { text: text ?? '' } : { path };
  const request = {
    source,
    options: { ...options, choices: [...choicesOfSettings(options), ...(options.choices ?? [])] },
    memory: memoryOf(book),
    base: book.snapshot().settings.currency,
    names: Object.fromEntries(TELLING_NAMES.map((list) => [list, namesIn(book.snapshot(), list)])),
  };
  const { mayBlock, workers } = session.host;
  const reading = mayBlock
    ? await (
        await importJobs.read.load()
      )(request, report)
    : await workers.run(importJobs.read, request, { report, signal });
  checkStillOpen(context, book);
  report({ label: 'Checking the rows', done: 0.8 });
  const parts = gradeParts(book, reading.parts);
  const edits = editsOf(parts);
  const name = path === undefined ? 'Pasted rows' : basename(path);
  return { book, edits, memory: reading.memory, preview: previewOf(name, reading, parts, edits) };
}

function factsIn(edits: Edit[]): FactSet {
  const byKind = [...groupBy(edits, ({ kind }) => kind)];
  return Object.fromEntries(byKind.map(([kind, some]) => [kind, some.map(({ fact }) => fact)]));
}

function summaryOf({ source, parts }: Preview): string {
  const amounts = parts
    .filter(({ counts }) => counts.new + counts.changed > 0)
    .map(({ kind, counts }) => {
      const rows = formatCount(counts.new + counts.changed, 'row');
      return `${rows} of ${SPECS[kind].label.toLowerCase()}`;
    });
  return `Imported ${source}: ${amounts.join(', ') || "investors' details"}`;
}

interface Imported extends Preview {
  change: number | null;
  written: number;
  warnings: string[];
}

async function apply(
  context: Context,
  { reason, fingerprint, ...input }: z.output<typeof applyInput>,
): Promise<Imported> {
  const { session } = context;
  const { revision } = session.book;
  const { book, preview, edits, memory } = await plan(context, input);
  refuseAny(obstaclesOf(preview));
  if (fingerprint !== undefined && fingerprint !== preview.fingerprint) {
    throw new Refusal({
      place: preview.source,
      cause: 'The file or the book has changed since the preview.',
      remedy: 'Look at the new preview, and import again.',
    });
  }
  // Whoever saw the preview has seen these.
  const warnings = fingerprint === undefined ? await idleWarnings(context, factsIn(edits)) : [];
  checkStillOpen(context, book);
  context.report({ label: 'Writing the rows', done: 0.9 });
  const change = book.write(() => {
    if (book.revision !== revision) throw new Refusal({ place: book.path, ...CHANGED });
    remember(book, memory);
    if (edits.length === 0) return null;
    return book.facts.append(session.change(summaryOf(preview), reason), edits);
  });
  return { ...preview, change, written: edits.length, warnings };
}

export const importCommands = {
  /** What an import would do. Faults and questions are part of the answer, not a refusal. */
  'import.preview': command(
    importInput,
    async (context, input) => (await plan(context, input)).preview,
  ),

  /** The marks and the draft NAV that an import would move. Null unless it is sound, and adds a row. */
  'import.effect': command(importInput, async (context, input) => {
    const { preview, edits } = await plan(context, input);
    const isReady = edits.length > 0 && obstaclesOf(preview).length === 0;
    return isReady ? effectOf(context, factsIn(edits)) : null;
  }),

  /** Imports every row or none. `change` is null where the book already had them all. */
  'import.apply': command(applyInput, async (context, input) => {
    for (let tries = 1; ; tries += 1) {
      try {
        return await apply(context, input);
      } catch (error) {
        // Another program wrote first, perhaps these very rows. They are set against the book anew.
        if (tries === MOST_TRIES || !isRefusedFor(error, CHANGED)) throw error;
        context.session.catchUp();
      }
    }
  }),
};
