// The limit on claims at 1 in 100, which alone among the limits needs a simulation.
import { Refusal } from '@domain/basics/refusal';
import { hasTailLimit, limitNotices, limitsOfNav, type LimitUse } from '@domain/overview/limits';
import type { Nav, Notice } from '@domain/nav/types';
import type { Context } from '../session/context';
import { runRisk, USUAL_RISK } from './risk';

export async function measuredLimits(context: Context, nav: Nav): Promise<LimitUse[]> {
  const snapshot = context.session.book.snapshot();
  if (!hasTailLimit(snapshot)) return limitsOfNav(snapshot, nav);
  const { claims } = await runRisk(context, { date: nav.date, ...USUAL_RISK });
  return limitsOfNav(snapshot, nav, claims.var100.share ?? undefined);
}

/** A draft has the notices of every other limit already. A limit never stops a strike. */
export async function withTailNotice(context: Context, nav: Nav): Promise<Nav> {
  if (!hasTailLimit(context.session.book.snapshot())) return nav;
  const notices = await measuredLimits(context, nav).then(
    (uses) => limitNotices(uses.filter(({ on }) => on === '1-in-100')),
    unmeasured,
  );
  return { ...nav, notices: [...notices, ...nav.notices] };
}

function unmeasured(error: unknown): Notice[] {
  if (!(error instanceof Refusal)) throw error;
  const [{ cause, remedy }] = error.errors;
  const place = 'Claims at 1 in 100';
  return [{ code: 'limit', place, cause: `They could not be measured. ${cause}`, remedy }];
}
