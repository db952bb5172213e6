import { groupBy, latest, remembered, unique } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatDay, formatFirstFew } from '../../basics/format';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Loss } from '../../facts/types';
import { isHit } from '../../marks/hit';
import { MAIN_POOL } from '../../marks/types';
import { hazard, perilsOf } from '../../risk/season';
import { eventsReportedBy } from '../../terms/recovery';
import { about, type Finding, type Review } from './review';

function heldContracts({ fund, nav }: Review): Contract[] {
  return nav.positions.flatMap(({ id }) => fund.snapshot.find('contracts', id) ?? []);
}

function eventsOn(snapshot: Snapshot, { id }: Contract, day: Day): Loss[] {
  return eventsReportedBy(snapshot.about('losses', id), day);
}

export function lossesWhileDealing({ fund, nav }: Review): Finding[] {
  if (!nav.deals.some((deal) => deal.ordered !== undefined)) return [];
  const cause = 'A loss has hit it, and it is in the main pool while investors deal.';
  const remedy = 'Open a side pocket for it, unless the loss is settled or too small to matter.';
  return nav.positions
    .filter((mark) => mark.pool === MAIN_POOL && isHit(mark, fund.snapshot.settings))
    .map((mark) => about(mark, cause, remedy));
}

export function missingRemodels(review: Review): Finding[] {
  const { snapshot, date } = review.fund;
  return heldContracts(review).flatMap((contract) => {
    const isOnCurve = contract.type === 'aggregate' && contract.lossTable === undefined;
    if (!isOnCurve || date >= contract.expiry) return [];
    const losses = eventsOn(snapshot, contract, date).filter(({ loss }) => ZERO.lt(loss));
    const reported = losses
      .map((loss) => loss.reportedDate)
      .sort()
      .at(-1);
    const remodelled = latest(snapshot.about('remodels', contract.id), date)?.date ?? '';
    if (reported === undefined || remodelled >= reported) return [];
    const cause = `A curve cannot see how the loss reported on ${formatDay(reported)} erodes it.`;
    return [about(contract, cause, 'Ask the manager for a remodel of the expected loss left.')];
  });
}

type SeasonTest = (curve: string) => boolean;

function seasonTestFor(snapshot: Snapshot, day: Day): SeasonTest {
  const known = new Map<string, boolean>();
  return (curve) =>
    remembered(known, curve, () => {
      const [peril] = perilsOf(snapshot, [{ curve, weight: '1' }]);
      return hazard(peril, day, day) > 0;
    });
}

/** The curves and the loss table through which an event on `day` could reach a contract. */
function exposureOn(contract: Contract, day: Day, isInSeason: SeasonTest): string[] {
  if (day < contract.inception || day > contract.expiry) return [];
  const perils = contract.perils ?? [];
  const inSeason = perils.filter(({ curve }) => isInSeason(curve));
  // An event out of season still came from one of the perils.
  const curves = (inSeason.length > 0 ? inSeason : perils).map(({ curve }) => `curve ${curve}`);
  return contract.lossTable === undefined ? curves : [...curves, `table ${contract.lossTable}`];
}

/** An event names no peril, so it is taken to be what the contracts that report it have in common. */
function perilsBehind(snapshot: Snapshot, reports: readonly Loss[]): string[] {
  const each = reports.flatMap(({ contract: id, eventDate }) => {
    const contract = snapshot.find('contracts', id);
    return contract ? [exposureOn(contract, eventDate, seasonTestFor(snapshot, eventDate))] : [];
  });
  const any = unique(each.flat());
  const common = any.filter((peril) => each.every((perils) => perils.includes(peril)));
  return common.length > 0 ? common : any;
}

export function eventsNotOnAll(review: Review): Finding[] {
  const { snapshot, date } = review.fund;
  const held = heldContracts(review);
  const reports = snapshot.all('contracts').flatMap((each) => eventsOn(snapshot, each, date));
  return [...groupBy(reports, (report) => report.event)].flatMap(([event, all]) => {
    const losses = all.filter(({ loss }) => ZERO.lt(loss));
    if (losses.length === 0) return [];
    const perils = perilsBehind(snapshot, losses);
    const reporting = new Set(all.map((report) => report.contract));
    const [{ eventDate }] = losses;
    const isInSeason = seasonTestFor(snapshot, eventDate);
    const isExposed = (contract: Contract): boolean =>
      exposureOn(contract, eventDate, isInSeason).some((peril) => perils.includes(peril));
    const silent = held.filter((contract) => !reporting.has(contract.id) && isExposed(contract));
    if (silent.length === 0) return [];

    const named = formatFirstFew(silent.map(({ id }) => id));
    const cause = `It is not reported on every contract that shares its peril: ${named}.`;
    return [{ place: event, cause, remedy: 'Record its loss on each, as 0 where there is none.' }];
  });
}
