// Trying things on the book. Nothing here writes a fact.
import { z } from 'zod';
import { HORIZONS } from '@domain/holdings/outlook';
import { DEPENDENCES } from '@domain/portfolio/trial-set';
import { choicesOn } from '@domain/what-if/choices';
import { CHANGE_TYPES } from '@domain/what-if/scenario';
import { tableOn } from '../tables/table-changes';
import { CANDIDATE_FORMS, CANDIDATE_KINDS } from '../what-if/candidate-forms';
import { cleanPath } from '../what-if/clean-path';
import { riskWith } from '../what-if/plans/detail';
import { outlookOf, runRisk } from '../what-if/risk';
import { SAVED_SCENARIOS, setLapsing } from '../what-if/saved';
import { compareScenarios, runScenario } from '../what-if/scenarios';
import { runLadder, runStorm } from '../what-if/storms';
import { command, day, filePath, filledText, noInput } from './command';
import { whatIfJobs } from '../what-if/jobs';

const MOST_CHANGES = 1000;
const LARGEST_SEED = 2 ** 31 - 1;

export const savedName = filledText.max(100, 'A name can have at most 100 characters');

const change = z.strictObject({
  type: z.enum(CHANGE_TYPES),
  subject: filledText,
  value: filledText,
  event: z.string().trim().max(200).optional(),
  year: z.int().positive().optional(),
});

const scenario = {
  moveTo: day.optional(),
  changes: z.array(change).max(MOST_CHANGES).default([]),
};

export const storm = {
  table: savedName.optional(),
  peril: filledText.optional(),
  size: filledText.optional(),
  file: filePath.optional(),
  lost: z.record(z.string(), filledText).default({}),
};

export const riskOptions = {
  date: day,
  horizon: z.enum(HORIZONS).default('12m'),
  /** Unless it is given, the 12 months are with the book renewed. */
  renew: z.boolean().optional(),
  dependence: z.enum(DEPENDENCES).default('together'),
  seed: z.int('A seed is a whole number').min(0).max(LARGEST_SEED).default(1),
};

export const candidate = { kind: z.enum(CANDIDATE_KINDS), terms: z.record(z.string(), z.string()) };

export const whatIfCommands = {
  'scenarios.run': command(z.strictObject({ date: day, ...scenario }), (context, input) =>
    runScenario(context, input.date, input),
  ),

  /** Every saved scenario, unless some are named. */
  'scenarios.compare': command(
    z.strictObject({ date: day, names: z.array(savedName).optional() }),
    (context, { date, names }) => {
      const all = SAVED_SCENARIOS.list(context.session.book).map((saved) => saved.name);
      return compareScenarios(context, date, names ?? all);
    },
  ),

  'scenarios.choices': command(z.strictObject({ date: day }), ({ session }, { date }) =>
    choicesOn(session.book.snapshot(), date),
  ),

  /** A table's events at the usual return periods. */
  'scenarios.events': command(
    z.strictObject({ table: savedName, date: day.optional() }),
    (context, { table, date }) => {
      const { book, host } = context.session;
      const columns = book.tables.columns(tableOn(book, table, date));
      return host.workers.run(whatIfJobs.notableEvents, columns, context);
    },
  ),

  'scenarios.list': command(noInput, ({ session }) => SAVED_SCENARIOS.list(session.book)),

  'scenarios.open': command(z.strictObject({ name: savedName }), ({ session }, input) =>
    SAVED_SCENARIOS.named(session.book, input.name),
  ),

  'scenarios.save': command(
    z.strictObject({ name: savedName, ...scenario, replace: z.boolean().default(false) }),
    ({ session }, { replace, ...saved }) => {
      SAVED_SCENARIOS.save(session.book, saved, replace);
      return saved;
    },
  ),

  'scenarios.remove': command(z.strictObject({ name: savedName }), ({ session }, input) =>
    SAVED_SCENARIOS.remove(session.book, input.name),
  ),

  /** What industry losses of round sizes would cost the fund. */
  'storms.ladder': command(
    z.strictObject({ date: day, table: savedName, peril: filledText.optional() }),
    runLadder,
  ),

  'storms.run': command(
    z.strictObject({ date: day, ...storm }),
    async (context, { file, ...request }) =>
      (await runStorm(context, { ...request, list: file?.permitted(context) })).report,
  ),

  /** Whether a position gets no copy when the book is renewed. */
  'risk.setLapsing': command(
    z.strictObject({ id: filledText, lapses: z.boolean() }),
    ({ session }, { id, lapses }) => setLapsing(session.book, id, lapses),
  ),

  'risk.run': command(
    z.strictObject({ ...riskOptions, candidate: z.strictObject(candidate).optional() }),
    (context, { candidate: typed, ...options }) =>
      typed ? riskWith(context, options, typed) : runRisk(context, options),
  ),

  /** The NAV from a day on, if no loss occurs. */
  'risk.path': command(
    z.strictObject(riskOptions).pick({ date: true, horizon: true, renew: true }),
    (context, options) => cleanPath(context, outlookOf(context, options)),
  ),

  'risk.candidateForms': command(noInput, () => CANDIDATE_FORMS),
};
