import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { isCurrencyFixed } from '@domain/checks/settings';
import { addDays, type Day, END_OF_TIME } from '@domain/basics/day';
import { canonical } from '@domain/facts/identity';
import {
  LOOK_BACK_DAYS,
  type Policy,
  POLICY_FIELDS,
  type StoredSettings,
} from '@domain/facts/settings';
import type { Book } from '../book/book';
import { type Amendment, writeChecked } from '../book/checked-write';
import { readFigure } from '../import/cells/read-figure';
import { type FigureType, required } from '../import/columns/column';
import { styleOfField } from '../import/recipe/style';
import { Unreadable } from '../sheets/cells/words';
import { currency } from './book';
import { command, day, filledText, noInput } from './command';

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
  quotePrice: z.enum(['mean-bid', 'best-bid', 'mean-mid']),
  lookBackDays: figure('count').transform(Number).pipe(z.int().max(366, 'This is over a year')),
  opensPockets: z.boolean(),
  dealsAtMonthEnd: z.boolean(),
  brokerGap: figure('price'),
  priceTolerance: figure('rate'),
  materiality: figure('rate'),
  /** The first day of a new policy. Without it, the policy in force is corrected from its start. */
  effective: day,
  reason: filledText,
});

function policyIn(settings: Policy): Policy {
  return Object.fromEntries(
    POLICY_FIELDS.map((field) => [field, settings[field]]),
  ) as unknown as Policy;
}

/** With the latest policy. */
function settingsOf(book: Book): StoredSettings {
  const snapshot = book.snapshot();
  return { ...snapshot.settings, ...policyIn(snapshot.policyOn(END_OF_TIME)) };
}

function refuseBeforeLatestPolicy(book: Book, effective: Day | undefined): void {
  const latest = book.snapshot().all('policies').at(-1)?.effective;
  if (effective === undefined || latest === undefined || effective >= latest) return;
  throw new Refusal({
    field: 'effective',
    cause: `These settings already change on ${formatDay(latest)}.`,
    remedy: 'Choose that day or a later one, or undo that change in the history.',
  });
}

/** A policy with no date of its own is kept among the settings. */
function amendmentsFor(
  book: Book,
  wanted: StoredSettings,
  effective: Day | undefined,
): Amendment[] {
  const [{ id, fact: before }] = book.facts.standing('settings');
  const dated = book.facts.standing('policies');
  const isNewPolicy = canonical(policyIn(wanted)) !== canonical(policyIn(settingsOf(book)));
  const from = effective ?? book.snapshot().all('policies').at(-1)?.effective;
  const after = from === undefined ? wanted : { ...wanted, ...policyIn(before) };
  const amendments: Amendment[] = [{ kind: 'settings', before, after, replaces: id }];
  if (isNewPolicy && from !== undefined) {
    const old = dated.find(({ fact }) => fact.effective === from);
    const policy = { ...policyIn(wanted), effective: from };
    amendments.push({ kind: 'policies', before: old?.fact, after: policy, replaces: old?.id });
  }
  return amendments.filter((each) => canonical(each.before ?? {}) !== canonical(each.after ?? {}));
}

export const settingsCommands = {
  'settings.get': command(noInput, ({ session: { book } }) => {
    const snapshot = book.snapshot();
    const settings = settingsOf(book);
    const lastStruck = book.strikes.last()?.date;
    return {
      settings: { ...settings, lookBackDays: settings.lookBackDays ?? LOOK_BACK_DAYS },
      isCurrencyFixed: isCurrencyFixed(snapshot),
      /** The first day of the latest policy, unless that is the fund's first. */
      policyFrom: snapshot.all('policies').at(-1)?.effective ?? null,
      firstUnstruck: lastStruck ? addDays(lastStruck, 1) : null,
    };
  }),

  /** Changes the settings that are given. NAVs that are struck keep those that they had. */
  'settings.save': command(changes.partial(), ({ session }, input) => {
    const { book } = session;
    const { reason, effective, quotePrice, opensPockets, lookBackDays, dealsAtMonthEnd, ...given } =
      input;
    const filled = Object.entries(given).filter(([, value]) => value !== undefined);
    const wanted: StoredSettings = { ...settingsOf(book), ...Object.fromEntries(filled) };
    if (quotePrice) wanted.quotePrice = quotePrice === 'mean-bid' ? undefined : quotePrice;
    // What is usual is stored as nothing, so that saving it is no change to a book that lacks it.
    if (opensPockets !== undefined) wanted.pocketsByHand = opensPockets ? undefined : true;
    if (dealsAtMonthEnd !== undefined) wanted.dealsAtMonthEnd = dealsAtMonthEnd || undefined;
    if (lookBackDays !== undefined)
      wanted.lookBackDays = lookBackDays === LOOK_BACK_DAYS ? undefined : lookBackDays;
    refuseBeforeLatestPolicy(book, effective);
    const amendments = amendmentsFor(book, wanted, effective);
    if (amendments.length === 0) return { change: null };
    return {
      change: writeChecked(book, session.change('Changed the settings', reason), amendments),
    };
  }),
};
