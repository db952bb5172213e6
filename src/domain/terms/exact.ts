// One cover's terms in decimals.
import { type Big, big, fromNumber, max, min, sumOf, ZERO } from '../basics/decimal';
import type { Terms } from './terms';

/** `z`: what one event's loss adds to the layer. */
export function eventAmount({ franchise, payout }: Terms, loss: Big): Big {
  if (loss.lt(franchise)) return ZERO;
  switch (payout.shape) {
    case 'excess': {
      const amount = max(loss.minus(payout.attachment), ZERO);
      return payout.cap === undefined ? amount : min(amount, big(payout.cap));
    }
    case 'binary':
      return loss.gte(payout.attachment) ? big(payout.amount) : ZERO;
    case 'linear': {
      const width = big(payout.exhaustion).minus(payout.attachment);
      const within = min(max(loss.minus(payout.attachment), ZERO), width);
      return within.times(payout.amount).div(width);
    }
    case 'steps':
      return big(payout.amounts[payout.triggers.findLastIndex((each) => loss.gt(each))] ?? '0');
  }
}

/** `C` */
export function coverOf({ limit, reinstatements }: Terms): Big {
  return sumOf(reinstatements, ({ count }) => fromNumber(count).times(limit)).plus(limit);
}

/** `R`, given `Σz`. */
export function recoveryOf(terms: Terms, total: Big): Big {
  return min(max(total.minus(terms.deductible), ZERO), coverOf(terms));
}

/** The part of a recovery that each rate reinstates. */
export function reinstatedOf({ limit, reinstatements }: Terms, recovery: Big): Big[] {
  let left = recovery;
  return reinstatements.map(({ count }) => {
    const reinstated = min(left, fromNumber(count).times(limit));
    left = left.minus(reinstated);
    return reinstated;
  });
}

/** `RP(R)`, for a first premium of `premium`. */
export function reinstatementPremium(terms: Terms, recovery: Big, premium: Big): Big {
  const rated = reinstatedOf(terms, recovery).map((reinstated, place) =>
    reinstated.times(terms.reinstatements[place].rate),
  );
  return sumOf(rated, (amount) => amount.times(premium)).div(terms.limit);
}
