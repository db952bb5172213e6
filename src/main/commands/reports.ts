// Writing reports. Nothing here writes to the book.
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { contractNotesOf } from '../reports/investors/contract-note';
import type { Letter } from '../reports/investors/letter';
import { bundled, filesIn } from '../reports/investors/post';
import { statementsOf } from '../reports/investors/statement';
import { supersedeStrays } from '../reports/investors/strays';
import { journalOf } from '../reports/journal';
import { dailyMarksLedger } from '../reports/ledger';
import { valuationPack } from '../reports/pack/pack';
import { scheduleOfPositions } from '../reports/pack/positions';
import { expectPdf, saveDocument, saveDocuments } from '../reports/save';
import { checkTarget, type FileType, fileTypeOf } from '../reports/target';
import { type Valuation, valuationOn } from '../reports/valuation';
import { factsheetOf } from '../what-if/factsheet';
import { type Command, command, day, filePath, filledText, type RequestedPath } from './command';
import type { Context } from '../session/context';
import { dayRange, markCommands } from './marks';
import { navVersion } from './nav';

const LEDGER_TYPES: FileType[] = ['csv', 'xlsx'];

/** The path, once it is known that a report could be written there. */
function target(context: Context, file: RequestedPath, types?: FileType[]): string {
  const path = file.permitted(context);
  const type = fileTypeOf(path, types);
  checkTarget(path);
  if (type === 'pdf') expectPdf(context);
  return path;
}

const letterRequest = z
  .strictObject({
    date: day,
    version: navVersion,
    investor: filledText.optional(),
    file: filePath.optional(),
    folder: filePath.optional(),
  })
  .refine(({ file, folder }) => !file !== !folder, 'Give either a file or a folder');

interface SavedLetters {
  /** The file, or the folder that holds them. */
  path: string;
  status: Valuation['status'];
  files: string[];
  superseded: string[];
}

/** Writes one investor's letter or everyone's: together in a file, or one each in a folder. */
function letterCommand(
  lettersOf: (valuation: Valuation) => Letter[],
  whatTheyDid: string,
): Command<z.input<typeof letterRequest>, SavedLetters> {
  return command(letterRequest, async (context, { date, version, investor, file, folder }) => {
    const oneFile = file && target(context, file, ['pdf']);
    const path = oneFile ?? folder?.permitted(context) ?? '';
    const valuation = await valuationOn(context, date, version);
    const everyone = lettersOf(valuation);
    const isWanted = (letter: Letter): boolean =>
      investor === undefined || letter.investor === investor;
    const letters = everyone.filter(isWanted);
    if (letters.length === 0) {
      const who = investor ? `investor with the id "${investor}"` : 'investor';
      throw new Refusal({
        cause: `No ${who} ${whatTheyDid} ${formatDay(date)}.`,
        remedy: investor ? 'Check the id and the date.' : 'Choose another date.',
      });
    }
    // Named among everyone's, so that one investor's file never takes the name of another's.
    const files = oneFile
      ? [{ path, document: bundled(letters) }]
      : filesIn(path, everyone, date).filter(isWanted);
    const superseded = await saveDocuments(context, files);
    const { status, snapshot } = valuation;
    if (!oneFile && investor === undefined && status === 'struck') {
      const start = `${letters[0].document.title} ${date} `;
      superseded.push(...supersedeStrays(path, { fund: snapshot.settings.name, start }, files));
    }
    return { path, status, files: files.map((saved) => saved.path), superseded };
  });
}

export const reportCommands = {
  /** The valuation pack as PDF or xlsx, or its schedule of positions as CSV. */
  'reports.pack': command(
    z.strictObject({ date: day, version: navVersion, file: filePath }),
    async (context, { date, version, file }) => {
      const path = target(context, file);
      const valuation = await valuationOn(context, date, version);
      const documentOf = fileTypeOf(path) === 'csv' ? scheduleOfPositions : valuationPack;
      const saved = await saveDocument(context, await documentOf(valuation, context), path);
      return { ...saved, status: valuation.status };
    },
  ),

  'reports.factsheet': command(
    z.strictObject({ date: day, file: filePath }),
    async (context, { date, file }) => {
      const path = target(context, file, ['pdf', 'xlsx']);
      const valuation = await valuationOn(context, date);
      const saved = await saveDocument(context, await factsheetOf(valuation, context), path);
      return { ...saved, status: valuation.status };
    },
  ),

  'reports.statements': letterCommand(statementsOf, "held shares in the fund's year to"),

  'reports.contractNotes': letterCommand(contractNotesOf, 'dealt on'),

  'reports.dailyMarks': command(dayRange.safeExtend({ file: filePath }), async (context, input) => {
    const path = target(context, input.file, LEDGER_TYPES);
    const marks = await markCommands['marks.daily'](context, { from: input.from, to: input.to });
    const { settings } = context.session.book.snapshot();
    return saveDocument(context, dailyMarksLedger(marks, settings), path);
  }),

  'reports.journal': command(
    z.strictObject({ from: day.optional(), to: day, file: filePath }),
    async (context, { from, to, file }) => {
      const path = target(context, file, LEDGER_TYPES);
      return saveDocument(context, await journalOf(context, from, to), path);
    },
  ),
};
