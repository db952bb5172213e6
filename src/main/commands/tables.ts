import { z } from 'zod';
import { DECIMAL_MARKS } from '@domain/basics/written-number';
import type { LossTable } from '@domain/facts/types';
import { positionsOf } from '@domain/holdings/marks';
import type { Context } from '../session/context';
import { AMOUNT_UNITS, DATE_ORDERS } from '../sheets/options';
import { decodeTable } from '../book/loss-tables/codec';
import { catalogued, checkSameYears, overlappingTables, setCatalogue } from '../tables/catalogues';
import { memoryOf, NOTHING_REMEMBERED, remember } from '../import/memory';
import type { TableChoice } from '../tables/read/options';
import { scaledVersion } from '../tables/scaled-version';
import { writeTemplate } from '../tables/export-table';
import {
  asVersion,
  checkReplacement,
  contractsOn,
  contractsWithRisk,
  recordTable,
  removeTable,
  tableOn,
  type TableOutcome,
  type Versioning,
} from '../tables/table-changes';
import { command, day, filePath, filledText, noInput } from './command';
import { tableJobs } from '../tables/jobs';

const USUAL_RETURN_PERIODS = [2, 5, 10, 25, 50, 100, 200, 250, 500, 1000];
const MOST_RETURN_PERIODS = 200;
const MOST_PERIOD_YEARS = 100;
const LARGEST_FACTOR = 100;

const tableName = filledText.max(100, 'A name can have at most 100 characters');

const heading = z.union([z.int().min(0), z.string()]);
const tableChoice = z.discriminatedUnion('type', [
  z.object({ type: z.literal('column'), column: z.string(), heading: heading.nullable() }),
  z.object({ type: z.literal('ignore'), heading: heading.optional() }),
]);

const tableFile = {
  file: filePath,
  years: z
    .int('The number of years must be a whole number')
    .min(1, 'A table has at least one year')
    .optional(),
  periodYears: z
    .int('A period holds a whole number of years')
    .min(1)
    .max(MOST_PERIOD_YEARS)
    .optional(),
  summary: filledText.optional(),
  perspective: filledText.optional(),
  catalogueType: filledText.optional(),
  view: filledText.optional(),
  lossColumn: filledText.optional(),
  sheet: filledText.optional(),
  encoding: filledText.optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  amounts: z.enum(AMOUNT_UNITS).optional(),
  choices: z.array(tableChoice).optional(),
  acceptDifferences: z.boolean().optional(),
};

const cataloguing = {
  catalogue: z.string().trim().max(100, 'A name can have at most 100 characters').optional(),
  industry: z.boolean().optional(),
};

const returnPeriods = z
  .array(z.number('A return period must be a number').gt(1, 'A return period must be over 1 year'))
  .min(1)
  .max(MOST_RETURN_PERIODS)
  .default(USUAL_RETURN_PERIODS);

/** One version of a table: that in force on the day, or else the latest. */
const version = { name: tableName, on: day.optional() };

async function store(
  context: Context,
  read: { table: LossTable; contents: Uint8Array[] },
  { dryRun = false, reason, ...versioning }: Versioning & { dryRun?: boolean; reason?: string },
): Promise<{ outcome: TableOutcome; dryRun: boolean; table: LossTable; contracts: number }> {
  const { book } = context.session;
  const { table, outcome } = asVersion(book, read.table, versioning);
  if (outcome === 'changed' || outcome === 'version')
    await checkReplacement(context, table, read.contents);
  if (outcome !== 'unchanged' && !dryRun) recordTable(context, table, read.contents, reason);
  return { outcome, dryRun, table, contracts: contractsOn(book.snapshot(), table.name).length };
}

