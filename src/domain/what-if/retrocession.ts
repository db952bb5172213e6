// Retrocession of the fund's own claims, as the protection bought that it is booked as.
import { groupBy } from '../basics/collections';
import { big, fromNumber, toNumber } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatCompact } from '../basics/format';
import { moneyText } from '../basics/money';
import { FLAT } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import type { Contract, PerilWeight } from '../facts/types';
import { isRetrocession, type PositionAtRisk } from '../holdings/stake';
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
}

export function claimsInTail(
  { parts }: MeasuredRisk,
  held: readonly PositionAtRisk[],
): PerilClaims[] {
  const covers = held.filter(isRetrocession).map(({ id }) => id);
  return parts
    .filter(({ id }) => !covers.includes(id))
    .map(({ peril, tvar100, income }) => ({ name: peril, claims: tvar100 + income }));
}

/** It is marked on curves: its modelled expected loss, in the seasons of the perils behind the tail. */
export function withRisk(
  snapshot: Snapshot,
  cover: Contract,
  expectedLoss: number,
  tail: readonly PerilClaims[],
): Contract {
  const rate = fromNumber(Math.max(expectedLoss, LEAST_EXPECTED_LOSS)).round(RATE_PLACES);
  return { ...cover, expectedLoss: rate.toFixed(), perils: seasonsOf(snapshot, tail) };
}

function seasonsOf(snapshot: Snapshot, tail: readonly PerilClaims[]): PerilWeight[] {
  const byCurve = groupBy(tail, ({ name }) => (snapshot.find('curves', name) ? name : FLAT));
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

export function retrocessionOffer(cover: Contract): Offer {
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
      facts: { contracts: [cover] },
      loss: {
        label: `claims of ${currency} ${formatCompact(loss)}`,
        on: (date) => ({
          losses: [{ contract: id, event: EVENT, eventDate: date, reportedDate: date, loss }],
        }),
      },
    },
  };
}
