// Rules 1 added up every flow since the fund began at each strike, and rounded only the sums.
import { groupBy, unique, upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { type Big, big, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import { refuseAny } from '../../basics/refusal';
import { convert, fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { CashEntry, CashType } from '../../facts/types';
import { MAIN_POOL, type Mark } from '../../holdings/mark';
import { markPositions, positionsOf } from '../../holdings/marks';
import { type Books, cashRowsOf, positionBalance } from '../../ledger/books';
import { Ledger } from '../../ledger/ledger';
import type { CashAccount, Nav, PositionAccount } from '../types';
import { balancesOf, type Sums } from './balances';

function positionAccounts(snapshot: Snapshot, day: Day, marks: Books['marks']): PositionAccount[] {
  const nothing = moneyText(ZERO, snapshot.settings.currency);
  return positionsOf(snapshot).flatMap((position) => {
    const movements = position.movementsBetween('', day);
    if (movements.length === 0) return [];
    const { id, name, kind, currency } = position;
    const total = sumOf(movements, ({ cash = '0' }) => cash);
    const interest = sumOf(movements, (movement) => movement.interest ?? '0');
    return {
      id,
      name,
      kind,
      currency,
      baseValue: marks.get(id)?.baseValue ?? nothing,
      cash: moneyText(total, currency),
      interest: moneyText(interest, currency),
      gains: position.gainsUpTo(day, { total, interest }),
    };
  });
}

/** Without subscriptions or redemptions. */
function cashAccount(
  snapshot: Snapshot,
  day: Day,
  currency: Currency,
  accounts: readonly PositionAccount[],
): CashAccount {
  const rows = upTo(snapshot.about('cash', currency), day);
  const byType = groupBy(rows, (row) => row.type);
  const sumOfRows = (some: readonly CashEntry[] = []): Big => sumOf(some, ({ amount }) => amount);
  const entries = (Object.keys(cashRowsOf()) as CashType[]).map((type) => [
    type,
    moneyText(sumOfRows(byType.get(type)), currency),
  ]);
  const own = accounts.filter((account) => account.currency === currency);
  const balance = sumOf(own, ({ cash }) => cash).plus(sumOfRows(rows));
  const base = snapshot.settings.currency;
  const fxRate = fxRateOn(snapshot, currency, day);
  return {
    currency,
    balance: moneyText(balance, currency),
    fxRate,
    baseBalance: moneyText(convert(balance, fxRate, base), base),
    entries: Object.fromEntries(entries) as CashAccount['entries'],
  };
}

function feesPaidBy(snapshot: Snapshot, day: Day): Big {
  const payments = upTo(snapshot.all('cash'), day).filter(({ type }) => type === 'fee-payment');
  return sumOf(payments, ({ amount, currency, date }) =>
    convert(big(amount).neg(), fxRateOn(snapshot, currency, date), snapshot.settings.currency),
  );
}

/** The last NAV's pools, less the fees that have been paid since. */
function poolsAfter(previous: Nav | undefined, feesPaid: Big): Sums['pools'] {
  const [main, ...pockets] = previous?.pools ?? [{ name: MAIN_POOL, feesPayable: '0' }];
  const paidSince = feesPaid.minus(previous?.totals.feesPaid ?? '0');
  return [{ ...main, feesPayable: big(main.feesPayable).minus(paidSince).toFixed() }, ...pockets];
}

export function booksFromInception(snapshot: Snapshot, day: Day, previous: Nav | undefined): Books {
  const { currency } = snapshot.settings;
  const { marks: held, errors } = markPositions(snapshot, day);
  refuseAny(errors);
  const marks = new Map(held.map((mark) => [mark.id, mark]));
  const accounts = positionAccounts(snapshot, day, marks);
  const foreign = [...accounts, ...upTo(snapshot.all('cash'), day)].map((each) => each.currency);
  const [base, ...others] = unique([currency, ...foreign.sort()]).map((code) =>
    cashAccount(snapshot, day, code, accounts),
  );
  const { subscriptions = '0', redemptions = '0' } = previous?.totals ?? {};
  const balance = big(base.balance).plus(subscriptions).minus(redemptions).toFixed();
  const cash = [{ ...base, balance, baseBalance: balance }, ...others];

  const feesPaid = feesPaidBy(snapshot, day);
  const pools = poolsAfter(previous, feesPaid);
  const poolOf = ({ id }: Mark): string =>
    pools.find(({ opening }) => opening?.positions.some((each) => each.id === id))?.name ??
    MAIN_POOL;
  const positions = held.map((mark) => ({ ...mark, pool: poolOf(mark) }));
  const register = previous?.register ?? [];
  const balances = balancesOf({ currency, positions, accounts, cash, pools, register });
  return {
    ledger: new Ledger(currency, [...positions.map(positionBalance), ...balances]),
    marks,
    accounts,
    cashRows: new Map(cash.map((account) => [account.currency, cashRowsOf(account.entries)])),
    feesPaid,
  };
}
