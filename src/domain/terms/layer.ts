// One cover's terms in floats.
import { toNumber } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { deductionsOf } from '../facts/premium';
import type { Contract } from '../facts/types';
import { type Payout, type Terms, termsOf } from './terms';

export interface Layer extends Terms<number> {
  /** `C` */
  cover: number;
  /** No smaller loss adds anything. */
  smallest: number;
  /** Net, at 100%. Reinstatements are priced on it. */
  premium: number;
}

export function layerFrom(terms: Terms<number>, premium = 0): Layer {
  const { franchise, payout, nthEvent, deductible, limit, reinstatements } = terms;
  const cover = limit + sumFloatsOf(reinstatements, ({ count }) => count * limit);
  const smallest = Math.max(
    franchise,
    'triggers' in payout ? payout.triggers[0] : payout.attachment,
  );
  return {
    franchise,
    payout,
    nthEvent,
    deductible,
    limit,
    reinstatements,
    cover,
    smallest,
    premium,
  };
}

function payoutInFloats(payout: Terms['payout']): Payout<number> {
  const { shape } = payout;
  switch (shape) {
    case 'excess':
      return { shape, attachment: Number(payout.attachment), cap: Number(payout.cap ?? Infinity) };
    case 'binary':
      return { shape, attachment: Number(payout.attachment), amount: Number(payout.amount) };
    case 'linear': {
      const [attachment, exhaustion] = [payout.attachment, payout.exhaustion].map(Number);
      return { shape, attachment, exhaustion, amount: Number(payout.amount) };
    }
    case 'steps':
      return { shape, triggers: payout.triggers.map(Number), amounts: payout.amounts.map(Number) };
  }
}

export function inFloats(terms: Terms): Terms<number> {
  return {
    franchise: Number(terms.franchise),
    payout: payoutInFloats(terms.payout),
    nthEvent: terms.nthEvent,
    deductible: Number(terms.deductible),
    limit: Number(terms.limit),
    reinstatements: terms.reinstatements.map(({ count, rate }) => ({ count, rate: Number(rate) })),
  };
}

export function layerOf(contract: Contract): Layer {
  const netPremium = Number(contract.premium) * (1 - toNumber(deductionsOf(contract)));
  return layerFrom(inFloats(termsOf(contract)), netPremium);
}

/** `z`: what one event's loss adds to the layer. */
export function layerAmount({ smallest, payout }: Layer, loss: number): number {
  if (loss < smallest) return 0;
  switch (payout.shape) {
    case 'excess':
      return Math.min(loss - payout.attachment, payout.cap ?? Infinity);
    case 'binary':
      return payout.amount;
    case 'linear': {
      const { attachment, exhaustion, amount } = payout;
      return amount * Math.min((loss - attachment) / (exhaustion - attachment), 1);
    }
    case 'steps': {
      let passed = 0;
      while (passed < payout.triggers.length && loss > payout.triggers[passed]) passed++;
      return passed > 0 ? payout.amounts[passed - 1] : 0;
    }
  }
}

/** `R`, given `Σz`. */
export function layerRecovery(layer: Layer, total: number): number {
  return Math.min(Math.max(total - layer.deductible, 0), layer.cover);
}

/** `RP(R)` */
export function layerReinstatementPremium(layer: Layer, recovery: number): number {
  const { limit, premium } = layer;
  let earned = 0;
  let left = recovery;
  for (const { count, rate } of layer.reinstatements) {
    const reinstated = Math.min(left, count * limit);
    earned += ((rate * premium) / limit) * reinstated;
    left -= reinstated;
  }
  return earned;
}
