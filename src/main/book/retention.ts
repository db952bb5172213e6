// Which backups are kept. Each is a whole book, so that any one of them opens by itself.
import { groupBy } from '@domain/basics/collections';

/** `restore` is the book that a restore replaced, and `restored` the one that it left. */
export type Occasion =
  'strike' | 'restatement' | 'migration' | 'restore' | 'restored' | 'people' | 'manual';

export interface Backup {
  name: string;
  path: string;
  /** Counts up, so that the order holds even where two computers' clocks disagree. */
  number: number;
  /** To the minute, in UTC. */
  madeAt: string;
  occasion: Occasion;
  bytes: number;
  /** Whether it was found so when it was made. */
  damaged: boolean;
}

const RECENT_STRIKES_KEPT = 10;
const MONTHS_KEPT = 24;
const TIMES_THE_BOOK = 5;
/** So little room is not worth a backup. */
const ALWAYS_ALLOWED_BYTES = 20_000_000;
const NEWEST_ALWAYS_KEPT = 2;

/** All that these hold is in the book too. The others may be the only copy of something. */
function isRoutine({ occasion }: Backup): boolean {
  return ['strike', 'restatement', 'restored', 'people'].includes(occasion);
}

/** Of the backups after strikes, those not among the last 10 nor the last of one of 24 months. */
function expired(backups: Backup[]): Backup[] {
  const strikes = backups.filter(({ occasion }) => occasion === 'strike');
  const months = [...groupBy(strikes, ({ madeAt }) => madeAt.slice(0, 7)).values()];
  const monthly = months.slice(0, MONTHS_KEPT).map(([newest]) => newest);
  return strikes.slice(RECENT_STRIKES_KEPT).filter((backup) => !monthly.includes(backup));
}

/**
 * The one whose neighbours are closest in age, as a ratio. What is left then thins out with age,
 * and still reaches back to before damage that went unnoticed for months.
 */
function leastMissed(routine: Backup[]): Backup | undefined {
  const ages = routine.map(({ number }) => routine[0].number - number);
  const gaps = routine.map((backup, index) => ({
    backup,
    gap: (ages.at(index + 1) ?? Number.MAX_SAFE_INTEGER) / ages[index - 1],
  }));
  const candidates = gaps.slice(NEWEST_ALWAYS_KEPT);
  return candidates.sort((a, b) => a.gap - b.gap).at(0)?.backup;
}

/** The backups to remove, of all a book's, which are listed with the newest first. */
export function surplusOf(backups: Backup[], bookBytes: number): Backup[] {
  const room = Math.max(TIMES_THE_BOOK * bookBytes, ALWAYS_ALLOWED_BYTES);
  const surplus = expired(backups);
  for (;;) {
    const kept = backups.filter((backup) => !surplus.includes(backup));
    const used = kept.reduce((sum, { bytes }) => sum + bytes, 0);
    const next = used < room ? undefined : leastMissed(kept.filter(isRoutine));
    if (!next) return surplus;
    surplus.push(next);
  }
}
