// An event that one cedant has reported has often reached others that have not yet.
import { groupBy, remembered, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { ZERO } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import type { Loss } from '../facts/types';
import { hazard, perilsOf } from '../risk/season';
import { amountReported, eventsReportedBy } from './loss-reports';
import type { Term } from './term-checks';

type SeasonTest = (curve: string) => boolean;

function seasonTestFor(snapshot: Snapshot, day: Day): SeasonTest {
  const known = new Map<string, boolean>();
  return (curve) =>
    remembered(known, curve, () => {
      const [peril] = perilsOf(snapshot, [{ curve, weight: '1' }], day);
      return hazard(peril, day, day) > 0;
    });
}

function isOnRisk({ inception, expiry }: Term, day: Day): boolean {
  return day >= inception && day <= expiry;
}

const mixes = new WeakMap<Term, string>();

function mixOf(term: Term): string {
  const curves = (): string[] => (term.perils ?? []).map(({ curve }) => curve);
  return remembered(mixes, term, () => JSON.stringify([curves(), term.lossTable]));
}

/** The curves and the loss table through which an event on `day` could reach a contract. */
function exposureOn(contract: Term, day: Day, isInSeason: SeasonTest): string[] {
  if (!isOnRisk(contract, day)) return [];
  const perils = contract.perils ?? [];
  const inSeason = perils.filter(({ curve }) => isInSeason(curve));
  // An event out of season still came from one of the perils.
  const curves = (inSeason.length > 0 ? inSeason : perils).map(({ curve }) => `curve ${curve}`);
  return contract.lossTable === undefined ? curves : [...curves, `table ${contract.lossTable}`];
}

/** An event names no peril, so it is taken to be what the contracts that report it have in common. */
function perilsBehind(snapshot: Snapshot, reports: readonly Loss[]): string[] {
  const each = reports.flatMap(({ contract: id, eventDate }) => {
    const contract = snapshot.find('contracts', id) ?? snapshot.find('participations', id);
    return contract ? [exposureOn(contract, eventDate, seasonTestFor(snapshot, eventDate))] : [];
  });
  const any = unique(each.flat());
  const common = any.filter((peril) => each.every((perils) => perils.includes(peril)));
  return common.length > 0 ? common : any;
}

export interface UnreportedEvent {
  event: string;
  eventDate: Day;
  /** The ids of those that share its peril and have no report of it. */
  silent: string[];
}

export function unreportedEvents(
  snapshot: Snapshot,
  held: readonly Term[],
  day: Day,
): UnreportedEvent[] {
  const reports = [...snapshot.all('contracts'), ...snapshot.all('participations')].flatMap(
    ({ id }) => eventsReportedBy(snapshot.about('losses', id), day),
  );
  return [...groupBy(reports, (report) => report.event)].flatMap(([event, all]) => {
    const losses = all.filter((report) => ZERO.lt(amountReported(report)));
    if (losses.length === 0) return [];
    const perils = perilsBehind(snapshot, losses);
    const reporting = new Set(all.map((report) => report.contract));
    const [{ eventDate }] = losses;
    const isInSeason = seasonTestFor(snapshot, eventDate);
    // A large book has hundreds of contracts for each event, but few mixes of perils.
    const byMix = new Map<string, boolean>();
    const isExposed = (contract: Term): boolean =>
      isOnRisk(contract, eventDate) &&
      remembered(byMix, mixOf(contract), () =>
        exposureOn(contract, eventDate, isInSeason).some((peril) => perils.includes(peril)),
      );
    const silent = held.filter((contract) => !reporting.has(contract.id) && isExposed(contract));
    return silent.length > 0 ? [{ event, eventDate, silent: silent.map(({ id }) => id) }] : [];
  });
}
