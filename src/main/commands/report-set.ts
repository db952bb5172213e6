// The reports that a book saves for each NAV, in a dated folder beside it.
import { join } from 'node:path';
import { z } from 'zod';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { originalOf } from '../book/backups';
import type { Book } from '../book/book';
import { makeFolder } from '../files/replace-file';
import type { ReportDocument } from '../reports/document';
import { contractNotesOf } from '../reports/investors/contract-note';
import { filesIn } from '../reports/investors/post';
import { statementsOf } from '../reports/investors/statement';
import { journalOf } from '../reports/journal';
import { valuationPack } from '../reports/pack/pack';
import { scheduleOfPositions } from '../reports/pack/positions';
import { saveDocuments } from '../reports/save';
import { trialBalanceReport } from '../reports/trial-balance';
import { type Valuation, valuationOn } from '../reports/valuation';
import type { DocumentFile } from '../reports/writers/write-files';
import type { Context } from '../session/context';
import { pause } from '../valuation/pause';
import { factsheetOf } from '../what-if/factsheet';
import { command, day, noInput } from './command';

/** Gives a report's files, with their paths inside the NAV's folder. */
type Maker = (valuation: Valuation, context: Context) => DocumentFile[] | Promise<DocumentFile[]>;

/** In the names of the folder and of its files, so that one version is not mailed for another. */
function labelOf({ nav, strike }: Valuation): string {
  return strike && strike.version > 1 ? `${nav.date} version ${strike.version}` : nav.date;
}

function oneFile(
  title: string,
  type: string,
  make: (valuation: Valuation, context: Context) => ReportDocument | Promise<ReportDocument>,
): Maker {
  return async (valuation, context) => [
    { path: `${title} ${labelOf(valuation)}.${type}`, document: await make(valuation, context) },
  ];
}

/** By the names that the window's list of reports has for them. */
const MAKERS = {
  pack: oneFile('Valuation pack', 'pdf', valuationPack),
  workbook: oneFile('Valuation pack', 'xlsx', valuationPack),
  schedule: oneFile('Positions', 'csv', (valuation) => scheduleOfPositions(valuation)),
  factsheet: oneFile('Factsheet', 'pdf', factsheetOf),
  statements: (valuation) => filesIn('Statements', statementsOf(valuation), labelOf(valuation)),
  contractNotes: (valuation) =>
    filesIn('Contract notes', contractNotesOf(valuation), labelOf(valuation)),
  journal: oneFile('Journal', 'csv', ({ nav }, context) => journalOf(context, nav.date, nav.date)),
  trialBalance: oneFile('Trial balance', 'xlsx', ({ year, present }) =>
    trialBalanceReport({ ...trialBalanceOf(year), status: 'struck' }, present.settings),
  ),
} satisfies Record<string, Maker>;

export type SetReport = keyof typeof MAKERS;

const OFFERED = Object.keys(MAKERS) as SetReport[];
const AT_FIRST: SetReport[] = ['pack', 'workbook', 'statements', 'contractNotes', 'journal'];
const [TOPIC, NOTE] = ['reports', 'set'];

/** Beside the book, as its backups are: a book that is mailed must not say where files are written. */
export function reportsFolderOf(book: string): string {
  return `${(originalOf(book) ?? book).replace(/\.perilbook$/i, '')} reports`;
}

function chosenIn(book: Book): SetReport[] {
  const kept = book.notes.list(TOPIC).find(({ name }) => name === NOTE)?.body;
  return Array.isArray(kept) ? OFFERED.filter((report) => kept.includes(report)) : AT_FIRST;
}

export const reportSetCommands = {
  'reports.set': command(noInput, ({ session: { book } }) => ({
    offered: OFFERED,
    chosen: chosenIn(book),
    folder: reportsFolderOf(book.path),
  })),

  'reports.chooseSet': command(
    z.strictObject({ reports: z.array(z.enum(OFFERED)) }),
    ({ session: { book } }, { reports }) => book.write(() => book.notes.save(TOPIC, NOTE, reports)),
  ),

  /** For the version that stands. A later version has a folder of its own. */
  'reports.saveSet': command(z.strictObject({ date: day }), async (context, { date }) => {
    const { book } = context.session;
    if (!book.strikes.on(date)) {
      const cause = "The book's set of reports is saved only for a struck NAV.";
      throw new Refusal({ place: formatDay(date), cause, remedy: 'Strike it first.' });
    }
    const valuation = await valuationOn(context, date);
    const folder = join(reportsFolderOf(book.path), labelOf(valuation));
    const files: DocumentFile[] = [];
    for (const report of chosenIn(book)) {
      const made = await MAKERS[report](valuation, context);
      files.push(...made.map(({ path, document }) => ({ path: join(folder, path), document })));
      await pause(context, 'Gathering the reports', 0);
    }
    for (const each of new Set(files.map(({ path }) => join(path, '..')))) makeFolder(each);
    await saveDocuments(context, files);
    return { folder, files: files.map(({ path }) => path) };
  }),
};
