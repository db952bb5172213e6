import type { IndexTerms } from '../facts/types';
import { errorIf, type RowCheck } from '../facts/validation';

const BASES = [360, 365];
const LONGEST_LAG = 30;

export const checkIndex: RowCheck<IndexTerms> = (terms, book) => {
  const { index, currency, basis, lag = 0, cash = false } = terms;
  const rival = book
    .all('indexes')
    .find((other) => other.cash && other.currency === currency && other.index !== index);
  return [
    ...errorIf(
      index.toLowerCase() === 'none',
      'index',
      '"none" is how a contract says that its collateral earns nothing, so it cannot name an index.',
      'Give the index another name.',
    ),
    ...errorIf(
      basis !== undefined && !BASES.includes(basis),
      'basis',
      `No index has a year of ${basis} days.`,
      "Give 360, or 365 for a money fund's yield and for indexes such as SONIA.",
    ),
    ...errorIf(
      lag < 0 || lag > LONGEST_LAG,
      'lag',
      `A lag of ${lag} business days is out of range.`,
      `Give from 0 to ${LONGEST_LAG}.`,
    ),
    ...errorIf(
      cash && rival !== undefined,
      'cash',
      `${rival?.index} is the cash index of ${currency}, and a currency has only one.`,
      'Clear this on one of the two.',
    ),
  ];
};
