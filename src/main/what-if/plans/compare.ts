// Saved plans, each valued afresh on the same trials.
import { formatCount, formatFirstFew } from '@domain/basics/format';
import { findPosition } from '@domain/holdings/marks';
import type { ComparedPlan, PlanChoices } from '@domain/what-if/plan';
import { constraintsOf } from '@domain/what-if/plan-constraints';
import type { Context } from '../../session/context';
import type { NamedCandidate } from '../candidate-rows';
import { SAVED_PLANS, type SavedPlan } from '../saved';
import { capsOf } from './caps';
import { offersOf, type OffersRequest } from './offers';
import { effectOfPlan, SizedOffers } from './sized';

export function choicesOf(
  { name: _name, shares, ...caps }: SavedPlan,
  candidates: readonly NamedCandidate[],
): PlanChoices {
  const leftOut = candidates.flatMap(({ name }) => (Object.hasOwn(shares, name) ? [] : name));
  return { shares, leftOut, ...caps };
}

export async function comparePlans(
  context: Context,
  request: OffersRequest,
): Promise<ComparedPlan[]> {
  const compared: ComparedPlan[] = [];
  for (const saved of SAVED_PLANS.list(context.session.book)) {
    const offers = await offersOf(context, request);
    const { report } = offers.risk;
    const choices = choicesOf(saved, request.candidates);
    const sized = new SizedOffers(offers, { ...request, ...choices });
    const effect = await effectOfPlan(context, sized);
    const { claims, change } = effect.risk;
    const over = constraintsOf(effect, capsOf(saved, report), report).filter(
      ({ status }) => status === 'Over',
    );
    const gone = Object.entries(saved.shares).flatMap(([name, share]) =>
      Number(share) > 0 && !offers.deals.some(({ candidate }) => candidate.name === name)
        ? name
        : [],
    );
    const booked = gone.filter((id) => findPosition(context.session.book.snapshot(), id));
    const lost = gone.filter((id) => !booked.includes(id));
    const isSpent = gone.length > 0 && sized.written.length === 0;
    const remarks = [
      !isSpent && over.length > 0 && `Over: ${over.map(({ label }) => label).join(', ')}.`,
      booked.length > 0 && `${formatCount(booked.length, 'line')} booked.`,
      lost.length > 0 && `No longer on offer: ${formatFirstFew(lost, 3)}.`,
    ];
    const figures = {
      expectedGain: change.expectedGain.amount,
      cash: effect.cash.needed,
      var100: claims.var100.amount,
      tvar100: claims.tvar100.amount,
      tvar250: claims.tvar250.amount,
    };
    compared.push({
      ...{ name: saved.name, lines: sized.written.length, choices },
      ...(isSpent ? {} : figures),
      remarks: remarks.filter(Boolean).join(' '),
    });
  }
  return compared;
}
