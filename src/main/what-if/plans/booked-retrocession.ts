import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { weightedSum } from '@domain/portfolio/losses';
import { AT_100 } from '@domain/portfolio/measure';
import { holdingsOf } from '@domain/portfolio/trades';
import type { Offer } from '@domain/what-if/offer';
import {
  claimsInTail,
  type PerilClaims,
  retrocessionOffer,
  tableOf,
  withRisk,
} from '@domain/what-if/retrocession';
import type { Context } from '../../session/context';
import type { NamedCandidate } from '../candidate-rows';
import { monthsIn } from '../retrocession';
import { USUAL_RISK } from '../risk';
import { type SizedOffers, sizedOffers } from './sized';

/** Retrocession that is booked with other lines covers them too, so its risk is that of the whole plan. */
export async function withPlannedRisk(
  context: Context,
  { date, lines }: { date: Day; lines: (NamedCandidate & { share?: Decimal })[] },
  offers: Offer[],
): Promise<Offer[]> {
  if (lines.length < 2 || lines.every(({ kind }) => kind !== 'buy-retrocession')) return offers;
  const candidates = lines.map(({ share: _, ...candidate }) => candidate);
  const shares = Object.fromEntries(
    lines.flatMap(({ name, share }) => (share ? [[name, share] as const] : [])),
  );
  const sized = await sizedOffers(context, {
    date,
    ...USUAL_RISK,
    candidates,
    shares,
    leftOut: [],
  });
  const tail = plannedTail(sized);
  return offers.map((offer) => {
    const cover = offer.booking?.facts.contracts?.find(({ type }) => type === 'own-claims');
    if (!cover) return offer;
    const line = sized.offers.deals.findIndex((deal) => deal.offer.id === offer.id);
    const { expectedLoss } = sized.oddsOf(line);
    const { book } = context.session;
    return retrocessionOffer(withRisk(book.snapshot(), cover, expectedLoss, tail, monthsIn(book)));
  });
}

function plannedTail({ offers, book, multiples }: SizedOffers): PerilClaims[] {
  const weights = book.claims.tvarWeights(AT_100);
  const ofLines = offers.deals.flatMap(({ trade, trials }, line) => {
    if ('retrocession' in trials) return [];
    const claims = multiples[line] * weightedSum(trials.places, trials.claims, weights);
    return holdingsOf(trade).flatMap((holding) =>
      holding.perils.map(({ name, share }) => ({
        name,
        claims: share * claims,
        table: tableOf(holding),
      })),
    );
  });
  return [...claimsInTail(offers.risk.measured, offers.risk.basis.held), ...ofLines];
}
