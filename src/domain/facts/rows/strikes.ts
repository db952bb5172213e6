import type { Day } from '../../basics/day';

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
}

/** A second person's name, and their signature on the same record as the first's. */
export interface Seconded {
  approvedBy?: string;
  approverSignature?: string;
}

/** A version of a NAV that was struck, and that a restore took out of the book. */
export interface GoneNav {
  date: Day;
  version: number;
  fingerprint: string;
  wasSigned: boolean;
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
