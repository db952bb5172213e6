// One position day by day, for its charts.
import { addDays, type Day, daysBetween, eachDay, earlierOf, laterOf } from '../basics/day';
import { type Big, big, type Decimal, fromNumber, max, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { collecting } from '../basics/refusal';
import { Snapshot } from '../facts/snapshot';
import type { Loss, Quote, Trade } from '../facts/types';
import { deductibleOf } from '../terms/recovery';
import type { BondPosition } from './bond-position';
import { ContractPosition } from './contract-position';
import type { PriceSource } from './types';

/** A longer life is charted from its first day for this long. */
const MOST_DAYS = 20 * 366;

export interface ContractDay {
  date: Day;
  value: Decimal;
  /** As if nothing had been reported or remodelled. */
  valueWithoutLosses: Decimal;
  /** With no losses, and the premium earned evenly by the day. */
  straightLine: Decimal;
  el: Decimal;
  elWithoutLosses: Decimal;
  /** `Σz`, at 100% of the layer. */
  eventTotal: Decimal;
}

export interface ContractHistory {
  kind: 'contract';
  days: ContractDay[];
  /** `D`, at 100% of the layer. */
  deductible: Decimal;
  /** The reports that put a loss on the contract or changed one. */
  losses: Loss[];
  remodels: Day[];
  releases: Day[];
}

export interface BondDay {
  date: Day;
  /** Null on a day when it is not held, or has no price. */
  mark: { value: Decimal; price: Decimal; source: PriceSource } | null;
}

export interface BondHistory {
  kind: 'bond';
  days: BondDay[];
  bids: Quote[];
  trades: readonly Trade[];
  writeDowns: Day[];
}

function chartedDays(first: Day, last: Day): Day[] {
  return eachDay(first, earlierOf(last, addDays(first, MOST_DAYS)));
}

function datesOf(facts: readonly { date: Day }[]): Day[] {
  return facts.map(({ date }) => date);
}

function withoutLosses(snapshot: Snapshot): Snapshot {
  return new Snapshot(
    { all: (kind) => (kind === 'losses' || kind === 'remodels' ? [] : snapshot.all(kind)) },
    snapshot.tableRisk,
  );
}

function changingReports(reports: readonly Loss[]): Loss[] {
  return reports.filter(({ event, loss }, index) => {
    const before = reports.slice(0, index).findLast((report) => report.event === event);
    return !big(loss).eq(before?.loss ?? ZERO);
  });
}

/** From inception to expiry or the last news after it, and never past a final release. */
export function contractHistory(snapshot: Snapshot, position: ContractPosition): ContractHistory {
  const { id, contract, collateral, p0, closed, currency } = position;
  const { inception, expiry } = contract;
  const losses = changingReports(snapshot.about('losses', id));
  const releases = datesOf(snapshot.about('collateral', id));
  const lastNews = [...losses.map((loss) => loss.reportedDate), ...releases].reduce(
    laterOf,
    expiry,
  );

  const unhit = new ContractPosition(withoutLosses(snapshot), contract);
  const termDays = fromNumber(daysBetween(inception, expiry) + 1);
  const money = (amount: Big): Decimal => moneyText(amount, currency);
  const days = chartedDays(inception, closed ? addDays(closed, -1) : lastNews).map((date) => {
    const real = position.workingOn(date);
    const clean = unhit.workingOn(date);
    const unearned = p0.times(fromNumber(Math.max(daysBetween(date, expiry), 0))).div(termDays);
    return {
      date,
      value: money(real.value),
      valueWithoutLosses: money(clean.value),
      straightLine: money(max(collateral.minus(unearned).minus(real.released), ZERO)),
      el: money(fromNumber(real.left.el)),
      elWithoutLosses: money(fromNumber(clean.left.el)),
      eventTotal: money(real.losses.total),
    };
  });
  const remodels = datesOf(snapshot.about('remodels', id));
  const deductible = money(deductibleOf(contract));
  return { kind: 'contract', days, deductible, losses, remodels, releases };
}

/** From the first trade to the last day held, up to `today` or any later bid or trade. */
export function bondHistory(snapshot: Snapshot, position: BondPosition, today: Day): BondHistory {
  const trades = snapshot.about('trades', position.id);
  const quotes = [...snapshot.quotesBackFrom(position.id, '9999')].reverse();
  const last = datesOf([...trades, ...quotes]).reduce(laterOf, today);
  const dates = trades.length > 0 ? chartedDays(trades[0].date, last) : [];
  const isHeld = (date: Day): boolean => collecting([], () => position.isHeldOn(date)) ?? true;

  const days = dates.slice(0, dates.findLastIndex(isHeld) + 1).map((date): BondDay => {
    const mark = isHeld(date) ? collecting([], () => position.markOn(date)) : undefined;
    return {
      date,
      mark: mark ? { value: mark.value, price: mark.price, source: mark.source } : null,
    };
  });
  const charted = new Set(datesOf(days));
  const bids = quotes.filter(({ date, bid }) => charted.has(date) && ZERO.lt(bid ?? ZERO));
  const writeDowns = datesOf(snapshot.about('writedowns', position.id));
  return { kind: 'bond', days, bids, trades, writeDowns };
}
