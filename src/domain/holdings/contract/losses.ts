import { latest, unique } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, big, isZero, max, min, sumOf, toNumber, ZERO } from '../../basics/decimal';
import { isAdvice } from '../../facts/modelled';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, Loss } from '../../facts/types';
import { coverOf } from '../../terms/exact';
import {
  contractsNetOf,
  placedPart,
  type ProgrammeCover,
  programmeOf,
} from '../../terms/programme';
import { type Recovery, recoveriesOf, type ReportedCover } from '../../terms/reported-claims';
import { UNUSED, type Used } from '../../terms/simulated-claims';
import { termsOf } from '../../terms/terms';
import { eventsOn, type CountedReport, reportsOn } from '../loss-reports';
import { collateralOf, fundShare, reinstatementPremiumOf } from './fund-share';

interface CoverWithReports extends ProgrammeCover {
  reports: readonly CountedReport[];
  /** For an inuring cover, those of each contract outside the programme that it inures to as well. */
  elsewhere: readonly (readonly CountedReport[])[];
}

/** A contract, after the covers that inure to it, each with all of its reports. */
export type ReportedProgramme = CoverWithReports[];

export function reportedProgrammeOf(snapshot: Snapshot, contract: Contract): ReportedProgramme {
  const covers = programmeOf(snapshot, contract);
  const isOutside = (id: string): boolean => covers.every((cover) => cover.contract.id !== id);
  return covers.map((cover) => {
    const { id } = cover.contract;
    const others = id === contract.id ? [] : contractsNetOf(snapshot, id).filter(isOutside);
    const elsewhere = others.map((other) => reportsOn(snapshot, other));
    return { ...cover, reports: reportsOn(snapshot, id), elsewhere };
  });
}

/** The same programme, with another reading of every contract's reports. */
export function withEachReports(
  programme: ReportedProgramme,
  read: (reports: readonly CountedReport[]) => CountedReport[],
): ReportedProgramme {
  return programme.map((cover) => ({
    ...cover,
    reports: read(cover.reports),
    elsewhere: cover.elsewhere.map(read),
  }));
}

/** What the reported losses have done to a contract. It holds from `date` until the next report. */
export interface LossState {
  date: Day;
  /** All that count, and each event's latest. */
  reports: CountedReport[];
  events: CountedReport[];
  /** Its programme with the events that count, and what each cover recovers on them at 100%. */
  covers: ReportedCover[];
  recoveries: Recovery[];
  /** The last of those: its own. */
  whole: Recovery;
  /** `n × R` */
  recovery: Big;
  reinstatementPremium: Big;
  p1: Big;
  /** The fund's share of the claims paid. */
  claimsPaid: Big;
  /** `L − n × R`, the most that anyone would charge for the rest of the term. */
  coverLeft: Big;
  /** `n × min(limit, C − R)`, the most that one more event can cost. */
  room: number;
}

/** For a loss table. A reserve that a cedant has advised says that the deductible has been used up. */
export function usedBy({ rules }: Snapshot, { terms }: ReportedCover, recovery: Recovery): Used {
  const { events, total, reserved } = recovery;
  const isPierced = events.some(({ report }) => {
    const ibnr = rules.keepsDeductibleUnderIbnr ? report.ibnr : undefined;
    return isAdvice(report) && big(report.reserve ?? '0').gt(ibnr ?? '0');
  });
  const deductible = big(terms.deductible);
  const counted = Math.min(recovery.counted, terms.nthEvent - 1);
  if (isPierced || total.gte(deductible)) {
    return { ...UNUSED, reported: toNumber(max(total, deductible).plus(reserved)), counted };
  }
  const taken = isZero(reserved) ? undefined : toNumber(min(reserved, coverOf(terms)));
  return { reported: toNumber(total), reserved: taken, counted };
}

export function coverWith(
  { contract, netOf }: ProgrammeCover,
  reports: readonly Loss[],
): ReportedCover {
  const { inception, expiry, share } = contract;
  const placed = placedPart(contract);
  return { terms: termsOf(contract), inception, expiry, share, placed, netOf, reports };
}

export function lossStateOn(
  contract: Contract,
  programme: ReportedProgramme,
  date: Day,
): LossState {
  const last = programme.length - 1;
  const eventsOfEach = programme.map(({ reports }) => eventsOn(reports, date));
  const covers = programme.map((cover, place) => ({
    ...coverWith(cover, eventsOfEach[place]),
    elsewhere: cover.elsewhere
      .flatMap((reports) => eventsOn(reports, date))
      .filter(({ loss = '0' }) => ZERO.lt(loss)),
  }));
  const recoveries = recoveriesOf(covers);
  const [events, whole] = [eventsOfEach[last], recoveries[last]];
  const recovery = fundShare(contract, whole.recovery);
  const reinstatementPremium = reinstatementPremiumOf(contract, whole.recovery);
  const wholeRoom = min(big(contract.limit), coverOf(termsOf(contract)).minus(whole.recovery));
  const paid = sumOf(events, (event) => event.paid ?? ZERO);
  return {
    date,
    reports: programme[last].reports.filter(({ countsFrom }) => countsFrom <= date),
    events,
    covers,
    recoveries,
    whole,
    recovery,
    reinstatementPremium,
    p1: recovery.minus(reinstatementPremium),
    claimsPaid: fundShare(contract, paid),
    coverLeft: collateralOf(contract).minus(recovery),
    room: toNumber(wholeRoom.times(contract.share)),
  };
}

/** A contract's losses through time. */
export class ReportedLosses {
  readonly programme: ReportedProgramme;
  readonly none: LossState;
  readonly states: LossState[];

  constructor(snapshot: Snapshot, contract: Contract) {
    this.programme = reportedProgrammeOf(snapshot, contract);
    const changes = this.programme
      .flatMap(({ reports, elsewhere }) => [...reports, ...elsewhere.flat()])
      .flatMap(({ countsFrom, reportedDate }) => [countsFrom, reportedDate]);
    // Its price was agreed knowing what earlier events had taken of its inuring covers.
    const earlier = withEachReports(this.programme, (reports) =>
      reports.filter(({ eventDate }) => eventDate < contract.inception),
    );
    this.none = lossStateOn(contract, earlier, contract.inception);
    this.states = unique(changes)
      .sort()
      .map((date) => lossStateOn(contract, this.programme, date));
  }

  on(day: Day): LossState {
    return latest(this.states, day) ?? this.none;
  }
}

/** The programme with some of its contract's reports changed. Its inuring covers' move in proportion. */
export function withReports(
  programme: ReportedProgramme,
  changed: readonly CountedReport[],
  day: Day,
): ReportedProgramme {
  const own = programme[programme.length - 1];
  const lossOf = (reports: readonly CountedReport[], event: string): Big =>
    big(eventsOn(reports, day).find((report) => report.event === event)?.loss ?? '0');
  const moved = (report: CountedReport): CountedReport => {
    const was = lossOf(own.reports, report.event);
    if (isZero(was) || report.loss === undefined) return report;
    return { ...report, loss: lossOf(changed, report.event).times(report.loss).div(was).toFixed() };
  };
  return programme.map((cover) => ({
    ...cover,
    reports: cover === own ? changed : cover.reports.map(moved),
  }));
}