export const tableCommands = {
  'tables.import': command(
    z.strictObject({
      ...tableFile,
      ...cataloguing,
      name: tableName,
      dryRun: z.boolean().default(false),
      effective: day.optional(),
      correct: z.boolean().optional(),
      forget: z.boolean().optional(),
      reason: filledText.optional(),
    }),
    async (context, { file, name, catalogue, industry, forget, ...given }) => {
      const { dryRun, reason, effective, correct, ...options } = given;
      const { book, host } = context.session;
      const known = Object.entries(forget ? {} : memoryOf(book)).filter(([, { kinds }]) => !kinds);
      const kept = Object.fromEntries(
        known.map(([key, { choices }]) => [
          key,
          choices.filter(({ kind }) => !kind) as TableChoice[],
        ]),
      );
      const request = { path: file.permitted(context), options: { ...options, kept } };
      const { contents, ...read } = await host.workers.run(tableJobs.encodeFile, request, context);
      const named = { name: name.normalize('NFC'), ...read.table };
      const table = catalogued(book, named, { catalogue, industry });
      checkSameYears(book, table, decodeTable(contents));
      const stored = await store(
        context,
        { table, contents },
        { dryRun, reason, effective, correct },
      );
      for (const [signature, choices] of Object.entries(dryRun ? {} : (read.toKeep ?? {})))
        book.write(() =>
          remember(book, { [signature]: { ...NOTHING_REMEMBERED, source: name, choices } }),
        );
      return stored;
    },
  ),

  /** A new version: the one before, with each peril's losses multiplied. */
  'tables.scale': command(
    z.strictObject({
      name: tableName,
      effective: day,
      factors: z.record(
        z.string(),
        z
          .number('A factor is a number, such as 1.2')
          .gt(0, 'A factor is above 0')
          .max(LARGEST_FACTOR),
      ),
      correct: z.boolean().optional(),
      reason: filledText.optional(),
    }),
    (context, input) => store(context, scaledVersion(context.session.book, input), input),
  ),

  'tables.setCatalogue': command(
    z.strictObject({ names: z.array(tableName).min(1), ...cataloguing }),
    (context, { names, ...given }) => ({ change: setCatalogue(context, names, given) }),
  ),

  'tables.overlapping': command(z.strictObject({ name: tableName }), (context, { name }) =>
    overlappingTables(context, name),
  ),

  /** Null unless the file's header is a loss table's. */
  'tables.recognise': command(z.strictObject({ file: filePath }), (context, { file }) =>
    context.session.host.workers.run(tableJobs.recognise, file.permitted(context), context),
  ),

  /** Describes a file without a book. */
  'tables.inspect': command(
    z.strictObject({ ...tableFile, returnPeriods }),
    (context, { file, returnPeriods, ...options }) => {
      const request = { path: file.permitted(context), options, returnPeriods };
      return context.session.host.workers.run(tableJobs.summariseFile, request, context);
    },
  ),

  'tables.list': command(noInput, ({ session }) => {
    const snapshot = session.book.snapshot();
    const used = positionsOf(snapshot).map((position) => position.describe().lossTable);
    return snapshot.subjects('loss-tables').map((name) => ({
      ...tableOn(session.book, name),
      versions: snapshot.about('loss-tables', name),
      contracts: contractsOn(snapshot, name).length,
      positions: used.filter((each) => each === name).length,
    }));
  }),

  'tables.summary': command(
    z.strictObject({ ...version, returnPeriods }),
    (context, { name, on, returnPeriods }) => {
      const { book, host } = context.session;
      const columns = book.tables.columns(tableOn(book, name, on));
      return host.workers.run(tableJobs.summarise, { columns, returnPeriods }, context);
    },
  ),

  'tables.contracts': command(z.strictObject(version), (context, { name, on }) =>
    contractsWithRisk(context, tableOn(context.session.book, name, on)),
  ),

  'tables.remove': command(
    z.strictObject({ name: tableName, effective: day.optional(), reason: filledText.optional() }),
    removeTable,
  ),

  'tables.export': command(
    z.strictObject({ ...version, file: filePath }),
    async (context, { name, on, file }) => {
      const { book, host } = context.session;
      const path = file.permitted(context);
      const columns = book.tables.columns(tableOn(book, name, on));
      await host.workers.run(tableJobs.export, { columns, path }, context);
      return { path };
    },
  ),

  'tables.template': command(
    z.strictObject({ layout: z.enum(['year', 'event']), file: filePath }),
    (context, { layout, file }) => {
      const path = file.permitted(context);
      writeTemplate(path, layout);
      return { path };
    },
  ),
};
