// The reports that a book saves for each NAV, in a dated folder beside it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Book } from '../book/book';
import { makeFolder } from '../files/replace-file';
import type { ReportDocument } from '../reports/document';
import { contractNotesOf } from '../reports/investors/contract-note';
import type { Letter } from '../reports/investors/letter';
import { filesIn } from '../reports/investors/post';
import { statementsOf } from '../reports/investors/statement';
import { supersedeStrays } from '../reports/investors/strays';
import { journalOf } from '../reports/journal';
import { valuationPack } from '../reports/pack/pack';
import { scheduleOfPositions } from '../reports/pack/positions';
import { labelOf, reportsFolderOf, supersedeOldReports } from '../reports/report-folders';
import { saveDocuments } from '../reports/save';
import { trialBalanceReport } from '../reports/trial-balance';
import { type Valuation, valuationOn } from '../reports/valuation';
import type { DocumentFile } from '../reports/writers/write-files';
import type { Context } from '../session/context';
import { pause } from '../valuation/pause';
import { factsheetOf } from '../what-if/factsheet';
import { command, day, noInput } from './command';

interface Maker {
  /** Its file, or its folder of letters, inside the NAV's folder. */
  nameFor(label: string): string;
  filesAt(path: string, valuation: Valuation, context: Context): Promise<DocumentFile[]>;
}

function labelOfNav({ nav, strike }: Valuation): string {
  return labelOf(nav.date, strike?.version);
}

function oneFile(
  title: string,
  type: string,
  make: (valuation: Valuation, context: Context) => ReportDocument | Promise<ReportDocument>,
): Maker {
  return {
    nameFor: (label) => `${title} ${label}.${type}`,
    filesAt: async (path, valuation, context) => [
      { path, document: await make(valuation, context) },
    ],
  };
}

function letters(folder: string, lettersOf: (valuation: Valuation) => Letter[]): Maker {
  return {
    nameFor: () => folder,
    filesAt: async (path, valuation) => filesIn(path, lettersOf(valuation), labelOfNav(valuation)),
  };
}

/** By the names that the window's list of reports has for them. */
const MAKERS = {
  pack: oneFile('Valuation pack', 'pdf', valuationPack),
  workbook: oneFile('Valuation pack', 'xlsx', valuationPack),
  schedule: oneFile('Positions', 'csv', (valuation) => scheduleOfPositions(valuation)),
  factsheet: oneFile('Factsheet', 'pdf', factsheetOf),
  statements: letters('Statements', statementsOf),
  contractNotes: letters('Contract notes', contractNotesOf),
  journal: oneFile('Journal', 'csv', ({ nav }, context) => journalOf(context, nav.date, nav.date)),
  trialBalance: oneFile('Trial balance', 'xlsx', ({ year, present }) =>
    trialBalanceReport({ ...trialBalanceOf(year), status: 'struck' }, present.settings),
  ),
} satisfies Record<string, Maker>;

export type SetReport = keyof typeof MAKERS;

const OFFERED = Object.keys(MAKERS) as SetReport[];
const AT_FIRST: SetReport[] = ['pack', 'workbook', 'statements', 'contractNotes', 'journal'];
const [TOPIC, NOTE] = ['reports', 'set'];

function chosenIn(book: Book): SetReport[] {
  const kept = book.notes.list(TOPIC).find(({ name }) => name === NOTE)?.body;
  return Array.isArray(kept) ? OFFERED.filter((report) => kept.includes(report)) : AT_FIRST;
}

async function saveSet(
  context: Context,
  valuation: Valuation,
): Promise<{ folder: string; files: string[]; superseded: string[] }> {
  const { book } = context.session;
  const label = labelOfNav(valuation);
  const folder = join(reportsFolderOf(book.path), label);
  const pathOf = (report: SetReport): string => join(folder, MAKERS[report].nameFor(label));
  // One that is there already is made again too, so that the folder never mixes two NAVs' figures.
  const chosen = chosenIn(book);
  const reports = OFFERED.filter((report) => chosen.includes(report) || existsSync(pathOf(report)));
  const files: DocumentFile[] = [];
  for (const report of reports) {
    const made = await MAKERS[report].filesAt(pathOf(report), valuation, context);
    files.push(...made.map(({ path, document }) => ({ path, document })));
    await pause(context, 'Gathering the reports', 0);
  }
  for (const each of new Set(files.map(({ path }) => join(path, '..')))) makeFolder(each);
  const superseded = await saveDocuments(context, files);
  const fund = valuation.snapshot.settings.name;
  for (const report of ['statements', 'contractNotes'] as const) {
    superseded.push(...supersedeStrays(pathOf(report), { fund, start: '' }, files));
  }
  supersedeOldReports(book);
  return { folder, files: files.map(({ path }) => path), superseded };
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
    return saveSet(context, await valuationOn(context, date));
  }),
};
