// Rules 1 kept no balances: a pocket's cash was its seed and what its positions had paid since it
// opened, and the main pool had the rest.
import { groupBy } from '../../basics/collections';
import { type Big, big, type Decimal, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import { convert } from '../../facts/fx';
import { figuresOf, MAIN_POOL, type Mark } from '../../holdings/mark';
import type { Balance, Place } from '../../ledger/types';
import type { Nav, PocketOpening, PoolNav, PositionAccount, SeriesNav } from '../types';

export interface Sums extends Pick<
  Nav,
  'currency' | 'positions' | 'accounts' | 'cash' | 'register'
> {
  pools: Pick<PoolNav, 'name' | 'feesPayable' | 'opening'>[];
}

function pocketCash({ currency, accounts }: Sums, opening: PocketOpening): [Currency, Big][] {
  const amounts = [{ currency, amount: big(opening.seed) }];
  for (const { id, cash } of opening.positions) {
    const account = accounts.find((each) => each.id === id);
    if (account) amounts.push({ ...account, amount: big(account.cash).minus(cash) });
  }
  const byCurrency = [...groupBy(amounts, (each) => each.currency)];
  return byCurrency.map(([code, all]) => [code, sumOf(all, ({ amount }) => amount)]);
}

function cashBalances(sums: Sums): Balance[] {
  const balance = (pool: string, currency: Currency, amount: Big, baseAmount: Big): Balance => ({
    pool,
    account: 'cash',
    currency,
    amount: moneyText(amount, currency),
    baseAmount: moneyText(baseAmount, sums.currency),
  });
  const inPockets = sums.pools.flatMap(({ name, opening }) =>
    (opening ? pocketCash(sums, opening) : []).map(([currency, amount]) => {
      const rate = sums.cash.find((account) => account.currency === currency)?.fxRate ?? '1';
      return balance(name, currency, amount, convert(amount, rate, sums.currency));
    }),
  );
  const inMain = sums.cash.map((account) => {
    const others = inPockets.filter(({ currency }) => currency === account.currency);
    const amount = big(account.balance).minus(sumOf(others, (other) => other.amount));
    const worth = big(account.baseBalance).minus(sumOf(others, (other) => other.baseAmount));
    return balance(MAIN_POOL, account.currency, amount, worth);
  });
  return [...inMain, ...inPockets];
}

/** Each pool's equity opens at whatever its balances and its positions come to. */
export function balancesOf(sums: Sums): Balance[] {
  const { currency } = sums;
  const credit = (pool: string, place: Omit<Place, 'currency'>, owed: Big | Decimal): Balance => {
    const amount = moneyText(ZERO.minus(owed), currency);
    return { pool, ...place, currency, amount, baseAmount: amount };
  };
  const balances = [
    ...cashBalances(sums),
    ...sums.pools.map(({ name, feesPayable }) =>
      credit(name, { account: 'feesPayable' }, feesPayable),
    ),
    ...sums.register.map(({ pool, class: id, performanceFeeAccrued }) =>
      credit(pool, { account: 'performanceFeeAccrued', class: id }, performanceFeeAccrued),
    ),
  ];
  const equity = sums.pools.map(({ name }) => {
    const positions = sumOf(sums.positions, (mark) => (mark.pool === name ? mark.baseValue : ZERO));
    const others = sumOf(balances, ({ pool, baseAmount }) => (pool === name ? baseAmount : ZERO));
    return credit(name, { account: 'broughtForward' }, positions.plus(others));
  });
  return [...balances, ...equity].filter(
    ({ amount, baseAmount }) => !ZERO.eq(amount) || !ZERO.eq(baseAmount),
  );
}

function upgradedAccount(account: PositionAccount, mark: Mark | undefined): PositionAccount {
  const { currency, gains } = account;
  const accrued = String((mark && figuresOf(mark).accrued) ?? '0');
  const interest = moneyText(big(gains.coupons ?? '0').minus(accrued), currency);
  // A release of half a cent was rounded one way in the value and another in the cash.
  const whole = big(account.cash).plus(mark?.value ?? '0');
  const gap = whole.minus(sumOf(Object.values(gains), big));
  const losses = gains.losses && moneyText(gap.plus(gains.losses), currency);
  return { ...account, interest, gains: losses ? { ...gains, losses } : gains };
}

/** A NAV of rules 1 as it was stored, with the fields that it lacks. */
export function upgraded(stored: Nav): Nav {
  const marks = new Map(stored.positions.map((mark) => [mark.id, mark]));
  const other = moneyText(ZERO, stored.currency);
  const { currency } = stored;
  // No hurdle can have run, since terms that bring one in begin with a year end.
  const inBase = <T extends SeriesNav>(series: T): T => ({
    ...series,
    currency,
    fxRate: '1',
    hurdleFrom: stored.date,
  });
  return {
    ...stored,
    rules: 1,
    series: stored.series.map(inBase),
    register: stored.register.map(inBase),
    deals: stored.deals.map((deal) => ({ ...deal, own: { currency, amount: deal.amount } })),
    distributions: [],
    carried: [],
    pools: stored.pools.map((pool) => ({ ...pool, other })),
    accounts: stored.accounts.map((account) => upgradedAccount(account, marks.get(account.id))),
    balances: balancesOf(stored),
    unsettled: [],
    notices: [],
  };
}
