import { formatDay, formatPrice } from '../basics/format';
import { errorIf } from '../facts/validation';
import type { PastPrice } from '../facts/types';
import type { Rule } from '../facts/unlikely';

const LARGEST_LIKELY_RATIO = 1.5;

/** A return runs from the last past price to the register's, so both must be of one series. */
export const farFromRegister: Rule<PastPrice> = (past, { book }) => {
  const lead = book.about('register', past.class).find(({ pocket }) => !pocket);
  const isLast = book.about('past-prices', past.class).at(-1) === past;
  if (!lead || !isLast || past.date === lead.date) return [];
  const ratio = Number(past.price) / Number(lead.price);
  return errorIf(
    Math.max(ratio, 1 / ratio) > LARGEST_LIKELY_RATIO,
    'price',
    `It is ${formatPrice(past.price)}, and the register's first series has ${formatPrice(lead.price)}.`,
    `If these are of another series, add its price of ${formatDay(lead.date)}, which links the two.`,
  );
};
