// Which orders and pocket actions a strike carries out.
import { groupBy, upTo } from '../basics/collections';
import type { Day } from '../basics/day';
import { formatDay } from '../basics/format';
import { canonical } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, PocketAction } from '../facts/types';
import { describeOrder } from './dealing';
import type { Check, Nav } from './types';

/** A NAV, with the facts that it was worked out from. */
export interface Predecessor {
  nav: Nav;
  seen: Snapshot;
}

export interface Due {
  dealing: Dealing[];
  pockets: PocketAction[];
  checks: Check[];
}

/** The entries of `from` that `other` lacks. Two equal entries count as two. */
function missingFrom<T extends object>(from: readonly T[], other: readonly T[]): T[] {
  // Nearly all are the very same objects, which spares comparing years of dealing field by field.
  const [inFrom, inOther] = [new Set(from), new Set(other)];
  const spares = groupBy(
    other.filter((entry) => !inFrom.has(entry)),
    canonical,
  );
  return from.filter((entry) => !inOther.has(entry) && !spares.get(canonical(entry))?.pop());
}

function describeAction({ pocket, action, date }: PocketAction): string {
  return `The ${action === 'open' ? 'opening' : 'release'} of "${pocket}" on ${formatDay(date)}`;
}

function dueEntries<T extends { date: Day }>(
  entries: { now: readonly T[]; seen: readonly T[] },
  period: { after: Day; date: Day },
  describe: (entry: T) => string,
  checks: Check[],
): T[] {
  const earlier = upTo(entries.now, period.after);
  const done = upTo(entries.seen, period.after);
  const late = missingFrom(earlier, done);
  for (const entry of missingFrom(done, earlier)) {
    checks.push({
      severity: 'error',
      code: 'dealt-entry-changed',
      place: describe(entry),
      cause: 'A struck NAV carried it out, and it has since been changed or removed.',
      remedy: `Restate from ${formatDay(entry.date)}, or undo that change.`,
    });
  }
  for (const entry of late) {
    checks.push({
      severity: 'warning',
      code: 'late-entry',
      place: describe(entry),
      cause: `It was entered after ${formatDay(period.after)} was struck, so this NAV carries it out.`,
      remedy: `To carry it out on its own date, restate from ${formatDay(entry.date)}.`,
    });
  }
  return [...late, ...upTo(entries.now, period.date).slice(earlier.length)];
}

export function dueOn(snapshot: Snapshot, date: Day, previous: Predecessor | undefined): Due {
  const period = { after: previous?.nav.date ?? '', date };
  const seen = previous?.seen ?? snapshot;
  const checks: Check[] = [];
  const orders = { now: snapshot.all('dealing'), seen: seen.all('dealing') };
  const actions = { now: snapshot.all('pockets'), seen: seen.all('pockets') };
  return {
    dealing: dueEntries(orders, period, describeOrder, checks),
    pockets: dueEntries(actions, period, describeAction, checks),
    checks,
  };
}
