// What reported events come to, in decimals, through a cover and those that inure to it.
import { groupBy } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { type Big, big, type Decimal, isZero, max, min, sumOf, ZERO } from '../basics/decimal';
import { isModelled } from '../facts/modelled';
import type { Loss } from '../facts/types';
import { coverOf, eventAmount, recoveryOf } from './exact';
import type { Terms } from './terms';

export interface ReportedCover {
  terms: Terms;
  inception: Day;
  expiry: Day;
  /** The part of the layer that a reserve is for. */
  share: Decimal;
  /** The part of its recovery that comes off the loss of a cover that it inures to. */
  placed: Decimal;
  /** The places of the earlier covers that inure to it. */
  netOf: readonly number[];
  /** One for each event. */
  reports: readonly Loss[];
  /** The losses of other contracts that it inures to, which use it up for this programme too. */
  elsewhere?: readonly Loss[];
}

export interface EventClaim {
  /** Its own, or else that of the cover that it inures to. */
  report: Loss;
  /** What came off the loss, for each of `netOf`. */
  inuring: Big[];
  /** `z`. It is 0 for a reserve, but for what a model's uses of the deductible. */
  amount: Big;
  /** Whether it came before the nth event, and so added nothing. */
  isBeforeNth: boolean;
  /** What it added to `R`. */
  recovery: Big;
}

/** `R` and what makes it, at 100%. */
export interface Recovery {
  events: EventClaim[];
  /** How many of them had an amount, or a reserve. */
  counted: number;
  /** `Σz` */
  total: Big;
  /** The reserves, scaled up from the fund's share. */
  reserved: Big;
  recovery: Big;
}

/** It multiplies an event's loss, or its reserve, before the terms. */
export type LossFactor = (report: Loss) => Decimal;

class Account implements Recovery {
  readonly events: EventClaim[] = [];
  counted = 0;
  total = ZERO;
  reserved = ZERO;
  recovery = ZERO;
  private reserves = ZERO;

  constructor(private readonly cover: ReportedCover) {}

  /** Gives what the event adds to the recovery. */
  add(report: Loss, factor: Decimal, inuring: Big[]): Big {
    const { terms, share } = this.cover;
    const net = lossIn(report)
      .times(factor)
      .minus(sumOf(inuring, (each) => each));
    const whole = net.gt(ZERO) ? eventAmount(terms, net) : ZERO;
    // The reserve is all of a model's claim, so its mean loss can only wear the deductible down.
    const onlyErodes = isModelled(report) && report.reserve !== undefined;
    const deductibleLeft = max(big(terms.deductible).minus(this.total), ZERO);
    const amount = onlyErodes ? min(whole, deductibleLeft) : whole;
    if (whole.gt(ZERO)) this.counted += 1;
    // A cedant puts the buffer factor on its whole loss, which may then run far into the layer.
    const isBuffered = onlyErodes && big(factor).gt('1') && this.counted >= terms.nthEvent;
    const bufferedClaim = isBuffered ? whole.minus(amount).times(share) : ZERO;
    const reserve = max(big(report.reserve ?? '0').times(factor), bufferedClaim);
    if (reserve.gt(ZERO)) {
      // Any other reserve is a recovery, so it says that the nth event has come.
      if (!onlyErodes) this.counted = Math.max(this.counted + 1, terms.nthEvent);
      this.reserves = this.reserves.plus(reserve);
      this.reserved = this.reserves.div(share);
    }
    const isBeforeNth = amount.gt(ZERO) && this.counted < terms.nthEvent;
    if (!isBeforeNth) this.total = this.total.plus(amount);

    const before = this.recovery;
    this.recovery = min(recoveryOf(terms, this.total).plus(this.reserved), coverOf(terms));
    const recovery = max(this.recovery.minus(before), ZERO);
    this.events.push({ report, inuring, amount, isBeforeNth, recovery });
    return recovery;
  }
}

/**
 * Each cover's report of one event. One with none takes the loss of a cover that it inures to,
 * and failing that the largest that is reported on any other.
 */
function reportsOf(covers: readonly ReportedCover[], event: string): (Loss | undefined)[] {
  const isOfIt = (report: Loss): boolean => report.event === event;
  const reports = covers.map((cover) => cover.reports.find(isOfIt));
  for (let place = covers.length - 1; place >= 0; place--) {
    const { netOf, elsewhere = [] } = covers[place];
    const [largest] = elsewhere.filter(isOfIt).sort((a, b) => lossIn(b).cmp(lossIn(a)));
    const report = (reports[place] = ownOr(reports[place], largest));
    if (!report || isZero(lossIn(report))) continue;
    const passed = isModelled(report) ? asWholeLoss(report) : report;
    for (const inuring of netOf) reports[inuring] = ownOr(reports[inuring], passed);
  }
  return reports;
}

/** A loss that was advised on another cover is better evidence than a model's reserve on this one. */
function ownOr(own: Loss | undefined, other: Loss | undefined): Loss | undefined {
  const givesWay = own && other && isModelled(own) && !isModelled(other);
  return givesWay ? other : (own ?? other);
}

function asWholeLoss(report: Loss): Loss {
  return { ...report, loss: report.modelMeanLoss, reserve: undefined };
}

function lossIn({ loss, modelMeanLoss }: Loss): Big {
  return big(loss ?? modelMeanLoss ?? '0');
}

/** For each of a programme's covers, in its order. Events are taken by date, and then by name. */
export function recoveriesOf(
  covers: readonly ReportedCover[],
  factorOf: LossFactor = () => '1',
): Recovery[] {
  const all = covers
    .toReversed()
    .flatMap(({ reports, elsewhere = [] }) => [...reports, ...elsewhere]);
  const events = [...groupBy(all, ({ event }) => event).values()]
    .map(([first]) => first)
    .sort((a, b) => compareDays(a.eventDate, b.eventDate) || (a.event < b.event ? -1 : 1));
  const accounts = covers.map((cover) => new Account(cover));
  for (const { event } of events) {
    const paid: Big[] = [];
    for (const [place, report] of reportsOf(covers, event).entries()) {
      const { inception, expiry, netOf, placed } = covers[place];
      const isOnRisk = report && inception <= report.eventDate && report.eventDate <= expiry;
      const inuring = netOf.map((other) => paid[other]);
      const recovery = isOnRisk ? accounts[place].add(report, factorOf(report), inuring) : ZERO;
      paid.push(recovery.times(placed));
    }
  }
  return accounts;
}
