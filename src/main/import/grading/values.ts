// A value that stands beside its quantity and price must be what they come to.
import { formatNumber } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import { findPosition } from '@domain/holdings/marks';
import { couldBeRate } from '@domain/unlikely/currency-sizes';
import { ACCEPT_DIFFERENCE } from '../../sheets/recipe/totals';
import type { GradedPart, GradedRow } from './graded';

/** A price is taken to be rounded to two decimals at worst, and a value to a whole unit. */
const PRICE_ROUNDING = 0.005;
/** Of the face, for a year: more than any index, and than the coupon of a bond that the book lacks. */
const [HIGHEST_INDEX, HIGHEST_COUPON] = [0.06, 0.1];
/** How far apart the usual currencies are, for a position whose own is not known. */
const [LEAST_RATE, MOST_RATE] = [0.6, 1.6];

interface Valued {
  quantity: number;
  price: number;
  value: number;
  accrued?: number;
}

function figuresOf(
  { values, checks }: GradedRow,
  ...names: [quantity: string, value: string]
): Valued | undefined {
  const all = { ...values, ...checks };
  const [quantity, value, price, accrued] = [...names, 'price', 'accrued'].map((name) =>
    Math.abs(Number(all[name])),
  );
  return quantity && price && value >= 0
    ? { quantity, price, value, accrued: accrued >= 0 ? accrued : undefined }
    : undefined;
}

/** The most interest that can have accrued on one of face. */
function mostAccrued(book: Snapshot, id: string): number {
  const bond = book.about('bonds', id).at(0);
  if (!bond) return findPosition(book, id) ? 0 : HIGHEST_COUPON;
  const rate = Number(bond.spread) + (bond.index ? HIGHEST_INDEX : 0);
  // A first coupon may be a long one.
  return (1.5 * rate) / Number(bond.frequency ?? 4);
}

/** Whether `isRate` allows an exchange rate at which the value is right, with or without its interest. */
function agrees(
  { quantity, price, value, accrued }: Valued,
  id: string,
  book: Snapshot,
  isRate?: (rate: number) => boolean,
): boolean {
  const factors = [1, ...book.about('writedowns', id).map(({ factor }) => Number(factor))];
  // A bond's price is for 100 of its principal, and a fund's for one unit.
  return factors.some((factor) =>
    [factor / 100, factor].some((scale) => {
      const [clean, room] = [
        quantity * price * scale,
        quantity * Math.min(PRICE_ROUNDING, price / 1000) * scale + 1,
      ];
      if (isRate?.(value / clean)) return true;
      if (accrued !== undefined)
        return [0, accrued].some((interest) => Math.abs(value - clean - interest) <= room);
      return value >= clean - room && value <= clean + room + quantity * mostAccrued(book, id);
    }),
  );
}

function difference({ line }: GradedRow, { quantity, price, value }: Valued): Message {
  const [size, worth] = [quantity, value].map((figure) => formatNumber(figure, 2));
  return {
    cause: `Row ${line} has a value of ${worth}, which is not ${size} at ${price}.`,
    remedy: ACCEPT_DIFFERENCE,
  };
}

export function valuesAtOdds({ rows }: GradedPart, book: Snapshot): Message[] {
  const base = book.settings.currency;
  return rows.flatMap((row) => {
    const [figures, id] = [figuresOf(row, 'quantity', 'value'), row.values.position as string];
    const currency =
      findPosition(book, id)?.currency ?? (row.checks?.currency as string | undefined);
    const isRate = (rate: number): boolean =>
      currency
        ? currency !== base && couldBeRate(rate, currency, base)
        : LEAST_RATE < rate && rate < MOST_RATE;
    return figures && !agrees(figures, id, book, isRate) ? difference(row, figures) : [];
  });
}

export function tradesAtOdds({ rows, recipe }: GradedPart, book: Snapshot): Message[] {
  const differences = rows.flatMap((row) => {
    const [figures, id] = [figuresOf(row, 'face', 'value'), row.values.bond as string];
    const [own, base] = [findPosition(book, id)?.currency, book.settings.currency];
    const isConverted = own && own !== base && recipe.fields.value.currency !== own;
    const isRate = (rate: number): boolean => !!isConverted && couldBeRate(rate, own, base);
    return figures && !agrees(figures, id, book, isRate) ? difference(row, figures) : [];
  });

  // Money goes one way for a purchase and the other for a sale, so its sign may be all that tells them apart.
  const valued = rows.filter(({ checks }) => Number(checks?.value ?? 0) !== 0);
  const wayOf = ({ values, checks }: GradedRow): boolean =>
    Number(values.face) * Number(checks?.value) > 0;
  const other = valued.find((row) => wayOf(row) !== wayOf(valued[0]));
  if (!other || valued.every(({ checks }) => Number(checks?.value) > 0)) return differences;
  const cause = `The signs of the values in rows ${valued[0].line} and ${other.line} do not fit those of their faces, so one may be a sale.`;
  return [{ cause, remedy: ACCEPT_DIFFERENCE }, ...differences];
}

export function ordersAtOdds({ rows }: GradedPart): Message[] {
  return rows.flatMap((row) => {
    const figures = figuresOf(row, 'shares', 'amount');
    if (!figures) return [];
    const { quantity, price, value } = figures;
    const room = (quantity + price) * PRICE_ROUNDING + 1;
    return Math.abs(quantity * price - value) > room ? difference(row, figures) : [];
  });
}
