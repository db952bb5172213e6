import { z } from 'zod';
import { isCurrencyFixed } from '@domain/facts/checks/settings';
import { canonical } from '@domain/facts/identity';
import type { Settings } from '@domain/facts/settings';
import { writeChecked } from '../book/checked-write';
import { readFigure } from '../import/cells/read-figure';
import { type FigureType, required } from '../import/columns/column';
import { styleOfField } from '../import/layout/style';
import { Unreadable } from '../sheets/cells/words';
import { currency } from './book';
import { command, filledText, noInput } from './command';

/** A figure as it is typed in any form, such as `5%`. */
function figure(type: FigureType): z.ZodType<string, string | number> {
  const column = required('setting', type);
  return z.union([z.string(), z.number()]).transform((typed, { addIssue }) => {
    const text = String(typed).trim();
    const value = readFigure(text, column, styleOfField(text, column));
    if (!(value instanceof Unreadable)) return String(value);
    addIssue(value.cause.replace(/\.$/, ''));
    return z.NEVER;
  });
}

const changes = z.strictObject({
  name: filledText,
  currency,
  sample: z.boolean(),
  yearEndMonth: z.int().min(1).max(12),
  valuationWeekday: z.int().min(1).max(7).nullable(),
  valueMonthEnds: z.boolean(),
  requireApproval: z.boolean(),
  staleBidDays: figure('count').transform(Number).pipe(z.int().max(366, 'This is over a year')),
  distressedPrice: figure('price'),
  timeWeight: figure('rate'),
  brokerGap: figure('price'),
  priceTolerance: figure('rate'),
  materiality: figure('rate'),
  reason: filledText,
});

export const settingsCommands = {
  'settings.get': command(noInput, ({ session }) => {
    const snapshot = session.book.snapshot();
    return { settings: snapshot.settings, isCurrencyFixed: isCurrencyFixed(snapshot) };
  }),

  /** Changes the settings that are given. NAVs that are struck keep those that they had. */
  'settings.save': command(changes.partial(), ({ session }, { reason, ...given }) => {
    const [{ id, fact: before }] = session.book.facts.standing('settings');
    const filled = Object.entries(given).filter(([, value]) => value !== undefined);
    const after: Settings = { ...before, ...Object.fromEntries(filled) };
    if (canonical(after) === canonical(before)) return { change: null };
    const made = session.change('Changed the settings', reason);
    return {
      change: writeChecked(session.book, made, [{ kind: 'settings', before, after, replaces: id }]),
    };
  }),
};
