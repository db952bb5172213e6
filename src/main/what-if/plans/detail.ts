// All that is known of one candidate, against the planned book without it.
import type { Day } from '@domain/basics/day';
import { refuseAny } from '@domain/basics/refusal';
import { lineSizeOf } from '@domain/facts/candidates';
import { positionNamed, tablesNeeded } from '@domain/holdings/marks';
import { basisRiskOf } from '@domain/portfolio/basis-risk';
import { figuresOf } from '@domain/portfolio/figures';
import { lineEffects } from '@domain/portfolio/line-effect';
import { addHits, noLosses } from '@domain/portfolio/losses';
import { measuresOf, tailsOf } from '@domain/portfolio/measure';
import { candidateRisk, type RiskReport } from '@domain/portfolio/report';
import { holdingsOf, isHedge } from '@domain/portfolio/trades';
import { knownOn } from '@domain/what-if/clean-path';
import { cashCautions } from '@domain/what-if/deal-cash';
import { figuresOfDeal } from '@domain/what-if/deal-figures';
import { type DealMarks, marksFrom, midSeason } from '@domain/what-if/deal-marks';
import {
  copyCautions,
  horizonCautions,
  limitCautions,
  type PricedDeal,
  priceOf,
  statedLossCautions,
  verdictOf,
} from '@domain/what-if/deal-sheet';
import type { OfferedDeal } from '@domain/what-if/offer';
import type { Context } from '../../session/context';
import { warmExposures } from '../../valuation/warm';
import { CANDIDATE_FORMS } from '../candidate-forms';
import { type Candidate, termsInWords } from '../candidate-rows';
import { dealOf, unusedId } from '../candidates';
import type { RiskOptions } from '../risk';
import { effectOfPlan, limitsOfPlan, type PlanRequest, SizedOffers, sizedOffers } from './sized';

/** Of the candidates with these names, or of all that can be priced. */
export async function detailsOf(
  context: Context,
  request: PlanRequest,
  names?: readonly string[],
): Promise<PricedDeal[]> {
  const sized = await sizedOffers(context, request);
  const details: PricedDeal[] = [];
  for (const [line, { candidate }] of sized.offers.deals.entries()) {
    if (names && !names.includes(candidate.name)) continue;
    details.push(await detailOf(context, withLine(sized, line), line));
  }
  return details;
}

/** The book's risk with one candidate, whose terms are refused if they cannot be priced. */
export async function riskWith(
  context: Context,
  options: RiskOptions,
  typed: Candidate,
): Promise<RiskReport> {
  const name = unusedId(context.session.book.snapshot(), 'candidate');
  const request = { ...options, candidates: [{ ...typed, name }], shares: {}, leftOut: [] };
  const sized = await sizedOffers(context, request);
  refuseAny(sized.offers.refused.flatMap(({ errors }) => errors));
  return { ...sized.offers.risk.report, candidate: (await effectOfPlan(context, sized)).risk };
}

/** A line that is not in the plan is tried at the share that it is offered. */
function withLine(sized: SizedOffers, line: number): SizedOffers {
  if (sized.book.has(line)) return sized;
  const { offers, request } = sized;
  const { candidate, row } = offers.deals[line];
  return new SizedOffers(offers, {
    ...request,
    shares: { ...request.shares, [candidate.name]: lineSizeOf(row).offered },
    leftOut: request.leftOut.filter((name) => name !== candidate.name),
  });
}

async function detailOf(context: Context, sized: SizedOffers, line: number): Promise<PricedDeal> {
  const { offers, book, shares, multiples } = sized;
  const { basis, report, lastDay } = offers.risk;
  const { date, currency, base } = report;
  const { candidate, offer, trade, trials } = offers.deals[line];
  const rest = book.without(line);
  const without = figuresOf(measuresOf(rest, tailsOf(rest, rest.chance)), report);
  const others = sized.written.flatMap((deal) =>
    deal.trade === trade ? [] : holdingsOf(deal.trade),
  );
  const risk = candidateRisk(
    { ...basis, held: [...basis.held, ...others] },
    { ...without, currency, base },
    [trade],
    book.effectOn(rest),
  );

  const [{ breakEven }] = lineEffects(book, sized.premiums, [line]);
  const price = priceOf(offer, sized.oddsOf(line), breakEven);
  const cash = offers.cashFor(multiples[line] * offer.cashNeeded, offer.begins);
  const limits = await limitsOfPlan(context, sized, offer.id);
  // A hedge has paid even where that only saves the fund's retrocession from paying.
  const paid = 'retrocession' in trials ? book.partOf(line) : trials;
  const own = addHits(noLosses(rest.chance.length), paid, book.multipleOf(line));
  const hedge = 'whole' in trade ? trade.whole : undefined;
  const atShare = await dealOf(context, basis.outlook, candidate, shares[line]);
  const deal = {
    ...{ name: candidate.name, share: shares[line], risk, without, cash, limits },
    ...price,
    kind: CANDIDATE_FORMS[candidate.kind].label,
    terms: termsInWords(candidate),
    verdict: verdictOf(price, isHedge(trade)),
    basisRisk: isHedge(trade)
      ? basisRiskOf({ book: rest, date, lastDay }, own.claims, hedge)
      : null,
    marks: await marksOf(context, date, atShare),
    cautions: [
      ...copyCautions(basis.outlook.endings.find(({ by }) => by === offer.id)?.of),
      ...statedLossCautions(candidate.terms),
      ...cashCautions(cash, currency),
      ...limitCautions(limits),
      ...horizonCautions(trade, report.until),
    ],
  };
  return { ...deal, figures: figuresOfDeal(deal, currency) };
}

async function marksOf(
  context: Context,
  date: Day,
  { offer }: OfferedDeal,
): Promise<DealMarks | null> {
  const { id, currency, booking, begins } = offer;
  if (!booking) return null;
  const booked = knownOn(context.session.book.snapshot(), date).with(booking.facts);
  const marks = marksFrom(positionNamed(booked, id), begins);
  const loss = { label: booking.loss.label, date: booking.loss.date ?? midSeason(marks) };
  const hit = positionNamed(booked.with(booking.loss.on(loss.date)), id);
  await warmExposures(context, tablesNeeded([hit], begins, hit.describe().end));
  const points = marks.map((mark) => ({
    ...mark,
    afterLoss: mark.date >= loss.date ? hit.valueOn(mark.date) : null,
  }));
  return { currency, loss, points };
}
