// What stands between a draft and a struck NAV: its checks, an approval, and a signature.
import { version as appVersion } from '../../../package.json';
import { unique, unlessEmpty } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import { type Message, placeOf, Refusal, refuseAny } from '@domain/basics/refusal';
import { openingOfPocket } from '@domain/facts/pocket-actions';
import type { FactSet, PocketAction, RestatedCash, Withdrawal } from '@domain/facts/types';
import { automaticPockets } from '@domain/nav/pocket-day';
import { type GivenReasons, unaccepted } from '@domain/nav/reasons';
import type { Acceptance, Check, Nav, Notice, SignOff } from '@domain/nav/types';
import { additionsOf, type Book } from '../book/book';
import { pack, type PackedNav, recordOf, type StrikeRow } from '../book/strike-log';
import { changesSince } from '../people/changes';
import type { Signer } from '../people/people';
import type { Session } from '../session/session';
import { type Consent, consentTo, lastFactApproved, typedApprover } from './approving';
import { type Deed, signatoryStatement, draftFingerprints } from './fingerprints';
import { refuseFarAhead } from './far-ahead';
import { restoresSince } from './restore-notes';
import { reasonsFor, restatedReasons } from './reasons';

export interface Draft extends PackedNav {
  date: Day;
  checks: Check[];
  notices: Notice[];
  rules: number;
  /** The side pockets that it opens by itself. */
  pockets: PocketAction[];
  /** Cash that it leaves owing and was worked out with, to be recorded only if it is struck. */
  debts: readonly RestatedCash[];
}

/** Who does something to a NAV, and on which state of the book. */
export interface Signatory {
  by: string;
  /** Where the book has people. */
  signer?: Signer;
  /** The book's revision when the drafts were worked out. */
  revision: string;
}

export interface Signature extends Signatory {
  reasons?: GivenReasons;
  restatementReason?: string;
}

export function toDraft(nav: Nav, debts: readonly RestatedCash[] = []): Draft {
  const { date, checks, notices, rules } = nav;
  return { ...pack(nav), date, checks, notices, rules, pockets: automaticPockets(nav), debts };
}

export function refuseIfChanged(book: Book, revision: string): void {
  if (book.revision === revision) return;
  const cause = 'The book has changed since this NAV was worked out.';
  throw new Refusal({ cause, remedy: 'Review the draft again, then strike it.' });
}

function errorOf({ place, cause, remedy }: Check, draft: Draft, drafts: readonly Draft[]): Message {
  return {
    place: drafts.length > 1 ? placeOf(formatDay(draft.date), place) : place,
    cause,
    remedy,
  };
}

export function refuseErrors(drafts: readonly Draft[]): void {
  const errorsIn = (draft: Draft): Message[] =>
    draft.checks
      .filter(({ severity }) => severity === 'error')
      .map((check) => errorOf(check, draft, drafts));
  refuseAny(drafts.flatMap(errorsIn));
}

function refuseUnaccepted(drafts: readonly Draft[], reasons: readonly Acceptance[][]): void {
  const open = drafts.flatMap((draft, at) =>
    unaccepted(draft.checks, reasons[at]).map((check) => ({ check, draft })),
  );
  if (open.length === 0) return;
  const flags = unique(open.map(({ check }) => `--reason ${check.code}=TEXT`)).join(' ');
  throw new Refusal([
    ...open.map(({ check, draft }) => errorOf(check, draft, drafts)),
    {
      field: 'acceptWarnings',
      cause: `${formatCount(open.length, 'warning needs', 'warnings need')} a recorded reason.`,
      remedy: `Put them right, or give a reason for each cause (${flags}) or for all (--accept-warnings).`,
    },
  ]);
}

/** All of a NAV's reasons in one line. A new version keeps the line of the one that it replaces. */
function reasonInBrief(
  book: Book,
  draft: Draft,
  reasons: readonly Acceptance[],
  restatementReason: string | undefined,
): string | undefined {
  if (draft.checks.length === 0) return undefined;
  if (!restatementReason) return unique(reasons.map(({ reason }) => reason)).join('; ');
  const replaced = book.strikes.on(draft.date);
  const earlier = replaced && recordOf(replaced).warningsReason;
  return earlier ? `${earlier} (Restated: ${restatementReason})` : restatementReason;
}

/** Adds both signatures to the record of a deed that is about to be written. */
function countersigned<T extends SignOff | Withdrawal>(
  book: Book,
  deed: Deed,
  record: T,
  { signer, consent }: { signer: Signer; consent: Consent },
): T {
  const { approvedBy, ...approved } = consent;
  const named = { ...record, by: signer.name, approvedBy };
  const subject = { fingerprint: consent.fingerprint, lastFact: book.facts.lastId() };
  const signature = signer.sign(signatoryStatement(book, deed, subject, named));
  return { ...named, signed: { ...approved, key: signer.key, signature } };
}

