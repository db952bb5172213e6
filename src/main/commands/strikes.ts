// Striking, approving, restating and withdrawing NAVs.
import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { valuationDates } from '@domain/nav/calendar';
import type { Headline } from '@domain/nav/types';
import { backUp } from '../book/backups';
import { currentDraft, navOn, rollForward } from '../valuation/navs';
import { withNotices } from '../valuation/notices';
import { carryingCashOwed, planRestatement } from '../valuation/restating';
import { type Draft, sign, toDraft } from '../valuation/signing';
import { backUpAfterStrike } from './backups';
import type { Context } from '../session/context';
import { command, day, filledText } from './command';

const signer = {
  /** The session's user, unless given. */
  by: filledText.optional(),
  /** The book's revision as the user reviewed it. If it has changed since, nothing is struck. */
  revision: z.string().optional(),
};
const acceptWarnings = filledText.optional();

async function draftsDue(context: Context, upTo: Day): Promise<Draft[]> {
  const { book } = context.session;
  const snapshot = book.snapshot();
  const dates = valuationDates(snapshot, book.strikes.last()?.date, upTo).map(({ date }) => date);
  const drafts: Draft[] = [];
  for await (const nav of rollForward(context, snapshot, dates)) {
    drafts.push(toDraft(withNotices(context.session, nav, drafts.length === 0)));
  }
  return drafts;
}

function summaryOf({
  headline,
  checks,
  notices,
}: Draft): Headline & Pick<Draft, 'checks' | 'notices'> {
  return { ...headline, checks, notices };
}

function refuseUnlessLatest(latest: Day | undefined, date: Day): void {
  if (latest === date) return;
  throw new Refusal({
    field: 'date',
    cause: latest
      ? `Only the latest NAV can be withdrawn, which is that of ${formatDay(latest)}.`
      : 'No NAV has been struck.',
    remedy: 'Withdraw the later ones first. To correct an earlier NAV, restate it.',
  });
}

export const strikeCommands = {
  'nav.strike': command(
    z.strictObject({ date: day, acceptWarnings, ...signer }),
    async (context, { date, by, acceptWarnings: warningsReason, ...input }) => {
      const revision = input.revision ?? context.session.book.revision;
      const { nav } = await currentDraft(context, date);
      sign(context.session, [toDraft(nav)], { by, warningsReason, revision });
      await backUpAfterStrike(context.session);
      return navOn(context, date);
    },
  ),

  /** The draft of each date on the calendar up to a day, with its checks. */
  'nav.reviewDue': command(z.strictObject({ upTo: day }), async (context, { upTo }) =>
    (await draftsDue(context, upTo)).map(summaryOf),
  ),

  /** Strikes every date on the calendar up to a day, or none of them. */
  'nav.strikeDue': command(
    z.strictObject({ upTo: day, acceptWarnings, ...signer }),
    async (context, { upTo, by, acceptWarnings: warningsReason, ...input }) => {
      const revision = input.revision ?? context.session.book.revision;
      const drafts = await draftsDue(context, upTo);
      sign(context.session, drafts, { by, warningsReason, revision });
      if (drafts.length > 0) await backUpAfterStrike(context.session);
      return drafts.map(summaryOf);
    },
  ),

  /** A second person's consent to strike or restate up to a date, on the facts as they stand. */
  'nav.approve': command(z.strictObject({ date: day, by: signer.by }), ({ session }, input) => {
    const { book, host } = session;
    const approval = { date: input.date, by: input.by ?? host.user() };
    const change = session.change(`Approved the NAVs up to ${formatDay(input.date)}`);
    const edits = [{ kind: 'approvals', fact: approval } as const];
    book.write(() => book.facts.append({ ...change, madeBy: approval.by }, edits));
    return approval;
  }),

  'nav.previewRestatement': command(z.strictObject({ from: day }), async (context, { from }) => {
    const { restatement } = await planRestatement(context, from);
    return restatement;
  }),

  'nav.restate': command(
    z.strictObject({ from: day, reason: filledText, ...signer }),
    async (context, { from, reason, by, ...input }) => {
      const { book, host } = context.session;
      const revision = input.revision ?? book.revision;
      book.checkWritable();
      const plan = await planRestatement(context, from);
      const { restatement } = plan;
      const { drafts, recording } = await carryingCashOwed(context, plan);
      if (restatement.errors.length === 0) await backUp(book.db, 'restatement', host.now());
      const reasons = { warningsReason: reason, restatementReason: reason };
      sign(context.session, drafts, { by, revision, recording, ...reasons });
      await backUpAfterStrike(context.session);
      return restatement;
    },
  ),

  /** Takes back the latest strike, so that its date is due again. It stays in the history. */
  'nav.withdraw': command(
    z.strictObject({ date: day, reason: filledText, by: signer.by }),
    ({ session }, { date, reason, by = session.host.user() }) => {
      const { book } = session;
      const change = session.change(`Withdrew the NAV of ${formatDay(date)}`, reason);
      book.write(() => {
        refuseUnlessLatest(book.strikes.last()?.date, date);
        book.facts.append({ ...change, madeBy: by }, [{ kind: 'withdrawals', fact: { date } }]);
      });
      return { date, lastStruck: book.strikes.last()?.date ?? null };
    },
  ),
};
