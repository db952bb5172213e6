// The kinds of field that studies are made of, each with a message that can stand beside it.
import { z } from 'zod';
import { formatNumber } from '../basics/format';

/** Raised when a saved study would no longer mean the same. Older versions must still open. */
export const STUDY_VERSION = 1;

const LARGEST_AMOUNT = 1e18;

export const figure = z.number({
  error: ({ input }) => {
    if (input === undefined) return 'This needs a number';
    if (typeof input !== 'string') return 'This is not a number';
    if (/\d,\d/.test(input)) {
      return `"${input}" is unclear: use a point for decimals, and a space between figures`;
    }
    return `"${input}" is text, not a number`;
  },
});
export const signedAmount = figure.refine(
  (value) => Math.abs(value) <= LARGEST_AMOUNT,
  'This is too large',
);
export const amount = signedAmount.min(0, 'This cannot be negative');
export const positive = signedAmount.gt(0, 'This must be above 0');
export const fraction = figure.refine(
  (value) => value >= 0 && value <= 1,
  'This must be from 0% to 100% (0 to 1 in a file)',
);
export const chance = figure.refine(
  (value) => value > 0 && value < 1,
  'This must be above 0% and below 100% (between 0 and 1 in a file)',
);
export const name = z
  .string('This needs a name')
  .trim()
  .min(1, 'This needs a name')
  .max(80, 'A name can have at most 80 characters');

export function between(least: number, most: number): z.ZodNumber {
  const message = `This must be from ${least} to ${most}`;
  return figure.min(least, message).max(most, message);
}

export function count(least: number, most: number): z.ZodNumber {
  const range = `from ${formatNumber(least, 0)} to ${formatNumber(most, 0)}`;
  const isCount = (value: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  return figure.refine(isCount, `This must be a whole number ${range}`);
}

export function listOf<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return z
    .array(item, 'This needs a list of at least one')
    .min(1, 'This needs at least one')
    .max(most, `The limit is ${most} of these`);
}

export function ascendingList(item: z.ZodNumber, most: number): z.ZodArray<z.ZodNumber> {
  const ascends = (values: number[]): boolean =>
    values.every((value, index) => index === 0 || value > values[index - 1]);
  return listOf(item, most).refine(ascends, 'Each of these must be above the one before');
}

export function distinctList(item: z.ZodNumber, most: number): z.ZodArray<z.ZodNumber> {
  const differ = (values: number[]): boolean => new Set(values).size === values.length;
  return listOf(item, most).refine(differ, 'The same value is here twice');
}

/** Names a fault of one field that shows only beside the others. */
export type Complain = (path: (string | number)[], message: string) => void;

export function crossCheck<Value>(
  check: (value: Value, complain: Complain) => void,
): (value: Value, context: z.RefinementCtx) => void {
  return (value, context) => {
    // A field that is wrong by itself would only be blamed on its neighbours too.
    if (context.issues.length > 0) return;
    check(value, (path, message) => context.addIssue({ code: 'custom', path, message }));
  };
}

/** What any study may say about itself. */
export const heading = {
  version: z.literal(STUDY_VERSION).optional(),
  title: z.string().trim().max(200).optional(),
  /** What the amounts are counted in, such as `¥ billion`. */
  unit: z.string().trim().max(40).optional(),
  credit: z.string().trim().max(500).optional(),
};

export const seed = count(0, 2 ** 32 - 1).default(1);
export const frequency = between(0, 1000);

export const severity = z.discriminatedUnion(
  'family',
  [
    z.strictObject({
      family: z.literal('lognormal'),
      mu: between(-50, 50),
      sigma: between(0, 10),
      shift: amount.default(0),
      scale: positive.default(1),
    }),
    z.strictObject({ family: z.literal('lomax'), shape: between(0.2, 1000), scale: positive }),
  ],
  'This needs a family: lognormal or lomax',
);

export type StudySeverity = z.output<typeof severity>;
