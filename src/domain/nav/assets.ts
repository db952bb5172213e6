// What the fund owns on a day, apart from its dealing. It is summed afresh from the facts at each
// strike, which is how a back-dated fact flows into the next NAV.
import { groupBy, unique, upTo } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { collecting, type Fault, refuseAny } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { CashEntry, CashType } from '../facts/types';
import { markPositions, positionsOf } from '../marks/marks';
import type { Mark } from '../marks/types';
import { convert, fxRateOn } from '../terms/exchange';
import type { CashAccount, PositionAccount } from './types';

export interface Assets {
  marks: ReadonlyMap<string, Mark>;
  accounts: ReadonlyMap<string, PositionAccount>;
  /** The base currency first, and without subscriptions or redemptions. */
  cash: CashAccount[];
  feesPaid: Big;
}

export function assetsOn(snapshot: Snapshot, day: Day): Assets {
  const { marks: markList, faults } = markPositions(snapshot, day);
  const marks = new Map(markList.map((mark) => [mark.id, mark]));
  const accounts = positionAccounts(snapshot, day, marks, faults);

  const entries = upTo(snapshot.all('cash'), day);
  const foreign = [...accounts, ...entries].map(({ currency }) => currency).sort();
  const cash = unique([snapshot.settings.currency, ...foreign]).flatMap(
    (currency) =>
      collecting(faults, () => cashAccount(snapshot, day, currency, accounts, entries)) ?? [],
  );
  const feesPaid = collecting(faults, () => feesPaidBy(snapshot, entries)) ?? ZERO;
  refuseAny(faults);
  const accountsById = new Map(accounts.map((account) => [account.id, account]));
  return { marks, accounts: accountsById, cash, feesPaid };
}

function positionAccounts(
  snapshot: Snapshot,
  day: Day,
  marks: ReadonlyMap<string, Mark>,
  faults: Fault[],
): PositionAccount[] {
  const nothing = moneyText(ZERO, snapshot.settings.currency);
  const accounts: PositionAccount[] = [];
  for (const position of positionsOf(snapshot)) {
    collecting(faults, () => {
      const flows = position.flowsUpTo(day);
      if (flows.length === 0) return;
      const { id, name, kind, currency } = position;
      const baseValue = marks.get(id)?.baseValue ?? nothing;
      const cash = moneyText(sumOf(flows, amountOf), currency);
      accounts.push({ id, name, kind, currency, baseValue, cash, gains: position.gainsUpTo(day) });
    });
  }
  return accounts;
}

function amountOf({ amount }: { amount: Decimal }): Decimal {
  return amount;
}

function cashAccount(
  snapshot: Snapshot,
  day: Day,
  currency: Currency,
  accounts: readonly PositionAccount[],
  allEntries: readonly CashEntry[],
): CashAccount {
  const entries = allEntries.filter((entry) => entry.currency === currency);
  const byType = groupBy(entries, (entry) => entry.type);
  const total = (type: CashType): Decimal =>
    moneyText(sumOf(byType.get(type) ?? [], amountOf), currency);
  const fromPositions = sumOf(accounts, (account) =>
    account.currency === currency ? account.cash : ZERO,
  );
  const balance = fromPositions.plus(sumOf(entries, amountOf));
  const base = snapshot.settings.currency;
  const fxRate = fxRateOn(snapshot, currency, day);
  return {
    currency,
    balance: moneyText(balance, currency),
    fxRate,
    baseBalance: moneyText(convert(balance, fxRate, base), base),
    entries: {
      interest: total('interest'),
      expense: total('expense'),
      'fee-payment': total('fee-payment'),
      exchange: total('exchange'),
    },
  };
}

/** Fees are owed in the base currency, so a foreign payment counts at its own day's rate. */
function feesPaidBy(snapshot: Snapshot, entries: readonly CashEntry[]): Big {
  const payments = entries.filter(({ type }) => type === 'fee-payment');
  return sumOf(payments, ({ amount, currency, date }) =>
    convert(big(amount).neg(), fxRateOn(snapshot, currency, date), snapshot.settings.currency),
  );
}

/** One currency's cash at the close of `day`, without subscriptions or redemptions. */
export function cashOn(snapshot: Snapshot, currency: Currency, day: Day): Big {
  const flows = positionsOf(snapshot).flatMap((position) =>
    position.currency === currency ? position.flowsUpTo(day) : [],
  );
  return sumOf([...flows, ...upTo(snapshot.about('cash', currency), day)], amountOf);
}
