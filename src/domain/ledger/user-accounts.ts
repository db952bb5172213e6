// Where the ledger keeps the accounts that a user names.
import { CASH_ACCOUNT } from '../facts/journals';
import type { Snapshot } from '../facts/snapshot';
import type { Bearer, UserAccount } from '../facts/types';
import { type Account, isEquity } from './accounts';
import type { Place } from './types';

export type Side = Omit<Place, 'currency'>;

const ACCOUNTS: Record<UserAccount['type'], Account> = {
  asset: 'otherAssets',
  liability: 'otherLiabilities',
  income: 'otherIncome',
  expense: 'expenses',
};

/** The accounts whose postings a class can bear alone. */
export const OWN_ITEMS: readonly Account[] = ['expenses', 'interest', 'otherIncome'];

/** A name that is not among the user's accounts is only a heading within the `usual` one. */
export function sideOf(snapshot: Snapshot, row: Bearer & { account?: string }, usual: Side): Side {
  if (row.account === CASH_ACCOUNT) return { account: 'cash' };
  const own = snapshot.find('accounts', row.account ?? '');
  const account = own ? ACCOUNTS[own.type] : usual.account;
  const subject = row.account ?? usual.subject;
  return { account, subject, class: isEquity(account) ? row.class : undefined };
}
