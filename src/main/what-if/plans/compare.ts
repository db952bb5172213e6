// Saved plans, each valued afresh on the same trials.
import { formatFirstFew } from '@domain/basics/format';
import { type ComparedPlan, constraintsOf, type PlanChoices } from '@domain/what-if/plan';
import type { Context } from '../../session/context';
import type { NamedCandidate } from '../candidate-rows';
import { SAVED_PLANS, type SavedPlan } from '../saved';
import { capsOf } from './caps';
import { offersOf, type OffersRequest } from './offers';
import { effectOfPlan, SizedOffers } from './sized';

export function choicesOf(
  { shares, tvar100, cash }: SavedPlan,
  candidates: readonly NamedCandidate[],
): PlanChoices {
  const leftOut = candidates.flatMap(({ name }) => (Object.hasOwn(shares, name) ? [] : name));
  return { shares, leftOut, tvar100, cash };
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
    const remarks = [
      over.length > 0 && `Over: ${over.map(({ label }) => label).join(', ')}.`,
      gone.length > 0 && `No longer on offer: ${formatFirstFew(gone, 3)}.`,
    ];
    compared.push({
      ...{ name: saved.name, lines: sized.written.length, choices },
      expectedGain: change.expectedGain.amount,
      cash: effect.cash.needed,
      var100: claims.var100.amount,
      tvar100: claims.tvar100.amount,
      tvar250: claims.tvar250.amount,
      remarks: remarks.filter(Boolean).join(' '),
    });
  }
  return compared;
}
