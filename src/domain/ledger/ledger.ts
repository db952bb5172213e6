import { remembered } from '../basics/collections';
import { type Big, big, type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { Refusal } from '../basics/refusal';
import { convert } from '../facts/fx';
import { isHoldingKind } from '../holdings/registry';
import { type Account, isEquity } from './accounts';
import { memoOf } from './memos';
import type { Balance, Entry, EntryHeading, Place } from './types';

/** A posting while it is computed with. */
export interface PostingLine extends Place {
  amount: Big;
  baseAmount: Big;
}

export type Held = PostingLine & { pool: string };

export const REPORT_IT = 'This is a fault in Perilbook. Report it, and strike nothing meanwhile.';

/** Lines of one currency at one rate. The first, a balance, takes the rounding until it is revalued. */
export function atRate(
  lines: readonly Omit<PostingLine, 'baseAmount'>[],
  rate: Decimal,
  base: Currency,
): PostingLine[] {
  if (lines[0].currency === base)
    return lines.map((line) => ({ ...line, baseAmount: line.amount }));
  const [first, ...others] = lines;
  const converted = others.map((line) => ({
    ...line,
    baseAmount: convert(line.amount, rate, base),
  }));
  return [
    { ...first, baseAmount: sumOf(converted, (line) => line.baseAmount).neg() },
    ...converted,
  ];
}

export function reversed<T extends PostingLine>(line: T): T {
  return { ...line, amount: line.amount.neg(), baseAmount: line.baseAmount.neg() };
}

function keyOf(pool: string, { account, subject = '', class: id = '', currency }: Place): string {
  return `${pool}\n${account}\n${subject}\n${id}\n${currency}`;
}

function isNothing({ amount, baseAmount }: PostingLine): boolean {
  return isZero(amount) && isZero(baseAmount);
}

/** One strike's double entry: the balances that it starts from, and what it posts to them. */
export class Ledger {
  readonly entries: Entry[] = [];
  private readonly held = new Map<string, Held>();
  private readonly totals = new Map<string, Map<Account, Big>>();

  constructor(
    readonly base: Currency,
    opening: readonly Balance[],
  ) {
    for (const { pool, amount, baseAmount, ...place } of opening) {
      this.add(pool, { ...place, amount: big(amount), baseAmount: big(baseAmount) });
    }
  }

  /** A line in the base currency. */
  line(account: Account, amount: Big, within: Pick<Place, 'subject' | 'class'> = {}): PostingLine {
    return { account, ...within, currency: this.base, amount, baseAmount: amount };
  }

  post(heading: EntryHeading, all: readonly PostingLine[]): void {
    if (all.every(isNothing)) return;
    // The first line says what the others arose on, even where they come to nothing together.
    const lines = all.filter((line, index) => index === 0 || !isNothing(line));
    this.refuseUnbalanced(heading, all);
    for (const line of lines) this.add(heading.pool, line);
    const postings = lines.map(({ account, subject, class: id, currency, amount, baseAmount }) => ({
      account,
      subject,
      class: id,
      currency,
      amount: moneyText(amount, currency),
      baseAmount: moneyText(baseAmount, this.base),
    }));
    this.entries.push({ ...heading, postings });
  }

  /** Moves balances to another pool, whose equity takes their worth. */
  transfer(heading: EntryHeading, to: string, lines: readonly PostingLine[]): void {
    const worth = sumOf(lines, (line) => line.baseAmount);
    const arriving = [...lines, this.line('poolTransfers', worth.neg())];
    this.post(heading, arriving.map(reversed));
    this.post({ ...heading, pool: to }, arriving);
  }

  balanceOf(pool: string, place: Place): PostingLine {
    return this.held.get(keyOf(pool, place)) ?? { ...place, amount: ZERO, baseAmount: ZERO };
  }

  /** What the fund has and owes, wherever that is not 0. */
  balances(isWanted: (balance: Held) => boolean = () => true): Held[] {
    return [...this.held.values()].filter((balance) => isWanted(balance) && !isNothing(balance));
  }

  /** In the base currency. */
  total(pool: string, isCounted: (account: Account) => boolean): Big {
    const totals = [...(this.totals.get(pool) ?? [])];
    return sumOf(totals, ([account, total]) => (isCounted(account) ? total : ZERO));
  }

  /** From the capital, income and expense accounts alone. */
  equityOf(pool: string): Big {
    return this.total(pool, isEquity).neg();
  }

  /** For the next strike to start from. The NAV's marks are the positions' balances. */
  closingBalances(): Balance[] {
    const equity = [...this.totals.keys()].map((pool): Held => ({
      pool,
      ...this.line('broughtForward', this.equityOf(pool).neg()),
    }));
    const others = this.balances(({ account }) => !isHoldingKind(account));
    return [...others, ...equity.filter((balance) => !isNothing(balance))].map((balance) => ({
      ...balance,
      amount: moneyText(balance.amount, balance.currency),
      baseAmount: moneyText(balance.baseAmount, this.base),
    }));
  }

  private add(pool: string, line: PostingLine): void {
    const { account, subject, class: id, currency } = line;
    const totals = remembered(this.totals, pool, () => new Map<Account, Big>());
    totals.set(account, line.baseAmount.plus(totals.get(account) ?? ZERO));
    if (isEquity(account)) return;
    const key = keyOf(pool, line);
    const before = this.held.get(key);
    const amount = before ? before.amount.plus(line.amount) : line.amount;
    const baseAmount = before ? before.baseAmount.plus(line.baseAmount) : line.baseAmount;
    this.held.set(key, { pool, account, subject, class: id, currency, amount, baseAmount });
  }

  /** It must balance in the base currency, and in its own if it has only one. */
  private refuseUnbalanced(heading: EntryHeading, lines: readonly PostingLine[]): void {
    const [{ currency }] = lines;
    const hasOneCurrency = lines.every((line) => line.currency === currency);
    const gaps = [
      { currency, gap: hasOneCurrency ? sumOf(lines, (line) => line.amount) : ZERO },
      { currency: this.base, gap: sumOf(lines, (line) => line.baseAmount) },
    ];
    const wrong = gaps.find(({ gap }) => !isZero(gap));
    if (!wrong) return;
    const gap = formatMoney(wrong.gap.abs().toFixed(), wrong.currency);
    throw new Refusal({
      place: heading.subject,
      cause: `The entry "${memoOf(heading)}" of ${formatDay(heading.date)} is out of balance by ${gap}.`,
      remedy: REPORT_IT,
    });
  }
}
