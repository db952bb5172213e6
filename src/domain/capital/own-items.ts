// What one class alone takes: the result of its hedges, and its own income and expenses.
import { type Big, isZero, ZERO } from '../basics/decimal';
import { OWN_ITEMS } from '../ledger/user-accounts';
import type { Fund } from './fund';
import { hedgeChanges } from './hedges';
import type { Series } from './series';

/** What one series alone gains or loses. */
export interface OwnPart {
  series: Series;
  part: Big;
}

/** By class, since the NAV before. At a first NAV they count as shared. */
export function ownResults(fund: Fund): Map<string, Big> {
  const results = hedgeChanges(fund);
  const postings = fund.previous ? fund.ledger.entries.flatMap((entry) => entry.postings) : [];
  for (const { account, class: id, baseAmount } of postings) {
    if (id === undefined || !OWN_ITEMS.includes(account)) continue;
    results.set(id, (results.get(id) ?? ZERO).minus(baseAmount));
  }
  return new Map([...results].filter(([, result]) => !isZero(result)));
}
