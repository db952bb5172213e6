// The double entry that takes a general ledger from one NAV to the next.
import type { Day } from '../basics/day';
import { type Big, big, isZero, sumOf } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { CashType } from '../facts/types';
import { GAIN_CAUSES } from '../marks/types';
import { bridgeBetween } from '../nav/bridge';
import { added, atClosingRate, cashMovements, change, signedAmount } from '../nav/changes';
import type { Nav } from '../nav/types';
import type { Account } from './chart-of-accounts';
import { type PositionMovement, positionMovements } from './movements';

export interface Posting {
  account: Account;
  /** The position, currency or investor within the account. */
  subject?: string;
  /** In the base currency: a debit, or a credit if negative. */
  amount: Big;
  /** What moved in a cash account, in that account's own currency. */
  cash?: Big;
}

/** Its postings add up to 0. */
export interface JournalEntry {
  date: Day;
  memo: string;
  postings: Posting[];
}

type Entry = Omit<JournalEntry, 'date'>;

/** Every entry from `from`, or from the fund's beginning, to the NAV `to` that follows it. */
export function journalBetween(from: Nav | undefined, to: Nav): JournalEntry[] {
  const movements = positionMovements(from, to);
  const entries = [
    ...movements.map(positionCashEntry),
    ...gainEntries(from, to, movements),
    ...cashEntries(from, to),
    ...feeEntries(from, to),
    ...dealingEntries(to),
  ];
  return [...entries, revaluationOfCash(from, to, entries)].flatMap(({ memo, postings }) => {
    const moved = postings.filter(({ amount, cash = amount }) => !isZero(amount) || !isZero(cash));
    return moved.length > 0 ? [{ date: to.date, memo, postings: moved }] : [];
  });
}

/** `postings`, with the one to `account` that balances them. */
function against(memo: string, postings: Posting[], account: Account, subject?: string): Entry {
  const amount = sumOf(postings, (posting) => posting.amount).neg();
  return { memo, postings: [...postings, { account, subject, amount }] };
}

function cashPosting(currency: Currency, cash: Big, amount: Big): Posting {
  return { account: 'cash', subject: currency, amount, cash };
}

const POSITION_CASH_MEMOS = {
  contract: { paid: 'Collateral posted, net of premium', received: 'Collateral released' },
  bond: { paid: 'Bond bought', received: 'Bond coupon, sale or repayment' },
};

function positionCashEntry({ id, kind, currency, cash, baseCash }: PositionMovement): Entry {
  const memo = POSITION_CASH_MEMOS[kind][cash.lt('0') ? 'paid' : 'received'];
  return against(memo, [cashPosting(currency, cash, baseCash)], kind, id);
}

/** Taken from the bridge, so that the ledger's income agrees with it line by line. */
function gainEntries(from: Nav | undefined, to: Nav, movements: PositionMovement[]): Entry[] {
  const kinds = new Map(movements.map(({ id, kind }) => [id, kind]));
  const { lines } = bridgeBetween(from, to);
  return [...GAIN_CAUSES, 'currency' as const].flatMap((cause) => {
    const line = lines.find((candidate) => candidate.cause === cause);
    const postings = line?.parts.flatMap(({ position, amount }): Posting[] => {
      const account = position === undefined ? undefined : kinds.get(position);
      return account ? [{ account, subject: position, amount: big(amount) }] : [];
    });
    const memo = cause === 'currency' ? 'Foreign positions revalued' : line?.label;
    return memo && postings ? [against(memo, postings, cause)] : [];
  });
}

function cashEntries(from: Nav | undefined, to: Nav): Entry[] {
  const moved = (type: CashType): Posting[] =>
    cashMovements(from, to).map(({ currency, was, is }) => {
      const cash = change(was?.entries[type], is?.entries[type]);
      return cashPosting(currency, cash, atClosingRate(cash, currency, from, to));
    });
  const feesPaid: Posting = { account: 'feesPayable', amount: added('feesPaid', from, to) };
  return [
    against('Interest', moved('interest'), 'interest'),
    against('Expenses', moved('expense'), 'expenses'),
    against('Currency exchanged', moved('exchange'), 'currency'),
    against('Fees paid', [feesPaid, ...moved('fee-payment')], 'currency'),
  ];
}

function feeEntries(from: Nav | undefined, to: Nav): Entry[] {
  const management = added('managementFees', from, to);
  const madePayable = added('performanceFees', from, to);
  const accrual = change(from?.performanceFeeAccrued, to.performanceFeeAccrued).plus(madePayable);
  const transfer = (memo: string, amount: Big, debit: Account, credit: Account): Entry =>
    against(memo, [{ account: debit, amount }], credit);
  return [
    transfer('Management fee', management, 'managementFee', 'feesPayable'),
    transfer('Performance fee accrued', accrual, 'performanceFee', 'performanceFeeAccrued'),
    transfer('Performance fee made payable', madePayable, 'performanceFeeAccrued', 'feesPayable'),
  ];
}

function dealingEntries({ deals, currency }: Nav): Entry[] {
  return deals.map((deal) => {
    const { type, investor, series } = deal;
    const cash = signedAmount(deal);
    const memo = `${type === 'subscription' ? 'Subscription to' : 'Redemption from'} series ${series}`;
    return against(memo, [cashPosting(currency, cash, cash)], `${type}s`, investor);
  });
}

/** Brings each foreign balance to the closing rate. Base cash has no such entry to hide a gap. */
function revaluationOfCash(from: Nav | undefined, to: Nav, entries: Entry[]): Entry {
  const posted = entries.flatMap(({ postings }) => postings.filter(({ cash }) => cash));
  const foreign = cashMovements(from, to).filter(({ currency }) => currency !== to.currency);
  const postings = foreign.map(({ currency, was, is }): Posting => {
    const own = posted.filter(({ subject }) => subject === currency);
    const amount = change(was?.baseBalance, is?.baseBalance).minus(sumOf(own, (p) => p.amount));
    return { account: 'cash', subject: currency, amount };
  });
  return against('Foreign cash revalued', postings, 'currency');
}
