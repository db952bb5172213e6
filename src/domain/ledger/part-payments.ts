// The book pays what falls due by itself. These rows say where the bank did otherwise.
import { between } from '../basics/collections';
import type { Day } from '../basics/day';
import { ZERO } from '../basics/decimal';
import { cashAmount } from '../facts/cash-amount';
import { bookingRate } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { PartPayment, Payable } from '../facts/types';
import type { Account } from './accounts';
import { atRate } from './ledger';
import type { Transaction } from './transactions';
import type { EntryHeading, EntryType } from './types';

const ACCOUNTS: Record<Payable, Account> = {
  redemption: 'dueToInvestors',
  holdback: 'holdbacks',
  distribution: 'distributionsPayable',
  subscription: 'dueFromInvestors',
  trade: 'unsettledTrades',
  'opening-balance': 'payableAtTakeOn',
};

const SETTLED_BY: Partial<Record<EntryType, Payable>> = {
  redemption: 'redemption',
  'redemption-paid': 'redemption',
  'holdback-paid': 'holdback',
  'distribution-paid': 'distribution',
  subscription: 'subscription',
  'subscription-received': 'subscription',
  trade: 'trade',
  'trade-settled': 'trade',
  'take-on-settled': 'opening-balance',
};

/** What a movement of cash settles, where a part of that can be left owing. */
export function settledBy({
  type,
  subject,
  note,
}: Omit<EntryHeading, 'pool'>): Pick<PartPayment, 'payable' | 'party'> | undefined {
  const payable = SETTLED_BY[type];
  return payable && { payable, party: payable === 'opening-balance' ? note : subject };
}

export function accountOfPayment({ payable, amount }: PartPayment): Account {
  const isReceivable = payable === 'opening-balance' && ZERO.lt(amount);
  return isReceivable ? 'receivableAtTakeOn' : ACCOUNTS[payable];
}

export function headingOfPayment(payment: PartPayment): Omit<EntryHeading, 'pool'> {
  const { date, payable, party: subject, unpaid, reference } = payment;
  return { date, type: unpaid ? 'left-unpaid' : 'part-payment', subject, note: payable, reference };
}

/** Each leaves a pool's worth as it was, so all are the main pool's. */
export function partPayments(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  return between(snapshot.all('part-payments'), after, last).map((payment) => {
    const { date, party: subject, currency, unpaid } = payment;
    const stated = cashAmount(snapshot, payment.amount, currency);
    const amount = unpaid ? stated.neg() : stated;
    const lines = [
      { account: 'cash' as const, currency, amount },
      { account: accountOfPayment(payment), subject, currency, amount: amount.neg() },
    ];
    const rate = bookingRate(snapshot, currency, date);
    return { ...headingOfPayment(payment), lines: atRate(lines, rate, snapshot.settings.currency) };
  });
}
