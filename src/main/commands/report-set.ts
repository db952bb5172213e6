// The reports that a book saves for each NAV, in a dated folder beside it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { REPORT_NAMES, type ReportName, REPORTS, takes } from '@domain/basics/reports';
import type { Book } from '../book/book';
import { makeFolder } from '../files/replace-file';
import { filesIn } from '../reports/investors/post';
import { supersedeStrays } from '../reports/investors/strays';
import { labelOf, reportsFolderOf, supersedeOldReports } from '../reports/report-folders';
import { saveDocuments } from '../reports/save';
import { type Valuation, valuationOn } from '../reports/valuation';
import type { DocumentFile } from '../reports/writers/write-files';
import type { Context } from '../session/context';
import { pause } from '../valuation/pause';
import { command, day, noInput } from './command';
import { contentsOf } from './report-contents';

const OFFERED = REPORT_NAMES.filter((name) => REPORTS[name].inSet);
const AT_FIRST = OFFERED.filter((name) => REPORTS[name].inSet === 'at-first');
const [TOPIC, NOTE] = ['reports', 'set'];

function chosenIn(book: Book): ReportName[] {
  const kept = book.notes.list(TOPIC).find(({ name }) => name === NOTE)?.body;
  return Array.isArray(kept) ? OFFERED.filter((report) => kept.includes(report)) : AT_FIRST;
}

async function saveSet(
  context: Context,
  valuation: Valuation,
): Promise<{ folder: string; files: string[]; superseded: string[] }> {
  const { book } = context.session;
  const { date } = valuation.nav;
  const label = labelOf(date, valuation.strike?.version);
  const folder = join(reportsFolderOf(book.path), label);
  const pathOf = (report: ReportName): string => {
    const { kind, title, type } = REPORTS[report];
    return join(folder, takes(kind, 'investor') ? title : `${title} ${label}.${type}`);
  };
  // One that is there already is made again too, so that the folder never mixes two NAVs' figures.
  const chosen = chosenIn(book);
  const reports = OFFERED.filter((report) => chosen.includes(report) || existsSync(pathOf(report)));
  const files: DocumentFile[] = [];
  for (const report of reports) {
    const { kind, type } = REPORTS[report];
    const from = kind === 'journal' ? date : undefined;
    const contents = await contentsOf(context, kind, {
      date,
      from,
      type,
      valuation: async () => valuation,
    });
    const path = pathOf(report);
    const made = Array.isArray(contents)
      ? filesIn(path, contents, label)
      : [{ path, document: contents }];
    files.push(...made.map((file) => ({ path: file.path, document: file.document })));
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
