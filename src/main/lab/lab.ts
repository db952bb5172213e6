// What the lab's commands do. It is loaded on first use, so that other commands start quickly.
import type { Day } from '@domain/basics/day';
import type { CashFlowStudy, TableLosses } from '@domain/lab/cash-flow/schema';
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
import { tableLossesOf, tableNamed, tableSourceOf } from './book-source';
import { type KindLabels, KINDS } from './labels';
import { resultSections, studyDocument } from './report';
import { runOnWorkers, type StudyRun } from './run';
import { writeStudy } from './study-file';

export { readStudy } from './study-file';
import { labJobs } from './jobs';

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
export function starter(context: Context, losses: TableLosses, near?: Day): Promise<Study> {
  const { session } = context;
  const table = tableSourceOf(session, losses, near);
  const { name, currency } = session.book.snapshot().settings;
  const own = {
    title: `Hedges for ${name}`,
    unit: currency,
    losses: { ...losses, date: table.day },
  };
  const about = losses.source === 'book' ? own : { title: `Covers on ${losses.table}`, losses };
  const blank = parseStudy(BLANKS.find(({ study }) => study === 'cash-flow')) as CashFlowStudy;
  return session.host.workers.run(
    labJobs.starter,
    { study: { ...blank, ...about }, table },
    context,
  );
}

export function check(session: Session, input: unknown): { isQuick: boolean } {
  const study = parseStudy(input);
  const losses = tableLossesOf(study);
  const events = losses ? tableNamed(session, losses.table).events : 0;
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
  const isSample = tableLossesOf(study) && context.session.book.snapshot().settings.sample;
  const document = studyDocument(study, result);
  return saveDocument(context, { ...document, stamps: isSample ? ['sample'] : [] }, path);
}

function keyOf(session: Session, study: Study): string {
  const book = session.hasBook && [session.book.path, session.book.facts.lastId(), session.today()];
  return JSON.stringify([study, book]);
}
