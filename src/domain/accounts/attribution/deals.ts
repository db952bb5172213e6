// What each position that gained or lost in a period is, whether or not it is still held.
import { remembered } from '../../basics/collections';
import type { Snapshot } from '../../facts/snapshot';
import type { PerilWeight } from '../../facts/types';
import type { Mark } from '../../holdings/mark';
import { findPosition } from '../../holdings/marks';
import type { Position } from '../../holdings/position';
import { headingFor, kindOf } from '../../holdings/registry';
import { perilsOrTable } from '../../holdings/stake';
import type { SeenPeriod } from '../seen-period';

export interface Deal {
  id: string;
  name: string;
  instrument: string;
  /** Its instrument, where it has no cedant to name. */
  cedant: string;
  /** Empty if it bears no catastrophe risk. */
  perils: PerilWeight[];
}

const NO_CEDANT = 'No cedant named';
const REMOVED = 'Removed from the book';

function perilsOf(position: Position, mark: Mark | undefined): PerilWeight[] {
  const { perils, lossTable = '' } = position.describe();
  // A loss table that names perils knows them better than the position's terms do.
  const named = [mark?.perils ?? [], perils]
    .map((each) => each.filter(({ weight }) => Number(weight) > 0))
    .find((each) => each.length > 0);
  const table = position.snapshot.find('loss-tables', lossTable);
  return named ?? perilsOrTable([], table).map(({ curve }) => ({ curve, weight: '1' }));
}

function instrumentOf(position: Position): string {
  const { id, kind, snapshot } = position;
  const { isProtection, isOrdinary } = position.describe();
  if (isProtection) return 'Protection bought';
  if (snapshot.find('exchanges', id)?.class !== undefined) return 'Hedges of share classes';
  return headingFor(kindOf(position), [{ kind, isOrdinary }]);
}

/** Each is described as the latest NAV of the period that knew of it had it. */
export function dealFinder({ seen }: SeenPeriod): (id: string) => Deal {
  const latestFirst = seen.toReversed();
  const marksByNav = new Map<number, Map<string, Mark>>();
  const marksAt = (place: number): Map<string, Mark> =>
    remembered(marksByNav, place, () => {
      const { positions } = latestFirst[place].nav;
      return new Map(positions.map((mark) => [mark.id, mark]));
    });

  return (id) => {
    const isIn = (facts: Snapshot): boolean => findPosition(facts, id) !== undefined;
    const knew = latestFirst.findIndex((each) => isIn(each.seen));
    const marked = latestFirst.findIndex((_, place) => marksAt(place).has(id));
    const position = knew < 0 ? undefined : findPosition(latestFirst[knew].seen, id);
    if (!position) return { id, name: id, instrument: REMOVED, cedant: REMOVED, perils: [] };

    const perils = perilsOf(position, marked < 0 ? undefined : marksAt(marked).get(id));
    const instrument = instrumentOf(position);
    const { cedant, isProtection } = position.describe();
    const unnamed = perils.length > 0 ? NO_CEDANT : instrument;
    // A recovery is no part of what the fund made on the business of whoever sold the cover.
    const party = isProtection ? instrument : (cedant ?? unnamed);
    return { id, name: position.name, instrument, cedant: party, perils };
  };
}
