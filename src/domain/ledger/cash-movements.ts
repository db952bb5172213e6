import { ZERO } from '../basics/decimal';
import type { Entry, EntryType, EntryHeading, Posting } from './types';

/** Cash that came into the bank, or left it if negative. */
export type CashMovement = EntryHeading & Pick<Posting, 'currency' | 'amount'>;

/** Cash that was taken on, or that passes between pools, stays in the same bank account. */
const AT_THE_BANK_ALREADY: EntryType[] = [
  'take-on',
  'pocket-opened',
  'pocket-released',
  'interest-shared',
  'hedge-shared',
  'pocket-debt',
];

export function cashMovementsIn(entries: readonly Entry[]): CashMovement[] {
  return entries.flatMap(({ postings, ...heading }) => {
    if (AT_THE_BANK_ALREADY.includes(heading.type)) return [];
    const moved = postings.filter(({ account, amount }) => account === 'cash' && !ZERO.eq(amount));
    return moved.map(({ currency, amount }) => ({ ...heading, currency, amount }));
  });
}
