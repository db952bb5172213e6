// A deal on offer, in the terms that each kind of deal has in common.
import { groupBy } from '../basics/collections';
import {
  addDays,
  addMonths,
  type Day,
  daysBetween,
  eachDay,
  earlierOf,
  laterOf,
} from '../basics/day';
import { big, type Decimal, fromNumber, toNumber } from '../basics/decimal';
import { formatCompact } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { fxRateOn } from '../facts/fx';
import { identityOf } from '../facts/identity';
import { deductionsOf } from '../facts/premium';
import type { Snapshot } from '../facts/snapshot';
import type { Bond, Contract, FactOf, FactSet, Kind, Trade as BondTrade } from '../facts/types';
import { grossLossFor } from '../holdings/contract/tower';
import type { Position } from '../holdings/position';
import type { PositionAtRisk } from '../holdings/stake';
import type { PortfolioTrade } from '../portfolio/trades';
import { mixedHazardAfter, type Peril, perilsOf } from '../risk/season';
import { layerOf } from '../terms/layer';

export const EVENT = 'What-if event';

export interface Offer {
  id: string;
  currency: Currency;
  /** The day on which it is paid for. */
  begins: Day;
  /** As quoted: a premium at 100% of the layer, or a spread. */
  price: { type: 'premium' | 'spread'; quoted: Decimal };
  /** What is paid for the risk left, as a part of one limit. For a bond, that is for one year. */
  rateOnLine: number;
  /** The years of risk that the rate must be multiplied by to cover the term. */
  years: number;
  /** The cash that it takes as it begins, in the base currency. */
  cashNeeded: number;
  /** Absent for a deal that the book has no kind of position for. */
  booking?: Booking;
}

export interface Booking {
  facts: FactSet;
  /** A loss to show its marks with, in words and as the facts that would report it on a day. */
  loss: { label: string; date?: Day; on(date: Day): FactSet };
}

export interface OfferedDeal {
  trade: PortfolioTrade;
  offer: Offer;
}

/** Two layers of a tower may bring the same inuring cover, which is booked once. */
export function factsToBook(offers: readonly Offer[]): FactSet {
  const entries = offers.flatMap(({ booking }) => Object.entries(booking?.facts ?? {}));
  const byKind = [...groupBy(entries, ([kind]) => kind as Kind)].map(([kind, some]) => {
    const facts = some.flatMap(([, own]): FactOf[Kind][] => [...own]);
    return [kind, [...new Map(facts.map((fact) => [identityOf(kind, fact), fact])).values()]];
  });
  return Object.fromEntries(byKind);
}

/** The cash that a position takes from the fund as it begins, in the base currency. */
function cashToBegin(position: Position, day: Day): number {
  const { start } = position.describe();
  const movements = position.movementsBetween(addDays(start, -1), start);
  const paid = movements.reduce((sum, { cash = '0' }) => sum - Number(cash), 0);
  return paid * Number(fxRateOn(position.snapshot, position.currency, day));
}

/** An event that takes half of the layer, or that triggers a warranty. */
function sampleLoss(contract: Contract): number {
  const { smallest, deductible, limit, payout } = layerOf(contract);
  const least = payout.shape === 'excess' ? payout.attachment + deductible + limit / 2 : smallest;
  return Math.max(
    payout.shape === 'linear' ? (payout.attachment + payout.exhaustion) / 2 : least,
    smallest,
  );
}

/** After the contract come any inuring covers that are booked with it. */
export function contractOffer(
  position: Position,
  [contract, ...inuring]: readonly Contract[],
  whole: PositionAtRisk,
  day: Day,
): Offer {
  const { id, currency, premium, limit, inception } = contract;
  const begins = laterOf(inception, day);
  const gross = grossLossFor(position.snapshot, contract, sampleLoss(contract), begins);
  const loss = moneyText(fromNumber(gross), currency);
  const report = (date: Day): FactSet => ({
    losses: [{ contract: id, event: EVENT, eventDate: date, reportedDate: date, loss }],
  });
  // One that has begun is paid only for the risk that is left.
  const rateLeft = whole.income / whole.amount / (1 - toNumber(deductionsOf(contract)));
  return {
    id,
    currency,
    begins,
    price: { type: 'premium', quoted: premium },
    rateOnLine: inception > day ? toNumber(big(premium).div(limit)) : rateLeft,
    years: 1,
    cashNeeded: cashToBegin(position, day),
    booking: {
      facts: { contracts: [...inuring, contract] },
      loss: { label: `an event of ${currency} ${formatCompact(loss)}`, on: report },
    },
  };
}

/** A bond's mark moves with its coupons, so only its perils show when half of a year's risk is gone. */
function heightOfSeason(perils: readonly Peril[], from: Day, maturity: Day): Day | undefined {
  const last = earlierOf(addMonths(from, 12), addDays(maturity, -1));
  const half = mixedHazardAfter(perils, from, last) / 2;
  if (half <= 0) return undefined;
  return eachDay(from, last).find((day) => mixedHazardAfter(perils, from, day) >= half);
}

export function bondOffer(
  snapshot: Snapshot,
  bond: Bond,
  trade: BondTrade,
  whole: PositionAtRisk,
): Offer {
  const { id, currency, spread, maturity } = bond;
  const from = laterOf(trade.date, bond.issueDate);
  const perils = perilsOf(snapshot, bond.perils ?? [], from);
  const seasons = mixedHazardAfter(perils, from, maturity);
  const writeDown = (date: Day): FactSet => ({
    writedowns: [{ date, bond: id, factor: '0.5' }],
    'manual-prices': [{ date, bond: id, price: trade.price, reason: EVENT }],
  });
  const booking = {
    facts: { bonds: [bond], trades: [trade] },
    loss: {
      label: 'the loss of half of its principal',
      date: heightOfSeason(perils, from, maturity),
      on: writeDown,
    },
  };
  return {
    id,
    currency,
    begins: from,
    price: { type: 'spread', quoted: spread },
    rateOnLine: Number(spread),
    years: seasons > 0 ? seasons : daysBetween(from, maturity) / 365,
    cashNeeded: whole.side > 0 ? (whole.amount * Number(trade.price)) / 100 : 0,
    booking: whole.side > 0 ? booking : undefined,
  };
}
