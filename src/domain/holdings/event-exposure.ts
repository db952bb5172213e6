// An event that one cedant has reported has often reached positions that have not yet.
import { groupBy, remembered, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { ZERO } from '../basics/decimal';
import { eventsOf } from '../facts/events';
import { isAmong, mainPeril } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import type { LossEvent } from '../facts/types';
import { hazard, perilsOf } from '../risk/season';
import { amountReported, eventsOn, type CountedReport, reportsOn } from './loss-reports';
import { findPosition, positionsOf } from './marks';
import type { Description, Position } from './position';
import { kindOf } from './registry';

type SeasonTest = (curve: string) => boolean;

function seasonTestFor(snapshot: Snapshot, day: Day): SeasonTest {
  const known = new Map<string, boolean>();
  return (curve) =>
    remembered(known, curve, () => {
      const [peril] = perilsOf(snapshot, [{ curve, weight: '1' }], day);
      return hazard(peril, day, day) > 0;
    });
}

function isOnRisk({ start, end }: Description, day: Day): boolean {
  return day >= start && day <= end;
}

/** Only a peril that its table knows by the same name can be ruled out. An event's region is no boundary. */
function isExcluded(snapshot: Snapshot, terms: Description, { peril, date }: LossEvent): boolean {
  if (peril === undefined || terms.coveredPerils === undefined) return false;
  const known = snapshot.inForce('loss-tables', terms.lossTable ?? '', date)?.perils ?? [];
  return isAmong(known, mainPeril(peril)) && !isAmong(terms.coveredPerils, mainPeril(peril));
}

/** The curves and the loss table through which an event could reach a position. */
function exposureOf({ perils, lossTable }: Description, isInSeason: SeasonTest): string[] {
  const inSeason = perils.filter(({ curve }) => isInSeason(curve));
  // An event out of season still came from one of the perils.
  const curves = (inSeason.length > 0 ? inSeason : perils).map(({ curve }) => `curve ${curve}`);
  return lossTable === undefined ? curves : [...curves, `table ${lossTable}`];
}

/** Its own peril, and whatever the positions that report a loss from it have in common. */
function perilsBehind(
  snapshot: Snapshot,
  event: LossEvent,
  reports: readonly CountedReport[],
): string[] {
  const isInSeason = seasonTestFor(snapshot, event.date);
  const each = reports
    .filter((report) => ZERO.lt(amountReported(report)) || ZERO.lt(report.high ?? '0'))
    .flatMap(({ contract }) => findPosition(snapshot, contract)?.describe() ?? [])
    .map((terms) => exposureOf(terms, isInSeason));
  const any = unique(each.flat());
  const common = any.filter((peril) => each.every((perils) => perils.includes(peril)));
  const inferred = common.length > 0 ? common : any;
  if (event.peril === undefined) return inferred;
  const named = `curve ${event.peril}`;
  return any.includes(named) ? [named, ...inferred.filter(isTable)] : [named, ...inferred];
}

function isTable(exposure: string): boolean {
  return exposure.startsWith('table');
}

export interface EventExposure {
  event: LossEvent;
  /** Those that share its peril and were on risk. */
  exposed: Position[];
  /** Those of them whose marks know nothing of it. */
  silent: Position[];
}

/** For each event up to `day`, among the positions that are `held` then. */
export function eventExposures(
  snapshot: Snapshot,
  held: readonly Position[],
  day: Day,
): EventExposure[] {
  const events = eventsOf(snapshot).filter(({ date }) => date <= day);
  if (events.length === 0) return [];
  const reports = groupBy(
    positionsOf(snapshot).flatMap(({ id }) => eventsOn(reportsOn(snapshot, id), day)),
    (report) => report.event,
  );
  // A large book has hundreds of positions for each event, but few mixes of perils.
  const described = held.map((position) => ({ position, terms: position.describe() }));
  const mixes = groupBy(described, ({ terms }) => JSON.stringify([terms.perils, terms.lossTable]));
  return events.map((event) => {
    const perils = perilsBehind(snapshot, event, reports.get(event.event) ?? []);
    const isInSeason = seasonTestFor(snapshot, event.date);
    const sharing = [...mixes.values()].filter(([{ terms }]) =>
      exposureOf(terms, isInSeason).some((peril) => perils.includes(peril)),
    );
    const exposed = sharing
      .flat()
      .filter(({ terms }) => isOnRisk(terms, event.date) && !isExcluded(snapshot, terms, event))
      .map(({ position }) => position);
    const silent = exposed.filter((position) =>
      kindOf(position).isSilentOn?.(position, event, day),
    );
    return { event, exposed, silent };
  });
}
