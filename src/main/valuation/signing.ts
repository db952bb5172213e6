// What stands between a draft and a struck NAV: its checks, an approval, and a signature.
import { version as appVersion } from '../../../package.json';
import type { Day } from '@domain/basics/day';
import { formatCount, formatDay } from '@domain/basics/format';
import { type Fault, placeOf, Refusal, refuseAny } from '@domain/basics/refusal';
import { CURRENT_RULES } from '@domain/facts/rules';
import type { Approval, FactSet } from '@domain/facts/types';
import type { Check, Nav, Notice, SignOff } from '@domain/nav/types';
import { additionsOf, type Book } from '../book/book';
import { pack, type PackedNav, recordOf } from '../book/strike-log';
import type { Session } from '../session/session';

export interface Draft extends PackedNav {
  checks: Check[];
  notices: Notice[];
}

export interface Signature {
  by?: string;
  warningsReason?: string;
  restatementReason?: string;
  /** The book's revision when the drafts were worked out. */
  revision: string;
  /** Facts that the drafts were worked out with, and that are recorded only if they are struck. */
  recording?: { summary: string; facts: FactSet };
}

export function toDraft(nav: Nav): Draft {
  return { ...pack(nav), checks: nav.checks, notices: nav.notices };
}

/** The approval that is in force. Any fact entered after it withdraws it. */
export function standingApproval(book: Book): Approval | undefined {
  const last = book.facts.standing('approvals').at(-1);
  return last?.id === book.facts.lastId() ? last.fact : undefined;
}

function approverFor(book: Book, date: Day, by: string): string | undefined {
  const approval = standingApproval(book);
  const covers = approval !== undefined && approval.date >= date;
  const isSecondPerson = approval?.by.toLowerCase() !== by.toLowerCase();
  if (covers && isSecondPerson) return approval.by;
  if (!book.snapshot().settings.requireApproval) return undefined;
  throw new Refusal({
    place: formatDay(date),
    cause: covers
      ? `${by} approved this NAV, so cannot also strike it.`
      : "This book needs a second person's approval, given since the last change to it.",
    remedy: 'Have one person approve it, and another strike it.',
  });
}

function faultsOf(drafts: readonly Draft[], severity: Check['severity']): Fault[] {
  return drafts.flatMap(({ headline, checks }) =>
    checks
      .filter((check) => check.severity === severity)
      .map(({ place, cause, remedy }) => {
        const dated = placeOf(formatDay(headline.date), place);
        return { place: drafts.length > 1 ? dated : place, cause, remedy };
      }),
  );
}

function refuseUnaccepted(warnings: readonly Fault[]): void {
  if (warnings.length === 0) return;
  throw new Refusal([
    ...warnings,
    {
      field: 'acceptWarnings',
      cause: `${formatCount(warnings.length, 'warning needs', 'warnings need')} a recorded reason.`,
      remedy: 'Put them right, or give a reason to accept them (--accept-warnings).',
    },
  ]);
}

/** A new version keeps the reason for which the one that it replaces was accepted. */
function reasonFor(book: Book, draft: Draft, reason: string | undefined): string | undefined {
  if (draft.checks.length === 0) return undefined;
  const replaced = book.strikes.on(draft.headline.date);
  const earlier = replaced && recordOf(replaced).warningsReason;
  return earlier ? `${earlier} (Restated: ${reason})` : reason;
}

/** Strikes `drafts`, which are in date order: all of them, or none. */
export function sign(session: Session, drafts: readonly Draft[], signature: Signature): void {
  const { book, host } = session;
  const { by = host.user(), warningsReason, restatementReason, revision, recording } = signature;
  refuseAny(faultsOf(drafts, 'error'));
  if (warningsReason === undefined) refuseUnaccepted(faultsOf(drafts, 'warning'));

  book.write(() => {
    if (book.revision !== revision) {
      const cause = 'The book has changed since this NAV was worked out.';
      throw new Refusal({ cause, remedy: 'Review the draft again, then strike it.' });
    }
    const at = host.now().toISOString();
    // Any new fact withdraws an approval, so these are read first.
    const approvers = drafts.map(({ headline }) => approverFor(book, headline.date, by));
    if (recording) {
      const change = { ...session.change(recording.summary, restatementReason), madeBy: by };
      book.facts.append(change, additionsOf(recording.facts));
    }
    for (const [index, draft] of drafts.entries()) {
      const signOff: SignOff = {
        by,
        at,
        approvedBy: approvers[index],
        rules: CURRENT_RULES.version,
        appVersion,
        warningsReason: reasonFor(book, draft, warningsReason),
        restatementReason,
      };
      book.strikes.append(draft, book.facts.lastId(), signOff);
    }
  });
}
