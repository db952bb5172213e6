import type { Day } from '../basics/day';
import { big, ZERO } from '../basics/decimal';
import { formatClass, formatDay, formatPrice } from '../basics/format';
import type { Message } from '../basics/refusal';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, OpeningBalance, PastPrice, RegisterEntry } from '../facts/types';
import { type RowCheck, errorIf, notNegative, positive, unknown } from '../facts/validation';

/** A register may print its shares, prices and values to as few as two decimals, or none. */
const HALF_A_STEP = '0.005';
const WHOLE_UNIT = '1';

/** What every row of a series must say alike. */
const SERIES_TERMS = [
  { field: 'price', column: 'price', words: formatPrice },
  { field: 'highWaterMark', column: 'high_water_mark', words: formatPrice },
  { field: 'hurdleFrom', column: 'hurdle_from', words: formatDay },
] as const;

export function seriesKeyOf(entry: RegisterEntry): string {
  return JSON.stringify([entry.class, entry.series, entry.pocket]);
}

function knownClass(id: string, book: Snapshot): Message[] {
  return book.find('classes', id) ? [] : [unknown('class', 'share class', id)];
}

function onOpeningDate(date: Day, book: Snapshot): Message[] {
  const opening = openingDateOf(book) ?? date;
  return errorIf(
    date !== opening,
    'date',
    `It is dated ${formatDay(date)}, and other rows open the book on ${formatDay(opening)}.`,
    'Give the register and the balances as they stood on one day, the opening date.',
  );
}

function rowsOfSeries(entry: RegisterEntry, book: Snapshot): RegisterEntry[] {
  return book
    .about('register', entry.class)
    .filter(({ series, pocket }) => series === entry.series && pocket === entry.pocket);
}

/** A mark that is taken to be the price would charge a fee on winning back old losses. */
function hasItsMark(entry: RegisterEntry, book: Snapshot): Message[] {
  const { performanceFee = '0' } = book.inForce('classes', entry.class, entry.date) ?? {};
  const hasMark = (row: RegisterEntry): boolean => row.highWaterMark !== undefined;
  return errorIf(
    !ZERO.eq(performanceFee) && !hasMark(entry) && !rowsOfSeries(entry, book).some(hasMark),
    'high_water_mark',
    `${formatClass(entry.class)} has a performance fee, and this series has no high-water mark.`,
    "Give it. If each mark is the price, match the high-water mark to the price's column.",
  );
}

/** The same figure on two rows could be one amount repeated, or two to add up. */
function carriesOnce(entry: RegisterEntry, book: Snapshot): Message[] {
  const carries = ({ feeCarried = '0' }: RegisterEntry): boolean => !ZERO.eq(feeCarried);
  const isRepeat = (other: RegisterEntry): boolean =>
    other !== entry && other.investor === entry.investor && carries(other);
  return errorIf(
    carries(entry) && book.about('register', entry.class).some(isRepeat),
    'fee_carried',
    `${entry.investor} has it on more than one row of ${formatClass(entry.class)}.`,
    "Give the investor's whole figure for the class on one row, and leave the others blank.",
  );
}

function likeItsSeries(entry: RegisterEntry, book: Snapshot): Message[] {
  const fellows = rowsOfSeries(entry, book);
  return SERIES_TERMS.flatMap(({ field, column, words }) => {
    const other = fellows.find((each) => each[field] !== undefined);
    const [own, theirs] = [entry[field], other?.[field]];
    if (!other || !own || !theirs || words(own) === words(theirs)) return [];
    const cause = `It has ${words(own)}, and ${other.investor}'s shares of the same series have ${words(theirs)}.`;
    return { field: column, cause, remedy: 'Correct it, or give each series its own name.' };
  });
}

function addsUp({ shares, price, value }: RegisterEntry): Message[] {
  if (value === undefined) return [];
  const worth = big(shares).times(price);
  const rounding = big(shares).plus(price).times(HALF_A_STEP).plus(WHOLE_UNIT);
  return errorIf(
    worth.minus(value).abs().gt(rounding),
    'value',
    `${formatPrice(shares)} shares at ${formatPrice(price)} are worth ${formatPrice(worth.toFixed())}, not ${formatPrice(value)}.`,
    "Correct the shares, the price or the value, which are all in the class's currency.",
  );
}

export const checkRegisterEntry: RowCheck<RegisterEntry> = (entry, book) => [
  ...onOpeningDate(entry.date, book),
  ...knownClass(entry.class, book),
  ...positive('shares', entry.shares),
  ...(entry.pocket ? notNegative : positive)('price', entry.price),
  ...notNegative('high_water_mark', entry.highWaterMark),
  ...notNegative('accrued_fee', entry.accruedFee),
  ...errorIf(
    (entry.hurdleFrom ?? '') > entry.date,
    'hurdle_from',
    'It is after the opening date.',
    "Give the day of the series' issue or of its last year end, whichever is later.",
  ),
  ...notTheMainPool(entry.pocket),
  ...hasItsMark(entry, book),
  ...carriesOnce(entry, book),
  ...likeItsSeries(entry, book),
  ...addsUp(entry),
];

function notTheMainPool(pocket: string | undefined): Message[] {
  const cause = `"${pocket}" is the name of the main pool.`;
  return errorIf(pocket?.toLowerCase() === 'main', 'pocket', cause, 'Leave it blank.');
}

export const checkOpeningBalance: RowCheck<OpeningBalance> = (balance, book) => {
  const { date, type, amount, settleDate } = balance;
  const isDue = type === 'payable' || type === 'receivable';
  return [
    ...onOpeningDate(date, book),
    ...(type === 'cash' ? [] : notNegative('amount', amount)),
    ...notTheMainPool(balance.pocket),
    ...errorIf(
      isDue && (settleDate ?? '') <= date,
      'settle_date',
      `What is ${type} needs the day after ${formatDay(date)} on which its cash moves.`,
      'Give the day that you expect, which you can correct. Enter an expense as an accrual.',
    ),
    ...errorIf(
      !isDue && settleDate !== undefined,
      'settle_date',
      'Only what is payable or receivable has one.',
      'Leave it blank, and enter a payment of fees as a cash entry.',
    ),
  ];
};

export const checkPastPrice: RowCheck<PastPrice> = ({ date, class: id, price }, book) => {
  const opening = openingDateOf(book) ?? date;
  return [
    ...knownClass(id, book),
    ...positive('price', price),
    ...errorIf(
      date > opening,
      'date',
      `It is after the opening date, ${formatDay(opening)}, from which the book strikes its own prices.`,
      'Leave it out.',
    ),
  ];
};

export const checkDealtAfterOpening: RowCheck<Dealing> = ({ date }, book) => {
  const opening = openingDateOf(book);
  if (opening === undefined || date > opening) return [];
  const cause = `The register of ${formatDay(opening)} holds all dealing up to and on that day, so this would count twice.`;
  const remedy =
    'Leave it out. If its cash has yet to move, enter that as an opening balance, payable or receivable.';
  return [{ field: 'date', cause, remedy }];
};
