import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Dealing, Distribution, RestatedCash } from './capital';

export type ApprovedAction = 'strike' | 'restate' | 'withdraw';

/** A second person's consent to strike up to `date`. Any later fact withdraws it. */
export interface Approval {
  date: Day;
  by: string;
  /** Only where the book has named people, like the signatures. */
  action?: ApprovedAction;
  /** By the fingerprint of each NAV that was approved. */
  signatures?: Record<string, string>;
}

/** Two people's signatures on one NAV. A key is named by its short id. */
export interface Signed {
  fingerprint: string;
  /** The last fact that the book held when it was approved. */
  lastFactApproved: number;
  approverKey: string;
  approverSignature: string;
  key: string;
  signature: string;
}

/** Takes back every version that has been struck for `date`. They stay in the history. */
export interface Withdrawal {
  date: Day;
  by?: string;
  approvedBy?: string;
  signed?: Signed;
}

export interface KeyPair {
  publicKey: string;
  /** The private key, encrypted under its owner's passphrase. */
  lockedKey: string;
}

export interface Person extends KeyPair {
  name: string;
  /** Who vouched for their present key. Nobody does for the first person's. */
  vouchedBy?: string;
  /** The second who did. */
  approvedBy?: string;
}

/** A second person's name, and their signature on the same record as the first's. */
export interface Seconded {
  approvedBy?: string;
  approverSignature?: string;
}

interface Payment {
  investor: string;
  class: string;
  own: { currency: Currency; amount: Decimal };
}

/** As much of a NAV's deal as says what cash it moved, and for which order. */
export interface PaidDeal extends Payment {
  type: 'subscription' | 'redemption';
  shares: Decimal;
  cause?: 'transfer' | 'switch' | 'reinvestment';
  pocket?: string;
  ordered?: Day;
  carriedFrom?: Day;
  settles?: Day;
  heldBack?: { amount: Decimal; until?: Day };
}

export interface PaidDistribution extends Payment {
  declared: Day;
  payDate?: Day;
}

/** What was dealt at a NAV that no longer stands. Taking it back does not undo what was paid. */
export interface PastDealing {
  takenBackOn: Day;
  deals: PaidDeal[];
  distributions: PaidDistribution[];
  /** The rows behind them, as that NAV saw them. */
  seen: { dealing: Dealing[]; distributions: Distribution[] };
  /** What earlier versions had left owing on them, where the record of that went too. */
  owing: RestatedCash[];
}

export interface NavVersion {
  date: Day;
  version: number;
  fingerprint: string;
  wasSigned: boolean;
}

/** A version of a NAV that was struck, and that a restore took out of the book. */
export interface GoneNav extends NavVersion {
  /** Only for the last version of its date, and only if it could be read. */
  dealt?: PastDealing;
  /** Taken out by an earlier restore, whose own record went with this one. */
  wasGoneAlready?: boolean;
}

/** The first fact that a restored book is given: what was done, and all that must outlive it. */
export interface Restore extends Seconded {
  backup: number;
  backupMadeAt: string;
  by: string;
  at: string;
  reason: string;
  gone: GoneNav[];
  /** The NAVs that the backup has and the book lacked, as when a restore is undone. */
  back?: NavVersion[];
  /** The changes made since the backup, in words. Those to the people are kept, and listed apart. */
  dropped?: string[];
  peopleChanged?: string[];
  /** Those of the book that was replaced, who go on signing. */
  people: Person[];
  /** What verifying said of that book, and would not say of the backup. */
  earlierNotes: string[];
  signature?: string;
}

/** A change to who may sign. Only the first person, and the removal of all, need nobody to vouch. */
export type PeopleChange = { vouchedBy?: string; signature?: string } & Seconded &
  (
    | ({ action: 'add' | 'reset'; name: string } & KeyPair)
    | { action: 'remove'; name: string }
    | { action: 'remove-all' }
  );
