// Why warnings were accepted. A reason carries to the next NAV for as long as its facts stand.
import type { Check, Warning, WarningCode } from '../basics/check';
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { firstDayOf } from '../facts/evidence';
import { canonical, KINDS } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import type { Acceptance } from './types';

/** A NAV's checks, with the facts that it saw. */
export interface Checked {
  date: Day;
  checks: readonly Check[];
  seen: Snapshot;
}

export type Accepted = Checked & { reasons: readonly Acceptance[] };

export interface GivenReasons {
  /** For the warnings of one cause that no reason is carried to. */
  byCode?: Partial<Record<WarningCode, string>>;
  /** For every other warning, in place of any reason that would be carried. */
  forAll?: string;
}

/** A warning that rests on quotes gives them in its words, and years of them are slow to read. */
const KINDS_BEHIND: Kind[] = KINDS.filter((kind) => kind !== 'prices');

/** What a warning rests on beside its words and its position's own rows. */
const OTHER_FACTS: Partial<Record<WarningCode, (warning: Warning, nav: Checked) => object[]>> = {
  // Each day's orders are new facts.
  'loss-while-dealing': (_, { date }) => [{ date }],
  'event-not-on-all': ({ place }, { seen, date }) =>
    seen
      .all('losses')
      .filter((report) => report.event === place && firstDayOf(seen, 'losses', report) <= date),
};

function factsBehind(warning: Warning, nav: Checked): string {
  const { code, place, cause, position } = warning;
  const ownRows = (kind: Kind): object[] =>
    position
      ? nav.seen.about(kind, position).filter((row) => firstDayOf(nav.seen, kind, row) <= nav.date)
      : [];
  const rows = [...KINDS_BEHIND.flatMap(ownRows), ...(OTHER_FACTS[code]?.(warning, nav) ?? [])];
  return JSON.stringify([code, place, cause, rows.map(canonical)]);
}

type Reason = Pick<Acceptance, 'reason' | 'since'>;

function reasonsByFacts(earlier: Accepted): Map<string, Reason> {
  const known = new Map<string, Reason>();
  for (const { reason, since, warnings } of earlier.reasons) {
    for (const check of warnings.map((index) => earlier.checks[index])) {
      if (check.severity === 'warning') known.set(factsBehind(check, earlier), { reason, since });
    }
  }
  return known;
}

/** The reasons for a NAV's warnings. A warning that none of them names still needs one. */
export function acceptances(
  nav: Checked,
  earlier: Accepted | undefined,
  { byCode = {}, forAll }: GivenReasons = {},
): Acceptance[] {
  const known = earlier && forAll === undefined ? reasonsByFacts(earlier) : undefined;
  const accepted = nav.checks.flatMap((check, index) => {
    if (check.severity !== 'warning') return [];
    const typed = byCode[check.code] ?? forAll;
    const given = typed === undefined ? undefined : { reason: typed, since: nav.date };
    const reason = known?.get(factsBehind(check, nav)) ?? given;
    return reason ? [{ ...reason, code: check.code, index }] : [];
  });
  const alike = groupBy(accepted, ({ code, since, reason }) => `${code} ${since} ${reason}`);
  return [...alike.values()].map((same) => {
    const [{ code, reason, since }] = same;
    return { code, reason, since, warnings: same.map(({ index }) => index) };
  });
}

/** The checks that none of `reasons` accepts, errors among them. */
export function unaccepted(checks: readonly Check[], reasons: readonly Acceptance[]): Check[] {
  const accepted = new Set(reasons.flatMap(({ warnings }) => warnings));
  return checks.filter((_, index) => !accepted.has(index));
}
