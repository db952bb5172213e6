// Whose a backup is, and how far it goes. Its name says neither.
import type { Day } from '@domain/basics/day';
import { FactLog } from './fact-log';
import { identityOfBook } from './identity';
import { connect, type Connection } from './sqlite';
import { recordOf, StrikeLog } from './strike-log';
import { type Tip, tipOf } from './tip';

export interface BackupContents {
  identity: string;
  fund: string;
  tip: Tip;
  lastStruck?: { date: Day; fingerprint: string };
}

function contentsIn(db: Connection): BackupContents {
  const facts = new FactLog(db);
  const last = new StrikeLog(db, facts).last();
  return {
    identity: identityOfBook(db),
    fund: facts.standing('settings')[0].fact.name,
    tip: tipOf(db),
    lastStruck: last && { date: last.date, fingerprint: recordOf(last).fingerprint },
  };
}

/** Undefined if it cannot be read, whatever the cause. */
export function contentsOf(path: string): BackupContents | undefined {
  let db: Connection | undefined;
  try {
    db = connect(path, { readonly: true, fileMustExist: true });
    return contentsIn(db);
  } catch {
    return undefined;
  } finally {
    db?.close();
  }
}
