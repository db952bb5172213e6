// The candidates at the shares of one plan.
import { laterOf } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { sumFloatsOf } from '@domain/basics/floats';
import { lineSizeOf } from '@domain/facts/candidates';
import { hasTailLimit, type LimitUse } from '@domain/overview/limits';
import { shareOf } from '@domain/portfolio/base';
import { AT_100 } from '@domain/portfolio/measure';
import { type Odds, oddsOverTrials } from '@domain/portfolio/odds';
import { PlannedBook } from '@domain/portfolio/planned-book';
import { candidateRisk } from '@domain/portfolio/report';
import { cashCautions } from '@domain/what-if/deal-cash';
import { type DealEffect, limitCautions } from '@domain/what-if/deal-sheet';
import type { PlanChoices } from '@domain/what-if/plan';
import type { Context } from '../../session/context';
import { USUAL_RISK } from '../risk';
import { type Offers, offersOf, type OffersRequest, type PricedOffer } from './offers';

export type PlanRequest = OffersRequest & PlanChoices;

export class SizedOffers {
  readonly shares: Decimal[];
  readonly multiples: number[];
  readonly book: PlannedBook;

  constructor(
    readonly offers: Offers,
    readonly request: PlanRequest,
  ) {
    const { deals, risk } = offers;
    const sizes = deals.map(({ row }) => lineSizeOf(row));
    const given = new Map(Object.entries(request.shares));
    this.shares = deals.map((deal, line) => {
      if (!this.isTicked(deal)) return '0';
      const { offered } = sizes[line];
      return 'retrocession' in deal.trade ? offered : (given.get(deal.candidate.name) ?? offered);
    });
    this.multiples = this.shares.map((share, line) => Number(share) / Number(sizes[line].offered));
    const trials = deals.map((deal) => deal.trials);
    this.book = new PlannedBook(risk.measured.trials, trials, this.multiples);
  }

  isTicked({ candidate }: PricedOffer): boolean {
    return !this.request.leftOut.includes(candidate.name);
  }

  get written(): PricedOffer[] {
    return this.offers.deals.filter((_, line) => this.book.has(line));
  }

  /** Each line's at its offered size, below 0 where the fund pays it. */
  get premiums(): number[] {
    return this.offers.deals.map(({ trade }) =>
      'retrocession' in trade ? -trade.retrocession.premium : trade.whole.side * trade.premium,
    );
  }

  oddsOf(line: number): Odds {
    const { odds, row } = this.offers.deals[line];
    const { book } = this;
    return odds ?? oddsOverTrials(book.partOf(line), book.results.chance, Number(row.limit));
  }
}

export async function sizedOffers(context: Context, request: PlanRequest): Promise<SizedOffers> {
  return new SizedOffers(await offersOf(context, request), request);
}

/** The limit is always on the usual measure, whatever the plan is showing. */
async function usualVar(context: Context, sized: SizedOffers): Promise<number | undefined> {
  if (!hasTailLimit(context.session.book.snapshot())) return undefined;
  const request = { ...sized.request, horizon: undefined, renew: undefined, ...USUAL_RISK };
  const offers = await offersOf(context, request);
  const { book } = offers === sized.offers ? sized : new SizedOffers(offers, request);
  return (
    shareOf(book.claims.lossAt(AT_100).toFixed(2), offers.risk.report.base.amount) ?? undefined
  );
}

/** With `only`, they are those that one line counts towards. */
export async function limitsOfPlan(
  context: Context,
  sized: SizedOffers,
  only?: string,
): Promise<LimitUse[]> {
  const uses = sized.offers.limits.usesAt(sized.multiples, {
    var100: await usualVar(context, sized),
    only,
  });
  return only ? uses.filter(({ shares }) => shares.length > 0) : uses;
}

/** What all of a plan's lines do to the book. */
export async function effectOfPlan(context: Context, sized: SizedOffers): Promise<DealEffect> {
  const { offers, multiples, book, written } = sized;
  const { basis, report, measured } = offers.risk;
  const last = written.map(({ offer }) => offer.begins).reduce(laterOf, offers.days[0]);
  const cashByDay = offers.days
    .filter((day) => day <= last)
    .map((day) => {
      const needed = sumFloatsOf([...offers.deals.entries()], ([line, { offer }]) =>
        offer.begins <= day ? multiples[line] * offer.cashNeeded : 0,
      );
      return offers.cashFor(needed, day);
    });
  const short = cashByDay.filter(({ needed, free }) => Number(needed) > Number(free));
  const cash = cashByDay[cashByDay.length - 1];
  const effect = book.effectOn(measured.trials);
  const limits = await limitsOfPlan(context, sized);
  return {
    name: 'All together',
    risk: candidateRisk(
      basis,
      report,
      written.map(({ trade }) => trade),
      effect,
    ),
    cash,
    limits,
    cautions: [...cashCautions(short.at(0) ?? cash, report.currency), ...limitCautions(limits)],
  };
}
