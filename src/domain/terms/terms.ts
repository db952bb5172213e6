// What a cover pays. Contracts, bonds, participations and the lab's covers are all put in this one
// form. `exact.ts` works it out in decimals for reported losses, and `layer.ts` in floats for
// simulated ones.
import { remembered } from '../basics/collections';
import { big, type Decimal } from '../basics/decimal';
import type { Bond, Contract } from '../facts/types';

/** How an event's loss becomes its amount, `z`. */
export type Payout<Amount> =
  | { shape: 'excess'; attachment: Amount; cap?: Amount }
  /** All of `amount`, once the loss reaches the attachment. */
  | { shape: 'binary'; attachment: Amount; amount: Amount }
  /** A straight line from nothing at the attachment to `amount` at the exhaustion. */
  | { shape: 'linear'; attachment: Amount; exhaustion: Amount; amount: Amount }
  /** The amount of the highest trigger that the loss is above. */
  | { shape: 'steps'; triggers: Amount[]; amounts: Amount[] };

/** So many limits that are reinstated at one rate. */
export interface Reinstatements<Amount> {
  count: number;
  rate: Amount;
}

/** At 100% of the layer. */
export interface Terms<Amount = Decimal> {
  /** A smaller loss counts as none. */
  franchise: Amount;
  payout: Payout<Amount>;
  /** Events with an amount are counted, and those before this one add nothing. */
  nthEvent: number;
  /** `D`: what comes off the sum of the amounts. */
  deductible: Amount;
  /** The most that the term pays before it is reinstated. */
  limit: Amount;
  reinstatements: Reinstatements<Amount>[];
}

const PLAIN = { franchise: '0', nthEvent: 1, deductible: '0', reinstatements: [] };

function reinstatementsOf(contract: Contract): Reinstatements<Decimal>[] {
  const { reinstatements: count, reinstatementRate: rates } = contract;
  if (count === 0) return [];
  return Array.isArray(rates)
    ? rates.map((rate) => ({ count: 1, rate }))
    : [{ count, rate: rates }];
}

function termsOfType(contract: Contract): Pick<Terms, 'payout'> & Partial<Terms> {
  const { attachment = '0', limit, exhaustion } = contract;
  switch (contract.type) {
    case 'occurrence':
      return {
        payout: { shape: 'excess', attachment, cap: limit },
        deductible: contract.aggregateDeductible ?? '0',
        reinstatements: reinstatementsOf(contract),
      };
    case 'aggregate':
    case 'own-claims':
      return {
        payout: { shape: 'excess', attachment: contract.eventDeductible, cap: contract.eventCap },
        deductible: attachment,
      };
    case 'ilw':
      return exhaustion === undefined
        ? { payout: { shape: 'binary', attachment, amount: limit } }
        : { payout: { shape: 'linear', attachment, exhaustion, amount: limit } };
  }
}

const termsByContract = new WeakMap<Contract, Terms>();

export function termsOf(contract: Contract): Terms {
  const { franchise, limit, nthEvent = 1 } = contract;
  return remembered(termsByContract, contract, () => ({
    ...PLAIN,
    ...{ franchise, limit, nthEvent },
    ...termsOfType(contract),
  }));
}

/** For a bond on a table. Its limit is the width of its layer, which stands for all of its face. */
export function bondTerms(bond: Bond): Terms {
  const { attachment = '0', exhaustion = '0', eventDeductible = '0', franchise = '0' } = bond;
  const limit = big(exhaustion).minus(attachment).toFixed();
  if (bond.basis !== 'aggregate') {
    return { ...PLAIN, franchise, limit, payout: { shape: 'excess', attachment, cap: limit } };
  }
  const payout = { shape: 'excess', attachment: eventDeductible } as const;
  return { ...PLAIN, franchise, limit, payout, deductible: attachment };
}

/** Every loss in full, up to `limit` in all. */
export function quotaShareTerms(limit: Decimal): Terms {
  return { ...PLAIN, limit, payout: { shape: 'excess', attachment: '0' } };
}
