// Writing reports. Only a commentary is written to the book.
import { z } from 'zod';
import { formatCount, formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { REPORT_KINDS, type ReportKind, takes } from '@domain/basics/reports';
import { commentaryOn, keepCommentary } from '../reports/factsheet/commentary';
import type { Letter } from '../reports/investors/letter';
import { bundled, filesIn } from '../reports/investors/post';
import { supersedeStrays } from '../reports/investors/strays';
import { expectPdf, saveDocuments } from '../reports/save';
import { checkTarget, fileTypeOf } from '../reports/target';
import { type Valuation, valuationOn } from '../reports/valuation';
import { command, day, filePath, filledText } from './command';
import { navVersion } from './nav';
import { contentsOf } from './report-contents';

/** About two pages. */
const LONGEST_COMMENTARY = 12_000;

const commentary = z
  .string()
  .trim()
  .max(LONGEST_COMMENTARY, `This is longer than ${formatCount(LONGEST_COMMENTARY, 'character')}`)
  .transform((text) => text.replace(/\r\n?/g, '\n'));

const reportRequest = z
  .strictObject({
    kind: z.enum(Object.keys(REPORT_KINDS) as ReportKind[]),
    date: day,
    from: day.optional(),
    version: navVersion,
    investor: filledText.optional(),
    commentary: commentary.optional(),
    file: filePath.optional(),
    /** For letters, one file each. */
    folder: filePath.optional(),
  })
  .refine(({ file, folder }) => !file !== !folder, 'Give either a file or a folder')
  .refine(({ kind, folder }) => !folder || takes(kind, 'investor'), 'Only letters go in a folder')
  .refine(({ from = '', date }) => from <= date, {
    path: ['from'],
    error: 'This is after the last day',
  });

type ReportRequest = z.output<typeof reportRequest>;

/** An investor is asked for by id, or else by number. */
function lettersAskedFor({ kind, date, investor }: ReportRequest, everyone: Letter[]): Letter[] {
  const byId = everyone.filter((letter) => investor === undefined || letter.investor === investor);
  const letters =
    byId.length > 0 ? byId : everyone.filter(({ reference }) => reference === investor);
  if (letters.length > 0) return letters;
  const who = investor ? `investor with the id "${investor}"` : 'investor';
  const did = kind === 'statements' ? "held shares in the fund's year to" : 'dealt on';
  throw new Refusal({
    cause: `No ${who} ${did} ${formatDay(date)}.`,
    remedy: investor ? 'Check the id and the date.' : 'Choose another date.',
  });
}

export const reportCommands = {
  'reports.commentary': command(z.strictObject({ date: day }), ({ session }, { date }) => ({
    text: commentaryOn(session.book, date),
  })),

  /** Blank text removes it. */
  'reports.keepCommentary': command(
    z.strictObject({ date: day, text: commentary }),
    ({ session }, { date, text }) => keepCommentary(session.book, date, text),
  ),

  /** `path` is the file, or the folder that holds them. `status` is that of the NAV, if it is of one. */
  'reports.save': command(reportRequest, async (context, request) => {
    const { kind, date, version, investor, file, folder } = request;
    const path = (file ?? folder)?.permitted(context) ?? '';
    const type = file ? fileTypeOf(path, REPORT_KINDS[kind].types) : 'pdf';
    if (file) checkTarget(path);
    if (type === 'pdf') expectPdf(context);

    let valued: Valuation | undefined;
    const valuation = async (): Promise<Valuation> =>
      (valued ??= await valuationOn(context, date, version));
    const contents = await contentsOf(context, kind, { ...request, type, valuation });
    const status = valued?.status;
    if (file || !Array.isArray(contents)) {
      const document = Array.isArray(contents)
        ? bundled(lettersAskedFor(request, contents))
        : contents;
      return {
        path,
        status,
        files: [path],
        superseded: await saveDocuments(context, [{ path, document }]),
      };
    }

    const asked = lettersAskedFor(request, contents);
    const ids = new Set(asked.map((letter) => letter.investor));
    // Named among everyone's, so that one investor's file never takes the name of another's.
    const files = filesIn(path, contents, date).filter((letter) => ids.has(letter.investor));
    const superseded = await saveDocuments(context, files);
    if (investor === undefined && status === 'struck') {
      const fund = (await valuation()).snapshot.settings.name;
      superseded.push(
        ...supersedeStrays(path, { fund, start: `${asked[0].document.title} ${date} ` }, files),
      );
    }
    return { path, status, files: files.map((saved) => saved.path), superseded };
  }),
};
