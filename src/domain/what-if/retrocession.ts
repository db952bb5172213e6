// Retrocession of the fund's own claims, as the protection bought that it is booked as.
import { groupBy } from '../basics/collections';
import { big, fromNumber, toNumber } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatCompact } from '../basics/format';
import { moneyText } from '../basics/money';
import { FLAT, isSeasonless } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import {
  type Contract,
  type Curve,
  type LossTable,
  MONTHS,
  type PerilWeight,
} from '../facts/types';
import { isOnTable, isRetrocession, type PositionAtRisk } from '../holdings/stake';
import type { MeasuredRisk } from '../portfolio/measure';
import { EVENT, type Offer } from './offer';

/** A cover that pays in no trial must still have a risk to earn its premium by. */
const LEAST_EXPECTED_LOSS = 1e-5;
const RATE_PLACES = 6;
const LEAST_WEIGHT = 0.005;

/** A peril's claims in the fund's worst 1 in 100. */
export interface PerilClaims {
  name: string;
  claims: number;
  /** The table that they come from, if any. */
  table?: LossTable;
}

/** Each month's share of a table's losses. Undefined if it has no dates. */
export type MonthsOf = (table: LossTable) => number[] | undefined;

/** A cover, and the seasonal curves that are booked with it. */
export interface SeasonedCover {
  cover: Contract;
  curves: Curve[];
}

export function tableOf(holding?: PositionAtRisk): LossTable | undefined {
  return holding && isOnTable(holding) ? holding.table : undefined;
}

export function claimsInTail(
  { parts }: MeasuredRisk,
  held: readonly PositionAtRisk[],
): PerilClaims[] {
  const covers = held.filter(isRetrocession).map(({ id }) => id);
  return parts
    .filter(({ id }) => !covers.includes(id))
    .map(({ id, peril, tvar100, income }) => ({
      name: peril,
      claims: tvar100 + income,
      table: tableOf(held.find((each) => each.id === id)),
    }));
}

/** It is marked on curves: its modelled expected loss, in the seasons of the perils behind the tail. */
export function withRisk(
  snapshot: Snapshot,
  cover: Contract,
  expectedLoss: number,
  tail: readonly PerilClaims[],
  monthsOf: MonthsOf,
): SeasonedCover {
  const rate = fromNumber(Math.max(expectedLoss, LEAST_EXPECTED_LOSS)).round(RATE_PLACES);
  const curves = new Map<string, Curve>();
  const curveOf = ({ name, table }: PerilClaims): string => {
    if (snapshot.find('curves', name)) return name;
    if (!table || isSeasonless(name)) return FLAT;
    const own = `${table.name} season`;
    if (snapshot.find('curves', own) || curves.has(own)) return own;
    const months = monthsOf(table);
    if (months) curves.set(own, curveFrom(own, table, months));
    return months ? own : FLAT;
  };
  const perils = weightsOf(groupBy(tail, curveOf));
  return {
    cover: { ...cover, expectedLoss: rate.toFixed(), perils },
    curves: perils.flatMap(({ curve }) => curves.get(curve) ?? []),
  };
}

function curveFrom(curve: string, table: LossTable, months: number[]): Curve {
  const weights = MONTHS.map((month, place) => [
    month,
    fromNumber(100 * months[place])
      .round(2)
      .toFixed(),
  ]);
  const source = `The dates of the losses in "${table.name}".`;
  return { curve, source, ...Object.fromEntries(weights) } as Curve;
}

function weightsOf(byCurve: Map<string, PerilClaims[]>): PerilWeight[] {
  const all = [...byCurve].map(([curve, parts]) => ({
    curve,
    claims: Math.max(
      sumFloatsOf(parts, ({ claims }) => claims),
      0,
    ),
  }));
  const total = sumFloatsOf(all, ({ claims }) => claims);
  const weights = all
    .filter(({ claims }) => claims > LEAST_WEIGHT * total)
    .map(({ curve, claims }) => ({
      curve,
      weight: fromNumber(claims / total)
        .round(2)
        .toFixed(),
    }));
  return weights.length > 0 ? weights : [{ curve: FLAT, weight: '1' }];
}

export function retrocessionOffer({ cover, curves }: SeasonedCover): Offer {
  const { id, currency, inception, attachment = '0', premium, limit } = cover;
  const loss = moneyText(big(limit).div('2').plus(attachment), currency);
  return {
    id,
    currency,
    begins: inception,
    price: { type: 'premium', quoted: premium },
    rateOnLine: toNumber(big(premium).div(limit)),
    years: 1,
    cashNeeded: Number(premium),
    booking: {
      facts: { curves, contracts: [cover] },
      loss: {
        label: `claims of ${currency} ${formatCompact(loss)}`,
        on: (date) => ({
          losses: [{ contract: id, event: EVENT, eventDate: date, reportedDate: date, loss }],
        }),
      },
    },
  };
}
