import { basename } from 'node:path';
import { z } from 'zod';
import { formatCount } from '@domain/basics/format';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import type { Book } from '../book/book';
import type { Edit } from '../book/fact-log';
import { ROW_KINDS, SPECS } from '../import/columns';
import { rememberedMappings, rememberMapping } from '../import/mappings';
import { editsOf, gradeParts } from '../import/plan';
import { obstaclesOf, type Preview, previewOf } from '../import/preview';
import { AMOUNT_UNITS, BARE_RATES, DATE_ORDERS, DECIMAL_MARKS } from '../sheets/options';
import { tidy } from '../sheets/sheet';
import type { Context } from '../session/context';
import { command, day, filePath, filledText } from './command';
import { importJobs } from '../import/jobs';

export const rowKind = z.enum(ROW_KINDS);

const importInput = z.strictObject({
  file: filePath.optional(),
  /** Rows pasted from a spreadsheet, in place of a file. */
  text: z.string().optional(),
  kind: rowKind.optional(),
  sheet: filledText.optional(),
  encoding: filledText.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  rates: z.enum(BARE_RATES).optional(),
  amounts: z.enum(AMOUNT_UNITS).optional(),
  broker: filledText.transform(tidy).optional(),
  date: day.optional(),
  mapping: z.record(z.string(), z.union([z.int().min(0), z.string(), z.null()])).optional(),
});

const applyInput = importInput.extend({
  reason: filledText.optional(),
  /** That of the preview which the user saw. The import is refused if it would now differ. */
  fingerprint: z.string().optional(),
});

async function plan(
  context: Context,
  { file, text, ...options }: z.output<typeof importInput>,
): Promise<{ book: Book; preview: Preview; edits: Edit[] }> {
  const { session, report, signal } = context;
  const { book } = session;
  const path = file?.permitted(context);
  const source = path === undefined ? { text: text ?? '' } : { path };
  const request = { source, options, remembered: rememberedMappings(book) };
  const reading = await session.host.workers.run(importJobs.read, request, { report, signal });
  if (session.book !== book) {
    throw new Refusal({ cause: 'Another book was opened meanwhile.', remedy: 'Import again.' });
  }
  report({ label: 'Checking the rows', done: 0.8 });
  const parts = gradeParts(book, reading.parts);
  const edits = editsOf(parts);
  const name = path === undefined ? 'Pasted rows' : basename(path);
  return { book, edits, preview: previewOf(name, reading, parts, edits) };
}

function summaryOf({ source, parts }: Preview): string {
  const amounts = parts
    .filter(({ counts }) => counts.new + counts.changed > 0)
    .map(({ kind, counts }) => {
      const rows = formatCount(counts.new + counts.changed, 'row');
      return `${rows} of ${SPECS[kind].label.toLowerCase()}`;
    });
  return `Imported ${source}: ${amounts.join(', ')}`;
}

export const importCommands = {
  /** What an import would do. Faults and questions are part of the answer, not a refusal. */
  'import.preview': command(
    importInput,
    async (context, input) => (await plan(context, input)).preview,
  ),

  /** Imports every row or none. `change` is null where the book already had them all. */
  'import.apply': command(applyInput, async (context, { reason, fingerprint, ...input }) => {
    const { book, preview, edits } = await plan(context, input);
    refuseAny(obstaclesOf(preview));
    if (fingerprint !== undefined && fingerprint !== preview.fingerprint) {
      throw new Refusal({
        place: preview.source,
        cause: 'The file or the book has changed since the preview.',
        remedy: 'Look at the new preview, and import again.',
      });
    }
    const change = book.write(() => {
      if (input.mapping && preview.parts.length === 1) {
        rememberMapping(book, preview.parts[0], input.mapping);
      }
      if (edits.length === 0) return null;
      return book.facts.append(context.session.change(summaryOf(preview), reason), edits);
    });
    return { ...preview, change, written: edits.length };
  }),
};
