// Whose a backup is, and how far it goes. Its name says neither.
import type { Day } from '@domain/basics/day';
import type { NavVersion } from '@domain/facts/types';
import { FactLog } from './fact-log';
import { identityOfBook } from './identity';
import { connect, type Connection } from './sqlite';
import { recordOf, StrikeLog, versionIn } from './strike-log';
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
function readFrom<Result>(path: string, read: (db: Connection) => Result): Result | undefined {
  let db: Connection | undefined;
  try {
    db = connect(path, { readonly: true, fileMustExist: true });
    return read(db);
  } catch {
    return undefined;
  } finally {
    db?.close();
  }
}

export function contentsOf(path: string): BackupContents | undefined {
  return readFrom(path, contentsIn);
}

export function navsIn(path: string): NavVersion[] {
  return readFrom(path, (db) => new StrikeLog(db, new FactLog(db)).all().map(versionIn)) ?? [];
}
