// What the bank says that it holds: balances that were typed in, and those on statements' lines.
import { groupBy, remembered, unique, upTo } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { big, type Decimal, sumOf } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { BankBalance, BankLine } from '../facts/types';

/** All of one currency's cash at the bank. */
export interface AtBank {
  /** Of the latest account's balance. */
  date: Day;
  balance: Decimal;
  accounts: BankBalance[];
}

export function bankCurrencies(snapshot: Snapshot): Currency[] {
  return unique([...snapshot.subjects('bank-balances'), ...snapshot.subjects('bank-lines')]);
}

/** One account's number may be written with spaces or without. */
export function accountOf({ account }: { account?: string }): string | undefined {
  return account?.replace(/[\s-]/g, '').toLowerCase();
}

/** One account's balance after each line, from the first that states one. */
function balancesAfter(lines: readonly BankLine[]): BankBalance[] {
  let balance: Decimal | undefined;
  return lines.flatMap(({ date, currency, account, ...line }) => {
    balance = line.balance ?? (balance && big(balance).plus(line.amount).toFixed());
    return balance ? [{ date, currency, account, balance }] : [];
  });
}

const statedBySnapshot = new WeakMap<Snapshot, Map<Currency, BankBalance[]>>();

/** In date order. A typed balance comes after the lines of its day, and so outweighs them. */
export function statedBalances(snapshot: Snapshot, currency: Currency): readonly BankBalance[] {
  const byCurrency = remembered(statedBySnapshot, snapshot, () => new Map());
  return remembered(byCurrency, currency, () => {
    const byAccount = groupBy(snapshot.about('bank-lines', currency), accountOf);
    const ofLines = [...byAccount.values()].flatMap(balancesAfter);
    const all = [...ofLines, ...snapshot.about('bank-balances', currency)];
    return all.sort((a, b) => compareDays(a.date, b.date));
  });
}

/**
 * The sum of each account's last balance up to `day`. A balance that names no account is the
 * whole, and stands until an account has a later one.
 */
export function atBankOn(stated: readonly BankBalance[], day: Day): AtBank | undefined {
  const known = upTo(stated, day);
  const last = known.at(-1);
  if (!last) return undefined;
  const byAccount = new Map(known.map((each) => [accountOf(each), each]));
  const whole = byAccount.get(undefined);
  byAccount.delete(undefined);
  const accounts = whole?.date === last.date ? [whole] : [...byAccount.values()];
  const total = sumOf(accounts, ({ balance }) => balance);
  return { date: last.date, balance: total.toFixed(), accounts };
}
