// What the lab's commands do. It is loaded on first use, so that other commands start quickly.
import { sumFloatsOf } from '@domain/basics/floats';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { BLANKS } from '@domain/lab/presets/blanks';
import { PRESETS } from '@domain/lab/presets';
import type { Preset } from '@domain/lab/presets/preset';
import { isQuick } from '@domain/lab/run';
import { parseStudy, type Study } from '@domain/lab/study';
import type { Context } from '../session/context';
import type { Session } from '../session/session';
import type { Section } from '../reports/document';
import { saveDocument } from '../reports/save';
import { checkTarget } from '../reports/target';
import { lapsingIn } from '../what-if/saved';
import { type BookLosses, bookLossesOf, bookSourceOf, checkedTables } from './book-source';
import { labJobs } from './jobs';
import { type KindLabels, KINDS } from './labels';
import { resultSections, studyDocument } from './report';
import { runOnWorkers, type StudyRun } from './run';
import { writeStudy } from './study-file';

export { cataloguesInUse } from './fund-source';
export { readStudy } from './study-file';

const LARGEST_QUICK_TABLE = 1_000_000;

/** Each session's last run, so that exporting a long one does not repeat it. */
const lastRuns = new WeakMap<Session, { key: string; run: StudyRun }>();

export interface CatalogueEntry extends KindLabels {
  blank: Study;
  presets: (Omit<Preset, 'study'> & { study: Study })[];
}

export function catalogue(): CatalogueEntry[] {
  const presets = PRESETS.map((preset) => ({ ...preset, study: parseStudy(preset.study) }));
  return BLANKS.map(parseStudy).map((blank) => ({
    ...KINDS[blank.study],
    blank,
    presets: presets.filter(({ study }) => study.study === blank.study),
  }));
}

/** A first study of a table's losses, or of the fund's on it, with covers to suit their size. */
export async function starter(context: Context, losses: BookLosses): Promise<Study> {
  const { session } = context;
  const table = await bookSourceOf(context, losses);
  const { name, currency } = session.book.snapshot().settings;
  const on = 'table' in losses ? losses.table : losses.catalogue;
  const about =
    losses.source === 'table'
      ? { title: `Covers on ${on}`, losses }
      : {
          title: `Hedges for ${name} on ${on}`,
          unit: currency,
          losses: { ...losses, date: table.day },
        };
  const blank = parseStudy(BLANKS.find(({ study }) => study === 'cash-flow')) as CashFlowStudy;
  return session.host.workers.run(
    labJobs.starter,
    { study: { ...blank, ...about }, table },
    context,
  );
}

export function check(session: Session, input: unknown): { isQuick: boolean } {
  const study = parseStudy(input);
  const tables = checkedTables(session, study);
  // The fund's claims are kept between runs, and only the industry's events are read again.
  const read = tables.length > 1 ? tables.filter(({ industry }) => industry) : tables;
  const events = sumFloatsOf(read, (table) => table.events);
  return { isQuick: isQuick(study) && events <= LARGEST_QUICK_TABLE };
}

export async function run(
  context: Context,
  input: unknown,
): Promise<StudyRun & { sections: Section[] }> {
  const study = parseStudy(input);
  const done = await runOnWorkers(context, study);
  lastRuns.set(context.session, { key: keyOf(context.session, study), run: done });
  return { ...done, sections: resultSections(study, done.result) };
}

export function save(input: unknown, path: string): { path: string } {
  writeStudy(path, parseStudy(input));
  return { path };
}

export async function exportTo(
  context: Context,
  input: unknown,
  path: string,
): Promise<{ path: string }> {
  const study = parseStudy(input);
  checkTarget(path);
  const last = lastRuns.get(context.session);
  const isKnown = last?.key === keyOf(context.session, study);
  const { result } = isKnown ? last.run : await runOnWorkers(context, study);
  const isSample = bookLossesOf(study) && context.session.book.snapshot().settings.sample;
  const document = studyDocument(study, result);
  return saveDocument(context, { ...document, stamps: isSample ? ['sample'] : [] }, path);
}

function keyOf(session: Session, study: Study): string {
  const book = session.hasBook && [session.book.path, session.book.facts.lastId(), session.today()];
  const lapsing = session.hasBook && bookLossesOf(study) && lapsingIn(session.book);
  return JSON.stringify([study, book, lapsing]);
}
