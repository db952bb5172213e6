// Plans: shares of the candidates, sized by hand or by the solver. Nothing here writes a fact.
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { baseOf } from '@domain/portfolio/base';
import { isWritten } from '@domain/what-if/plan';
import { COMPARED_COLUMNS } from '@domain/what-if/plan-columns';
import { planDocument } from '../reports/plan/plan';
import { saveDocument } from '../reports/save';
import { checkTarget } from '../reports/target';
import { currentDraft } from '../valuation/navs';
import { capsOf } from '../what-if/plans/caps';
import { choicesOf, comparePlans } from '../what-if/plans/compare';
import { detailsOf } from '../what-if/plans/detail';
import { planOf } from '../what-if/plans/plan';
import { searchLines } from '../what-if/plans/search';
import { SAVED_PLANS } from '../what-if/saved';
import { savedCandidates } from '../what-if/saved-candidates';
import { command, day, filePath, filledText } from './command';
import { namedCandidate, share } from './deals';
import { riskOptions, savedName } from './what-if';

/** With more lines than this, a paper gives only its hedges a page each. */
const MOST_PAGES = 8;

const offers = {
  ...riskOptions,
  candidates: z
    .array(namedCandidate)
    .min(1, 'There is no candidate to price')
    .refine(
      (all) => new Set(all.map(({ name }) => name.toLowerCase())).size === all.length,
      'Each deal needs a name of its own',
    ),
};
const caps = {
  tvar100: z.string().optional(),
  cash: z.string().optional(),
  headroom: z.string().optional(),
};
const ticked = { ...offers, ...caps, leftOut: z.array(filledText).default([]) };
const shares = z.record(z.string(), share);
const plan = z.strictObject({ ...ticked, shares: shares.default({}) });

export const planCommands = {
  'plans.run': command(plan, planOf),

  /** Of the candidates that are named, or of all. */
  'plans.details': command(
    plan.extend({ names: z.array(filledText).optional() }),
    (context, { names, ...request }) => detailsOf(context, request, names),
  ),

  /** Gives back the caps that were typed, if they can be read. */
  'plans.caps': command(
    z.strictObject({ date: day, ...caps }),
    async (context, { date, ...typed }) => {
      const { nav } = await currentDraft(context, date);
      capsOf(typed, { currency: nav.currency, base: baseOf(nav, 'after dealing') });
      return typed;
    },
  ),

  'plans.best': command(
    z.strictObject({ ...ticked, frontier: z.boolean().default(false) }),
    (context, { frontier, ...request }) => searchLines(context, request, { best: true, frontier }),
  ),

  'plans.frontier': command(z.strictObject(ticked), async (context, request) => {
    const { frontier } = await searchLines(context, request, { best: false, frontier: true });
    return frontier;
  }),

  'plans.compare': command(z.strictObject(offers), async (context, request) => ({
    columns: COMPARED_COLUMNS,
    plans: await comparePlans(context, request),
  })),

  'plans.export': command(
    plan.extend({ name: savedName.optional(), file: filePath }),
    async (context, { name, file, ...request }) => {
      const path = file.permitted(context);
      checkTarget(path);
      const priced = await planOf(context, request);
      const written = priced.lines.filter(isWritten);
      const paged = written.filter(({ side }) => written.length <= MOST_PAGES || side === 'Hedge');
      const paper = {
        name,
        plan: priced,
        deals: await detailsOf(
          context,
          request,
          paged.map(({ id }) => id),
        ),
        saved: await comparePlans(context, request),
        // A plan that is sized by hand may have no frontier, and is worth a paper all the same.
        frontier: await searchLines(context, request, { best: false, frontier: true }).then(
          ({ frontier }) => frontier,
          (error: unknown) => (error instanceof Refusal ? [] : Promise.reject(error as Error)),
        ),
      };
      return saveDocument(
        context,
        planDocument(paper, context.session.book.snapshot().settings),
        path,
      );
    },
  ),

  'plans.open': command(z.strictObject({ name: savedName }), ({ session: { book } }, { name }) =>
    choicesOf(SAVED_PLANS.named(book, name), savedCandidates(book)),
  ),

  'plans.save': command(
    z.strictObject({ name: savedName, shares, ...caps, replace: z.boolean().default(false) }),
    ({ session }, { replace, ...saved }) => {
      SAVED_PLANS.save(session.book, saved, replace);
      return saved;
    },
  ),

  'plans.remove': command(z.strictObject({ name: savedName }), ({ session }, { name }) =>
    SAVED_PLANS.remove(session.book, name),
  ),
};
