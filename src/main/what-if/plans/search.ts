// The best lines within a plan's caps and the fund's limits, and the gain at each level of tail risk.
import { unique } from '@domain/basics/collections';
import { big, type Decimal, fromNumber, max } from '@domain/basics/decimal';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatFirstFew, formatMoney } from '@domain/basics/format';
import { type Currency, moneyText } from '@domain/basics/money';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { lineSizeOf } from '@domain/facts/candidates';
import { sizeOf } from '@domain/portfolio/base';
import { type LineToSize, SHARE_STEP, stepsIn } from '@domain/portfolio/best-lines';
import { grossOf } from '@domain/portfolio/held-retrocession';
import { NO_TRIALS } from '@domain/portfolio/planned-book';
import { ALL_BUT_NOTHING, type FrontierPoint } from '@domain/what-if/plan';
import type { NamedCap } from '@domain/what-if/plan-limits';
import type { Context } from '../../session/context';
import { whatIfJobs } from '../jobs';
import { capsOf } from './caps';
import { offersOf, type PricedOffer } from './offers';
import type { SearchQuestion } from './search-job';
import type { PlanRequest } from './sized';

export interface FoundLines {
  /** By name, for the candidates that are ticked. Empty unless the best were asked for. */
  shares: Record<string, Decimal>;
  frontier: FrontierPoint[];
}

interface Wanted {
  best: boolean;
  frontier: boolean;
}

export async function searchLines(
  context: Context,
  request: Omit<PlanRequest, 'shares'>,
  wanted: Wanted,
): Promise<FoundLines> {
  const offers = await offersOf(context, request);
  const { report, measured } = offers.risk;
  const { currency } = report;
  const { tvar100, cash, headroom = '0' } = capsOf(request, report);
  const ticked = offers.deals.filter(({ candidate }) => !request.leftOut.includes(candidate.name));
  const lines = ticked.map(lineOf);

  const parts = offers.deals.map(({ offer }) => offer.cashNeeded);
  const onCash = cash === undefined ? [] : [{ label: 'the cash', parts, most: Number(cash) }];
  const caps = [...onCash, ...offers.limits.caps(Number(headroom))].map((cap) => ({
    ...cap,
    parts: ticked.map((deal) => cap.parts[offers.deals.indexOf(deal)] / offeredShare(deal)),
  }));
  refuseIfBrokenAtLeast(caps, lines, currency);

  const book = measured.trials;
  const deals = ticked.map(({ trials }) => trials);
  const isCeded = book.covers.length > 0 || deals.some((deal) => 'retrocession' in deal);
  const question: SearchQuestion = {
    ...{ claims: grossOf(book.claims, book.covers), chance: book.chance, lines, caps },
    ceded: isCeded ? { book, deals, offered: ticked.map(offeredShare) } : undefined,
    best: wanted.best
      ? { tvar100: tvar100 === undefined ? undefined : Number(tvar100) }
      : undefined,
    drawsFrontier: wanted.frontier,
  };
  const { best, safest, frontier } = await context.session.host.workers.run(
    whatIfJobs.searchLines,
    question,
    context,
  );
  if (safest) throw tailTooLow(safest, caps, tvar100 ?? '0', currency);
  const money = (amount: number): Decimal => moneyText(fromNumber(amount), currency);
  const shares = best?.shares.map((share, line) => [
    ticked[line].candidate.name,
    signedLine(share, ticked[line]),
  ]);
  return {
    shares: Object.fromEntries(shares ?? []),
    frontier: frontier.map(({ tvar, gain }) => ({
      tvar100: money(tvar),
      expectedGain: money(gain),
    })),
  };
}

function offeredShare({ row }: PricedOffer): number {
  return Number(lineSizeOf(row).offered);
}

function lineOf(deal: PricedOffer): LineToSize {
  const { row } = deal;
  const trials = 'retrocession' in deal.trials ? NO_TRIALS : deal.trials;
  const offered = offeredShare(deal);
  const size = lineSizeOf(row);
  return {
    places: trials.places,
    claims: trials.claims.map((amount) => amount / offered),
    gain: trials.expectedGain / offered,
    min: Number(size.min),
    max: Number(size.max),
  };
}

function signedLine(share: number, { row }: PricedOffer): Decimal {
  const size = lineSizeOf(row);
  const rounded = fromNumber(stepsIn(share)).times(fromNumber(SHARE_STEP));
  return max(rounded, big(size.min)).toFixed();
}

function usedBy({ parts }: NamedCap, shares: readonly number[]): number {
  return sumFloatsOf([...parts.entries()], ([line, part]) => part * shares[line]);
}

function refuseIfBrokenAtLeast(caps: NamedCap[], lines: LineToSize[], currency: Currency): void {
  const least = lines.map(({ min }) => min);
  const size = (amount: number): string => sizeOf(amount.toFixed(2), currency);
  const causes = caps.flatMap((cap) => {
    const used = usedBy(cap, least);
    return used > cap.most
      ? `At their least shares the lines take ${size(used)}, and ${cap.label} leaves room for ${size(cap.most)}.`
      : [];
  });
  const remedy = 'Lower a least share, leave out a candidate, or allow more.';
  refuseAny(unique(causes).map((cause) => ({ cause, remedy })));
}

function tailTooLow(
  { tvar, shares }: { tvar: number; shares: number[] },
  caps: NamedCap[],
  most: Decimal,
  currency: Currency,
): Refusal {
  const binding = caps.filter(
    (cap) => cap.parts.some(Boolean) && usedBy(cap, shares) >= cap.most * ALL_BUT_NOTHING,
  );
  const within =
    binding.length > 0
      ? ` within ${formatFirstFew(unique(binding.map(({ label }) => label)))}`
      : '';
  const lowest = formatMoney(tvar, currency);
  return new Refusal({
    field: 'tvar100',
    cause: `No plan keeps the 1 in 100 TVaR to ${sizeOf(most, currency)}. The lowest${within} is ${lowest}.`,
    remedy: 'Allow at least that, lower the least shares, or add a hedge.',
  });
}
