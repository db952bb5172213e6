import { z } from 'zod';
import { DECIMAL_MARKS } from '@domain/basics/written-number';
import { positionsOf } from '@domain/holdings/marks';
import { AMOUNT_UNITS, DATE_ORDERS } from '../sheets/options';
import { decodeTable } from '../book/loss-tables/codec';
import { catalogued, checkSameYears, overlappingTables, setCatalogue } from '../tables/catalogues';
import { memoryOf, NOTHING_REMEMBERED, remember } from '../import/memory';
import type { TableChoice } from '../tables/read/options';
import { writeTemplate } from '../tables/export-table';
import {
  checkReplacement,
  contractsOn,
  contractsWithRisk,
  existingTable,
  outcomeOf,
  recordTable,
  removeTable,
} from '../tables/table-changes';
import { command, filePath, filledText, noInput } from './command';
import { tableJobs } from '../tables/jobs';

const USUAL_RETURN_PERIODS = [2, 5, 10, 25, 50, 100, 200, 250, 500, 1000];
const MOST_RETURN_PERIODS = 200;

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

export const tableCommands = {
  'tables.import': command(
    z.strictObject({
      ...tableFile,
      ...cataloguing,
      name: tableName,
      dryRun: z.boolean().default(false),
      forget: z.boolean().optional(),
      reason: filledText.optional(),
    }),
    async (context, { file, name, dryRun, reason, catalogue, industry, forget, ...options }) => {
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
      const outcome = outcomeOf(book, table);
      if (outcome === 'changed') await checkReplacement(context, table, contents);
      if (outcome !== 'unchanged' && !dryRun) recordTable(context, table, contents, reason);
      for (const [signature, choices] of Object.entries(dryRun ? {} : (read.toKeep ?? {})))
        book.write(() =>
          remember(book, { [signature]: { ...NOTHING_REMEMBERED, source: name, choices } }),
        );
      const contracts = contractsOn(book.snapshot(), table.name).length;
      return { outcome, dryRun, table, contracts };
    },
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
    return snapshot.all('loss-tables').map((table) => ({
      ...table,
      contracts: contractsOn(snapshot, table.name).length,
      positions: used.filter((name) => name === table.name).length,
    }));
  }),

  'tables.summary': command(
    z.strictObject({ name: tableName, returnPeriods }),
    (context, { name, returnPeriods }) => {
      const { book, host } = context.session;
      const columns = book.tables.columns(existingTable(book, name).fact);
      return host.workers.run(tableJobs.summarise, { columns, returnPeriods }, context);
    },
  ),

  'tables.contracts': command(z.strictObject({ name: tableName }), (context, { name }) =>
    contractsWithRisk(context, name),
  ),

  'tables.remove': command(
    z.strictObject({ name: tableName, reason: filledText.optional() }),
    (context, { name, reason }) => removeTable(context, name, reason),
  ),

  'tables.export': command(
    z.strictObject({ name: tableName, file: filePath }),
    async (context, { name, file }) => {
      const { book, host } = context.session;
      const path = file.permitted(context);
      const columns = book.tables.columns(existingTable(book, name).fact);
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
