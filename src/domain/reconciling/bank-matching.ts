// Pairs the bank's lines with the book's movements of cash.
import { groupBy } from '../basics/collections';
import { compareDays, type Day, daysBetween } from '../basics/day';
import { big, type Decimal } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { BankLine, BankMatch, PartPayment } from '../facts/types';
import type { CashMovement } from '../ledger/cash-movements';
import { memoOf } from '../ledger/memos';
import { settledBy } from '../ledger/part-payments';

/** A line and a movement that are further apart match only by hand. */
export const MOST_DAYS_APART = 5;

interface Item {
  /** Names it in a kept match, for as long as its day and amount stand. */
  key: string;
  date: Day;
  currency: Currency;
  amount: Decimal;
}

export type BankItem = Item & BankLine;
export type BookItem = Item &
  Pick<CashMovement, 'type' | 'subject' | 'reference'> & {
    memo: string;
    /** Set where a part of it can be left owing. */
    settles?: Pick<PartPayment, 'payable' | 'party'>;
  };

export interface MatchedItems {
  lines: BankItem[];
  movements: BookItem[];
  /** Where a user made it. */
  kept?: BankMatch;
}

export interface Matching {
  matches: MatchedItems[];
  /** What is left over, oldest first. */
  lines: BankItem[];
  movements: BookItem[];
}

/** Of several that are alike, the second is `#2`. */
function keyed<T extends Omit<Item, 'key'>>(
  items: readonly T[],
  wordsOf: (item: T) => (string | undefined)[],
): (T & Item)[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const amount = moneyText(big(item.amount), item.currency);
    const name = [item.date, item.currency, amount, ...wordsOf(item)].filter(Boolean).join(' ');
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { ...item, amount, key: `${name} #${count}` };
  });
}

export function keyedLines(lines: readonly BankLine[]): BankItem[] {
  return keyed(lines, ({ account, text }) => [account, text]);
}

export function keyedMovements(movements: readonly Omit<CashMovement, 'pool'>[]): BookItem[] {
  const plain = movements.map((movement) => {
    const { date, currency, amount, type, subject, reference } = movement;
    return {
      date,
      currency,
      amount,
      type,
      subject,
      reference,
      memo: memoOf(movement),
      settles: settledBy(movement),
    };
  });
  return keyed(plain, ({ type, subject }) => [type, subject]);
}

/** A kept match lapses once any part of it has been corrected or removed. */
function keptMatches(
  kept: readonly BankMatch[],
  lines: Map<string, BankItem>,
  movements: Map<string, BookItem>,
): MatchedItems[] {
  const take = <T>(from: Map<string, T>, keys: string[]): T[] =>
    keys.flatMap((key) => {
      const item = from.get(key);
      from.delete(key);
      return item ? [item] : [];
    });
  return kept.flatMap((match) => {
    const stands =
      match.lines.every((key) => lines.has(key)) &&
      match.movements.every((key) => movements.has(key));
    if (match.isApart || !stands) return [];
    return {
      lines: take(lines, match.lines),
      movements: take(movements, match.movements),
      kept: match,
    };
  });
}

/** Each pair of the same amount that is near enough, the nearest first and then the oldest. */
function likelyPairs(
  lines: BankItem[],
  movements: BookItem[],
): { line: BankItem; movement: BookItem }[] {
  const sumOf = ({ currency, amount }: Item): string => `${currency} ${amount}`;
  const bySum = groupBy(movements, sumOf);
  return lines
    .flatMap((line) =>
      (bySum.get(sumOf(line)) ?? []).flatMap((movement) => {
        const gap = Math.abs(daysBetween(line.date, movement.date));
        return gap <= MOST_DAYS_APART ? [{ line, movement, gap }] : [];
      }),
    )
    .sort((a, b) => a.gap - b.gap);
}

export function dateOfMatch({ lines, movements }: MatchedItems): Day {
  return (lines.at(0) ?? movements[0]).date;
}

/** Both lists are in date order. What users have matched comes first. */
export function matchBank(
  allLines: readonly BankItem[],
  allMovements: readonly BookItem[],
  kept: readonly BankMatch[],
): Matching {
  const lines = new Map(allLines.map((line) => [line.key, line]));
  const movements = new Map(allMovements.map((movement) => [movement.key, movement]));
  const matches = keptMatches(kept, lines, movements);
  const parted = kept.filter(({ isApart }) => isApart);

  for (const { line, movement } of likelyPairs([...lines.values()], [...movements.values()])) {
    if (!lines.has(line.key) || !movements.has(movement.key)) continue;
    const isParted = parted.some(
      (pair) => pair.lines.includes(line.key) && pair.movements.includes(movement.key),
    );
    if (isParted) continue;
    lines.delete(line.key);
    movements.delete(movement.key);
    matches.push({ lines: [line], movements: [movement] });
  }
  matches.sort((a, b) => compareDays(dateOfMatch(a), dateOfMatch(b)));
  return { matches, lines: [...lines.values()], movements: [...movements.values()] };
}
