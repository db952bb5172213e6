import type { Check } from '../../basics/check';
import { missingFrom, upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { big, isZero } from '../../basics/decimal';
import { formatDay, formatMoney, formatPercent } from '../../basics/format';
import { type Message, Refusal } from '../../basics/refusal';
import { canonical } from '../../facts/identity';
import { openingDateOf } from '../../facts/opening-date';
import { pocketMoves } from '../../facts/pocket-actions';
import type { Snapshot } from '../../facts/snapshot';
import { MAIN_POOL } from '../../holdings/mark';
import type { Predecessor } from '../types';
import type { CheckInput } from './review';

/** No NAV comes before the opening date, and none follows one that did not know of it. */
export function refuseOutsideTakeOn(snapshot: Snapshot, date: Day, previous?: Predecessor): void {
  const opening = openingDateOf(snapshot);
  if (previous && opening !== openingDateOf(previous.seen)) {
    throw new Refusal({
      place: 'Opening date',
      cause:
        'The register and the balances no longer open the book as they did when it was struck.',
      remedy: 'Undo that change, or withdraw the struck NAVs and strike them again.',
    });
  }
  if (previous || opening === undefined || date === opening) return;
  throw new Refusal({
    place: formatDay(date),
    cause: `The fund was taken on at ${formatDay(opening)}, which is the first NAV of this book.`,
    remedy: date < opening ? 'Choose that day or a later one.' : 'Strike that day first.',
  });
}

/** The series and pockets that the opening date set up are carried on, and not read again. */
export function changedHandover(snapshot: Snapshot, previous: Predecessor | undefined): Check[] {
  const opening = openingDateOf(snapshot);
  if (!previous || opening === undefined || previous.seen === snapshot) return [];
  const [now, then] = [snapshot, previous.seen].map((facts): object[] => [
    ...facts.all('register'),
    ...upTo(pocketMoves(facts), opening),
  ]);
  if (now.length === then.length && missingFrom(now, then, canonical).length === 0) return [];
  return [
    {
      severity: 'error',
      code: 'dealt-entry-changed',
      place: `The register and side pockets of ${formatDay(opening)}`,
      cause: 'The opening NAV was struck on them, and they have since been changed.',
      remedy: `Restate from ${formatDay(opening)}, or undo that change.`,
    },
  ];
}

export function materialTakeOnDifferences({ fund, nav }: CheckInput): Message[] {
  const { materiality } = fund.snapshot.policyOn(nav.date);
  const money = (amount: string): string => formatMoney(amount, nav.currency);
  return (nav.takeOn?.pools ?? []).flatMap(({ name, capital, difference }) => {
    const size = big(difference).abs();
    if (size.lte(big(capital).times(materiality))) return [];
    const side = big(difference).lt('0') ? 'less' : 'more';
    const share = isZero(big(capital)) ? '' : ` (${formatPercent(size.div(capital).toFixed())})`;
    return {
      place: name === MAIN_POOL ? 'The main pool' : `Side pocket "${name}"`,
      cause: `It is worth ${money(size.toFixed())}${share} ${side} than the register's capital of ${money(capital)}. Its prices take up that take-on difference.`,
      remedy:
        'If the differences in the positions do not explain it, look for a holding, position or balance that is missing.',
    };
  });
}