/** For each draft, what completes its sign-off. It refuses a draft that lacks an approval. */
function approvalsOf(
  book: Book,
  drafts: readonly Draft[],
  { by, signer }: Signatory,
): ((signOff: SignOff) => SignOff)[] {
  if (!signer) {
    const approvers = drafts.map(({ date }) => typedApprover(book, date, by));
    return approvers.map((approvedBy) => (signOff) => ({ ...signOff, approvedBy }));
  }
  return draftFingerprints(book, drafts, lastFactApproved(book)).map((fingerprint, at) => {
    const consent = consentTo(book, 'strike', { date: drafts[at].date, fingerprint }, signer);
    return (signOff) => countersigned(book, 'strike', signOff, { signer, consent });
  });
}

/** A new version tells of the changes of people and the restores that the one it replaces did. */
function toldBefore(book: Book, { date }: Draft, what: 'peopleChanged' | 'restored'): string[] {
  const replaced = book.strikes.on(date);
  return (replaced && recordOf(replaced)[what]) ?? [];
}

/** Writes the facts that the drafts bring with them, so that each NAV has seen its own. */
function recordWith(
  session: Session,
  drafts: readonly Draft[],
  { by, restatementReason }: Signature,
): void {
  const record = (summary: string, facts: FactSet): void => {
    const change = { ...session.change(summary, restatementReason), madeBy: by };
    session.book.facts.append(change, additionsOf(facts));
  };
  const snapshot = session.book.snapshot();
  for (const action of drafts.flatMap(({ pockets }) => pockets)) {
    if (openingOfPocket(snapshot, action.pocket)) continue;
    record(`Opened side pocket ${action.pocket} by striking ${formatDay(action.date)}`, {
      pockets: [action],
    });
  }
  const debts = drafts.flatMap((draft) => draft.debts);
  if (debts.length === 0) return;
  const how = restatementReason ? 'restating from' : 'striking again from';
  record(`Left cash owing by ${how} ${formatDay(drafts[0].date)}`, { 'restated-cash': debts });
}

/** Strikes `drafts`, which are in date order: all of them, or none. Gives their rows. */
export function sign(
  session: Session,
  drafts: readonly Draft[],
  signature: Signature,
): StrikeRow[] {
  const { book, host } = session;
  const { by, restatementReason } = signature;
  if (!restatementReason) refuseFarAhead(session, drafts.at(-1)?.date);
  refuseErrors(drafts);
  const reasons = restatementReason
    ? drafts.map((draft) => restatedReasons(book, draft))
    : reasonsFor(book, drafts, signature.reasons);
  if (!restatementReason) refuseUnaccepted(drafts, reasons);

  return book.write(() => {
    refuseIfChanged(book, signature.revision);
    const at = host.now().toISOString();
    // Any new fact withdraws an approval, so these are read first.
    const approvals = approvalsOf(book, drafts, signature);
    recordWith(session, drafts, signature);
    const lastTold = book.strikes.last()?.lastFact ?? 0;
    const peopleChanged = changesSince(book, lastTold);
    const restored = restoresSince(book, lastTold);
    for (const [index, draft] of drafts.entries()) {
      const signOff = approvals[index]({
        by,
        account: host.account,
        at,
        rules: draft.rules,
        appVersion,
        warningsReason: reasonInBrief(book, draft, reasons[index], restatementReason),
        reasons: unlessEmpty(reasons[index]),
        restatementReason,
        peopleChanged: unlessEmpty([...toldBefore(book, draft, 'peopleChanged'), ...peopleChanged]),
        restored: unlessEmpty([...toldBefore(book, draft, 'restored'), ...restored]),
      });
      book.strikes.append(draft, book.facts.lastId(), signOff);
    }
    return drafts.flatMap(({ date }) => book.strikes.on(date) ?? []);
  });
}

/** The fact that withdraws a struck NAV, to be written next. */
export function withdrawalOf(book: Book, row: StrikeRow, signer: Signer | undefined): Withdrawal {
  const withdrawal: Withdrawal = { date: row.date };
  if (!signer) return withdrawal;
  const { fingerprint } = recordOf(row);
  const consent = consentTo(book, 'withdraw', { date: row.date, fingerprint }, signer);
  return countersigned(book, 'withdraw', withdrawal, { signer, consent });
}
