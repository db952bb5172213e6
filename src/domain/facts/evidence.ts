// A loss report or a sponsor's statement is evidence about an earlier day than its own.
import { addDays, type Day, earlierOf, laterOf } from '../basics/day';
import { dateOf } from './identity';
import { LOOK_BACK_DAYS } from './settings';
import type { Snapshot } from './snapshot';
import type { FactOf, Kind } from './types';

export const EVIDENCE_KINDS = ['losses', 'statements'] as const satisfies Kind[];

function dayAbout(fact: object): Day | undefined {
  if ('eventDate' in fact) return fact.eventDate as Day;
  return 'asOf' in fact ? (fact.asOf as Day) : undefined;
}

/**
 * The first day whose marks hold a fact. `struck` is the latest NAV when it entered the book: to
 * that NAV, evidence that is dated later is news, and no error.
 */
export function firstDayOf<K extends Kind>(
  snapshot: Snapshot,
  kind: K,
  fact: FactOf[K],
  struck = (): Day | undefined => snapshot.struckBefore(kind, fact),
): Day {
  const [about, arrived] = [dayAbout(fact), dateOf(kind, fact)];
  if (about === undefined || !snapshot.rules.looksBack) return arrived;
  const { lookBackDays = LOOK_BACK_DAYS } = snapshot.policyOn(arrived);
  const earliest = laterOf(about, addDays(arrived, -lookBackDays));
  const latestNav = struck();
  return latestNav ? laterOf(earliest, earlierOf(addDays(latestNav, 1), arrived)) : earliest;
}
