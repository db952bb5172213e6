// Striking, approving, restating and withdrawing NAVs.
import { z } from 'zod';
import { WARNING_CODES } from '@domain/basics/check';
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Approval, ApprovedAction, RestatedCash } from '@domain/facts/types';
import { valuationDates } from '@domain/nav/calendar';
import { summaryOf } from '@domain/nav/summary';
import type { Headline } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, statusOf, type StrikeRow } from '../book/strike-log';
import { type Credentials, signerFor } from '../people/people';
import { supersedeOldReports } from '../reports/report-folders';
import { signedApproval } from '../valuation/approving';
import { refuseFarAhead } from '../valuation/far-ahead';
import { draftFingerprints } from '../valuation/fingerprints';
import { asNextStrike, currentDraft, currentDrafts, rollForward } from '../valuation/navs';
import { eachWithNotices } from '../valuation/notices';
import { reasonsFor } from '../valuation/reasons';
import { carryingCashOwed, planRestatement } from '../valuation/restating';
import {
  type Signatory,
  type Draft,
  refuseErrors,
  refuseIfChanged,
  sign,
  toDraft,
  withdrawalOf,
} from '../valuation/signing';
import { undecidedChanges } from '../valuation/unrestated';
import { owedAfterWithdrawal, pocketsWithdrawnWith, withLostVersion } from '../valuation/withdrawn';
import { withTailNotice } from '../what-if/limits';
import { backUpAfterStrike, backUpBook } from './backups';
import type { Context } from '../session/context';
import { command, day, filledText } from './command';
import { credentials } from './people';

const signatory = {
  ...credentials,
  /** The book's revision as the user reviewed it. If it has changed since, nothing is struck. */
  revision: z.string().optional(),
};
const accepting = {
  /** A reason for each cause, for those of its warnings that no reason is carried to. */
  reasons: z.partialRecord(z.enum(WARNING_CODES), filledText).optional(),
  /** One reason for all the rest. */
  acceptWarnings: filledText.optional(),
};
const approvalRequest = z.strictObject({
  date: day,
  /** Where the book has people, they sign each NAV that is due up to `date`, or else one of these. */
  only: z.boolean().optional(),
  restateFrom: day.optional(),
  withdrawal: z.boolean().optional(),
  ...signatory,
});

const APPROVED: Record<ApprovedAction, string> = {
  strike: 'the NAVs up to',
  restate: 'restating the NAVs up to',
  withdraw: 'withdrawing the NAV of',
};

async function signatoryOf(
  { session: { book, host } }: Context,
  { by = host.user(), passphrase, revision = book.revision }: Credentials & { revision?: string },
): Promise<Signatory> {
  const signer = await signerFor(book, { by, passphrase });
  return { by: signer?.name ?? by, signer, revision };
}

function datesDue(book: Book, upTo: Day): Day[] {
  return valuationDates(book.snapshot(), book.strikes.last()?.date, upTo).map(({ date }) => date);
}

async function draftsOn(context: Context, dates: readonly Day[]): Promise<Draft[]> {
  const { session } = context;
  refuseFarAhead(session, dates.at(-1));
  const debts = await owedOnWithdrawnDates(context, dates);
  const facts = session.book.snapshot();
  const snapshot = debts.length > 0 ? facts.with({ 'restated-cash': debts }) : facts;
  const drafts: Draft[] = [];
  for await (const drafted of eachWithNotices(
    session,
    rollForward(context, snapshot, dates),
    true,
  )) {
    const isFirst = drafts.length === 0;
    const warned = withLostVersion(session.book, drafted);
    const nav = isFirst ? await asNextStrike(context, warned, debts) : warned;
    const isLast = nav.date === dates.at(-1);
    drafts.push(toDraft(isLast ? await withTailNotice(context, nav) : nav, isFirst ? debts : []));
  }
  return drafts;
}

async function owedOnWithdrawnDates(
  context: Context,
  dates: readonly Day[],
): Promise<RestatedCash[]> {
  const { book } = context.session;
  const lastWithdrawn = dates.findLastIndex((date) => book.strikes.nextVersion(date) > 1);
  const debts: RestatedCash[] = [];
  for await (const nav of rollForward(
    context,
    book.snapshot(),
    dates.slice(0, lastWithdrawn + 1),
  )) {
    debts.push(...owedAfterWithdrawal(book, nav));
  }
  return debts;
}

function outlineOf({
  headline,
  checks,
  notices,
}: Draft): Headline & Pick<Draft, 'checks' | 'notices'> {
  return { ...headline, checks, notices };
}

function latestStrike(book: Book, date: Day): StrikeRow {
  const latest = book.strikes.last();
  if (latest?.date === date) return latest;
  throw new Refusal({
    field: 'date',
    cause: latest
      ? `Only the latest NAV can be withdrawn, which is that of ${formatDay(latest.date)}.`
      : 'No NAV has been struck.',
    remedy: 'Withdraw the later ones first. To correct an earlier NAV, restate it.',
  });
}

type ApprovalRequest = z.output<typeof approvalRequest>;

async function draftsToApprove(context: Context, request: ApprovalRequest): Promise<Draft[]> {
  const { book } = context.session;
  const { date, only, restateFrom } = request;
  if (restateFrom) {
    return carryingCashOwed(context, await planRestatement(context, restateFrom));
  }
  // The draft of a date that is struck already has the error that says so.
  const isStruck = date <= (book.strikes.last()?.date ?? '');
  if (only || isStruck) return [toDraft((await currentDraft(context, date)).nav)];
  return draftsOn(context, unique([...datesDue(book, date), date]));
}

