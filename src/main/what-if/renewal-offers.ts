import { compareDays, type Day, partsOf } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { outlookFrom, renewalOf } from '@domain/holdings/outlook';
import { rowTextOf } from '../import/cells/write-cell';
import { CANDIDATE_FORMS } from './candidate-forms';
import type { NamedCandidate } from './candidate-rows';
import { unusedId } from './candidates';

/** A contract's next term as a candidate, for the user to put the new price on. */
export interface RenewalOffer extends NamedCandidate {
  of: string;
  expiry: Day;
}

const OF_ITS_YEAR = { name: undefined, trust: undefined };

/** For each contract that is on risk on `day`, the first to end first. */
export function renewalOffers(snapshot: Snapshot, day: Day): RenewalOffer[] {
  const outlook = outlookFrom(day, '12m', true);
  const offers = snapshot.all('contracts').flatMap((contract): RenewalOffer[] => {
    const term =
      contract.side !== 'inuring' && contract.inception <= day && renewalOf(contract, outlook);
    if (!term) return [];
    const kind = contract.side === 'bought' ? 'buy-protection' : 'write-contract';
    const row = rowTextOf('contracts', {
      ...contract,
      ...term,
      ...OF_ITS_YEAR,
      renews: contract.id,
    });
    const terms = CANDIDATE_FORMS[kind].columns.map(({ name }) => [name, row[name] ?? '']);
    const name = unusedId(snapshot, `${contract.id} ${partsOf(term.inception).year}`);
    const { id: of, expiry } = contract;
    return [{ of, expiry, name, kind, terms: Object.fromEntries(terms) }];
  });
  return offers.sort((a, b) => compareDays(a.expiry, b.expiry));
}
