// A second person's consent: a typed name, or in a book with people, a signature on each NAV.
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Approval, ApprovedAction, Signed } from '@domain/facts/types';
import { valuationDates } from '@domain/nav/calendar';
import type { Book } from '../book/book';
import { keyIdOf } from '../people/keys';
import { hasSigned, isSameName, peopleOf, personNamed, type Signer } from '../people/people';
import { approverStatement, type Deed } from './fingerprints';

/** The approver's half of the signatures on a NAV. */
export type Consent = Omit<Signed, 'key' | 'signature'> & { approvedBy: string };

/** The approval that is in force. Any fact entered after it withdraws it. */
export function standingApproval(book: Book): Approval | undefined {
  const last = book.facts.standing('approvals').at(-1);
  return last?.id === book.facts.lastId() ? last.fact : undefined;
}

/** To be written as the book's next fact. */
export function signedApproval(
  book: Book,
  approver: Signer,
  { date, action, fingerprints }: { date: Day; action: ApprovedAction; fingerprints: string[] },
): Approval {
  const deed = action === 'withdraw' ? 'withdraw' : 'strike';
  const lastFactApproved = book.facts.lastId();
  const signatures = fingerprints.map((fingerprint) => [
    fingerprint,
    approver.sign(approverStatement(book, deed, { fingerprint, lastFactApproved })),
  ]);
  return { date, by: approver.name, action, signatures: Object.fromEntries(signatures) };
}

function unapproved(date: Day, deed: Deed, cause?: string): Refusal {
  return new Refusal({
    place: formatDay(date),
    cause:
      cause ?? "This book needs a second person's approval, given since the last change to it.",
    remedy: `Have one person approve it, and another ${deed} it.`,
  });
}

/** In a book without people. */
export function typedApprover(book: Book, date: Day, by: string): string | undefined {
  const approval = standingApproval(book);
  const covers = approval !== undefined && approval.date >= date;
  if (covers && !isSameName(approval.by, by)) return approval.by;
  if (!book.snapshot().settings.requireApproval) return undefined;
  const cause = covers ? `${by} approved this NAV, so cannot also strike it.` : undefined;
  throw unapproved(date, 'strike', cause);
}

/** The last fact that an approval in force saw. */
export function lastFactApproved(book: Book): number {
  return book.facts.lastId() - 1;
}

/** A NAV that was approved as following earlier ones is not the same NAV when struck without them. */
function refuseIfPassingOver(book: Book, approval: Approval, date: Day): void {
  const tookInSeveral = Object.keys(approval.signatures ?? {}).length > 1;
  if (approval.action !== 'strike' || !tookInSeveral || date > approval.date) return;
  const first = valuationDates(book.snapshot(), book.strikes.last()?.date, date).at(0)?.date;
  if (first === undefined || first >= date) return;
  throw new Refusal({
    place: formatDay(date),
    cause: `${approval.by} approved this NAV as following that of ${formatDay(first)}, which is due and not yet struck.`,
    remedy: `Strike ${formatDay(first)} first, or all that are due together (--all-due). To pass over it, have this day approved alone (--only).`,
  });
}

/** Refuses unless somebody other than `signer` has signed this very NAV for this deed. */
export function consentTo(
  book: Book,
  deed: Deed,
  { date, fingerprint }: { date: Day; fingerprint: string },
  signer: Signer,
): Consent {
  const people = peopleOf(book);
  if (people.length < 2) {
    const cause = `This needs two people, and the book names only ${signer.name}.`;
    throw new Refusal({ place: formatDay(date), cause, remedy: 'Add a second person.' });
  }
  const approval = standingApproval(book);
  if (!approval) throw unapproved(date, deed);
  const { by } = approval;
  if (isSameName(by, signer.name)) {
    throw unapproved(date, deed, `${by} approved this, so cannot also ${deed} it.`);
  }
  const approved = { fingerprint, lastFactApproved: lastFactApproved(book) };
  const signature = approval.signatures?.[fingerprint] ?? '';
  if (!hasSigned(people, { name: by, signature }, approverStatement(book, deed, approved))) {
    if (deed === 'strike') refuseIfPassingOver(book, approval, date);
    throw unapproved(date, deed, `What ${by} approved is not this, or not with these figures.`);
  }
  const approverKey = keyIdOf(personNamed(people, by, 'by').publicKey);
  return { ...approved, approvedBy: by, approverKey, approverSignature: signature };
}
