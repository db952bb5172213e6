// The shape of a choice about a file, as it comes from the window, a flag or a saved recipe.
import { z } from 'zod';
import { DECIMAL_MARKS } from '@domain/basics/written-number';
import {
  type Choice,
  type ColumnUnit,
  type Setting,
  SETTINGS,
  UNIT_LABELS,
} from '../import/choices';
import { ROW_KINDS } from '../import/columns';
import { PENCE, QUOTED } from '../import/options';
import { AMOUNT_UNITS, BARE_RATES, DATE_ORDERS } from '../sheets/options';
import { EFFECTS } from '../sheets/recipe/unread';
import { tidy } from '../sheets/sheet';
import { day, filledText } from './command';

export const rowKind = z.enum(ROW_KINDS);

/** Short for a choice of each setting, for every sheet. */
export const settings = z
  .object({
    dateOrder: z.enum(DATE_ORDERS),
    decimal: z.enum(DECIMAL_MARKS),
    rates: z.enum(BARE_RATES),
    amounts: z.enum(AMOUNT_UNITS),
    pence: z.enum(PENCE),
    quoted: z.string().regex(QUOTED, 'Write it as per-EUR, in-USD or mixed'),
    date: day,
    broker: filledText.transform(tidy),
  })
  .partial();

export function choicesOfSettings(given: Partial<Record<Setting, string>>): Choice[] {
  return SETTINGS.flatMap((setting) => {
    const value = given[setting];
    return value === undefined ? [] : { type: 'setting', setting, value };
  });
}

const heading = z.union([z.int().min(0), z.string()]);
const [column, value, line] = [z.string(), z.string(), z.int().positive()];
const [letter, written] = [z.string().optional(), z.string().transform(tidy)];
/** `cells` names the row of a kept choice. */
const scope = z.strictObject({ sheet: z.string(), kind: rowKind, cells: z.string() }).partial();

export const choice = z.discriminatedUnion('type', [
  scope.extend({ type: z.literal('column'), column, heading: heading.nullable() }),
  scope.extend({ type: z.literal('value'), column, value }),
  scope.extend({
    type: z.literal('unit'),
    column,
    unit: z.enum(Object.keys(UNIT_LABELS) as ColumnUnit[]),
  }),
  scope.extend({ type: z.literal('word'), column, written, value }),
  scope.extend({ type: z.literal('cell'), column, line, letter, value }),
  scope.extend({ type: z.literal('omit'), line, letter }),
  scope.extend({
    type: z.literal('ignore'),
    heading: heading.optional(),
    isWhole: z.boolean().optional(),
  }),
  scope.extend({
    type: z.literal('meaning'),
    heading,
    written: written.optional(),
    value: z.enum(EFFECTS),
  }),
  scope
    .extend({ type: z.literal('setting'), setting: z.enum(SETTINGS), value })
    .refine(
      (each) => settings.safeParse({ [each.setting]: each.value }).success,
      'This setting has no such value',
    ),
  scope.extend({ type: z.literal('accept') }),
  scope.extend({ type: z.literal('forget'), key: z.string() }),
]);