async function navsToApprove(
  context: Context,
  request: ApprovalRequest,
): Promise<Parameters<typeof signedApproval>[2]> {
  const { book } = context.session;
  const { date, restateFrom, withdrawal } = request;
  if (withdrawal) {
    const { fingerprint } = recordOf(latestStrike(book, date));
    return { date, action: 'withdraw', fingerprints: [fingerprint] };
  }
  const drafts = await draftsToApprove(context, request);
  refuseErrors(drafts);
  return {
    date: drafts[drafts.length - 1].date,
    action: restateFrom ? 'restate' : 'strike',
    fingerprints: draftFingerprints(book, drafts, book.facts.lastId()),
  };
}

export const strikeCommands = {
  'nav.strike': command(
    z.strictObject({ date: day, ...accepting, ...signatory }),
    async (context, { date, reasons: byCode, acceptWarnings: forAll, ...input }) => {
      const who = await signatoryOf(context, input);
      const { session } = context;
      refuseFarAhead(session, date);
      const { view, debts } = await currentDrafts(context, date);
      const nav = await withTailNotice(context, view.nav);
      const [row] = sign(session, [toDraft(nav, debts)], { ...who, reasons: { byCode, forAll } });
      await backUpAfterStrike(session);
      return { status: statusOf(row), strike: recordOf(row), nav: summaryOf(nav) };
    },
  ),

  /** The draft of each date on the calendar up to a day, with its checks and the reasons carried. */
  'nav.reviewDue': command(z.strictObject({ upTo: day }), async (context, { upTo }) => {
    const { book } = context.session;
    const drafts = await draftsOn(context, datesDue(book, upTo));
    const reasons = reasonsFor(book, drafts);
    return drafts.map((draft, index) => ({ ...outlineOf(draft), reasons: reasons[index] }));
  }),

  /** Strikes every date on the calendar up to a day, or none of them. */
  'nav.strikeDue': command(
    z.strictObject({ upTo: day, ...accepting, ...signatory }),
    async (context, { upTo, reasons: byCode, acceptWarnings: forAll, ...input }) => {
      const who = await signatoryOf(context, input);
      const { session } = context;
      const due = await draftsOn(context, datesDue(session.book, upTo));
      sign(session, due, { ...who, reasons: { byCode, forAll } });
      if (due.length > 0) await backUpAfterStrike(session);
      return due.map(outlineOf);
    },
  ),

  /** A second person's consent to strike, restate or withdraw, on the facts as they stand. */
  'nav.approve': command(approvalRequest, async (context, request) => {
    const { session } = context;
    const { book } = session;
    const { by, signer, revision } = await signatoryOf(context, request);
    const approval: Approval = signer
      ? signedApproval(book, signer, await navsToApprove(context, request))
      : { date: request.date, by };
    const what = `${APPROVED[approval.action ?? 'strike']} ${formatDay(approval.date)}`;
    book.write(() => {
      refuseIfChanged(book, revision);
      const summary = `Approved ${what}${signer ? '' : ', with no signature'}`;
      const change = { ...session.change(summary), madeBy: by };
      book.facts.append(change, [{ kind: 'approvals', fact: approval }]);
    });
    return { ...approval, what };
  }),

  'nav.previewRestatement': command(z.strictObject({ from: day }), async (context, { from }) => {
    const { restatement } = await planRestatement(context, from);
    return restatement;
  }),

  'nav.restate': command(
    z.strictObject({ from: day, reason: filledText, ...signatory }),
    async (context, { from, reason, ...input }) => {
      const { book } = context.session;
      book.checkWritable();
      const who = await signatoryOf(context, input);
      const plan = await planRestatement(context, from);
      const { restatement } = plan;
      const drafts = await carryingCashOwed(context, plan);
      if (restatement.errors.length === 0) await backUpBook(context.session, 'restatement');
      sign(context.session, drafts, { ...who, restatementReason: reason });
      await backUpAfterStrike(context.session);
      supersedeOldReports(book);
      return restatement;
    },
  ),

  /** Decides, for good, that the NAVs which stand are not restated for the rows entered so far. */
  'nav.leaveUnrestated': command(
    z.strictObject({ reason: filledText, ...signatory }),
    async (context, { reason, ...input }) => {
      const { session } = context;
      const { book } = session;
      const { by, revision } = await signatoryOf(context, input);
      return book.write(() => {
        refuseIfChanged(book, revision);
        const changes = undecidedChanges(book);
        const date = book.strikes.last()?.date;
        if (changes.length === 0 || date === undefined) {
          const cause =
            'No row that was entered since the last strike reaches back to a struck NAV.';
          throw new Refusal({ cause, remedy: 'There is nothing to decide.' });
        }
        const summary = `Left the NAVs up to ${formatDay(date)} as they were struck`;
        const change = { ...session.change(summary, reason), madeBy: by };
        book.facts.append(change, [{ kind: 'left-unrestated', fact: { date, by, reason } }]);
        return { date, changes };
      });
    },
  ),

  /** Takes back the latest strike, so that its date is due again. It stays in the history. */
  'nav.withdraw': command(
    z.strictObject({ date: day, reason: filledText, ...signatory }),
    async (context, { date, reason, ...input }) => {
      const { session } = context;
      const { book } = session;
      const { by, signer, revision } = await signatoryOf(context, input);
      const change = session.change(`Withdrew the NAV of ${formatDay(date)}`, reason);
      book.write(() => {
        refuseIfChanged(book, revision);
        const fact = withdrawalOf(book, latestStrike(book, date), signer);
        const pockets = pocketsWithdrawnWith(book, date);
        book.facts.append({ ...change, madeBy: by }, [{ kind: 'withdrawals', fact }, ...pockets]);
      });
      supersedeOldReports(book);
      return { date, lastStruck: book.strikes.last()?.date ?? null };
    },
  ),
};
