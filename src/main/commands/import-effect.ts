// What a file would do to the marks and the draft NAV. It shows the misreading that no check foresaw.
import { unique } from '@domain/basics/collections';
import { type Day, laterOf } from '@domain/basics/day';
import { big, type Decimal, isZero } from '@domain/basics/decimal';
import { formatDay, formatFirstFew } from '@domain/basics/format';
import { type Currency, moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { dateOf, subjectOf } from '@domain/facts/identity';
import type { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, Kind } from '@domain/facts/types';
import { markPositions } from '@domain/holdings/marks';
import type { Context } from '../session/context';
import { gapsInHandover } from '@domain/capital/take-on/gaps';
import { openingDateOf } from '@domain/facts/opening-date';
import { firstDealingDate } from '@domain/nav/calendar';
import { firstNavReachedBy } from '../valuation/back-dated';
import { draftOn } from '../valuation/navs';
import { nextValuationDate } from '../valuation/pending';
import { warmTables } from '../valuation/warm';

/** In the base currency. A side is null where there is nothing to value, or it cannot be valued. */
export interface ImportMove {
  before: Decimal | null;
  after: Decimal | null;
  change: Decimal;
}

export interface ImportImpact {
  date: Day;
  currency: Currency;
  /** The marks that would move, the largest move first. */
  marks: (ImportMove & { id: string; name: string })[];
  /** Net assets after dealing. Null while the fund has no investors, or no NAV can be drafted. */
  nav: ImportMove | null;
  /** The first struck NAV that the file's rows are dated on or before. */
  reaches: Day | null;
  /** Why something could not be valued with the file in the book. */
  gaps: string[];
  /** Prices or losses that would move nothing. */
  warnings: string[];
}

type Values = Map<string, { name: string; baseValue: Decimal }>;

/** The file's last day, or the next valuation date if that day is struck already. */
function dayOfEffect({ session }: Context, added: FactSet): Day {
  const days = (Object.keys(added) as Kind[]).map((kind) =>
    (added[kind] ?? []).reduce(
      (last, fact) => (dateOf(kind, fact) > last ? dateOf(kind, fact) : last),
      '',
    ),
  );
  const opening = openingDateOf(session.book.snapshot()) ?? '';
  const day = laterOf(days.sort().at(-1) || session.today(), opening);
  const struck = session.book.strikes.last()?.date;
  return struck && struck >= day ? nextValuationDate(session.book, day) : day;
}

async function valuesOn(
  context: Context,
  book: Snapshot,
  date: Day,
): Promise<{ values: Values; gaps: string[] }> {
  try {
    await warmTables(context, book, date);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { values: new Map(), gaps: error.errors.map(({ cause }) => cause) };
  }
  const { marks, errors } = markPositions(book, date);
  return {
    values: new Map(marks.map((mark) => [mark.id, mark])),
    gaps: errors.map(({ cause }) => cause),
  };
}

async function netAssetsOn(
  context: Context,
  book: Snapshot,
  date: Day,
): Promise<Decimal | Refusal | null> {
  const first = firstDealingDate(book);
  if (first === undefined || first > date || gapsInHandover(book).length > 0) return null;
  try {
    return (await draftOn(context, book, date)).nav.netAssetsAfterDealing;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function moveOf(before: Decimal | null, after: Decimal | null, currency: Currency): ImportMove {
  return { before, after, change: moneyText(big(after ?? '0').minus(before ?? '0'), currency) };
}

/** Tells whether a position is worth the same on `date` with `added` as with `others` alone. */
async function idleOn(
  context: Context,
  date: Day,
  { added, others }: Record<'added' | 'others', FactSet>,
): Promise<(id: string) => boolean> {
  const book = context.session.book.snapshot();
  const without = await valuesOn(context, book.with(others), date);
  const { values, gaps } = await valuesOn(context, book.with(added), date);
  return (id) =>
    values.has(id)
      ? values.get(id)?.baseValue === without.values.get(id)?.baseValue
      : gaps.length === 0;
}

/** Says which of a file's losses, or that all of its prices, would leave the marks where they are. */
export async function idleWarnings(context: Context, added: FactSet): Promise<string[]> {
  const { losses = [], prices = [], ...others } = added;
  if (losses.length + prices.length === 0) return [];
  const book = context.session.book.snapshot();
  const date = dayOfEffect(context, added);
  const isIdleNow = await idleOn(context, date, { added, others });
  // A late correction may move only the struck NAV that it is for.
  const reached = firstNavReachedBy(context.session.book, { losses, prices });
  const wasIdle = reached ? await idleOn(context, reached, { added, others }) : isIdleNow;
  const isIdle = (id: string): boolean => isIdleNow(id) && wasIdle(id);

  const warnings: string[] = [];
  // An inuring cover has no mark of its own to move.
  const isLayer = (id: string): boolean =>
    !book.find('participations', id) && book.find('contracts', id)?.side !== 'inuring';
  const unmoved = unique(
    losses.filter(({ reserve }) => reserve === undefined).map((loss) => subjectOf('losses', loss)),
  )
    .filter(isLayer)
    .filter(isIdle);
  if (unmoved.length > 0) {
    warnings.push(
      `The losses on ${formatFirstFew(unmoved)} would move nothing on ${formatDay(date)}. ` +
        "A loss is the whole event's, before the attachment. If these are the fund's own " +
        'reserves, read their column as the reserve.',
    );
  }
  if (prices.length > 0 && unique(prices.map(({ bond }) => bond)).every(isIdle)) {
    warnings.push(
      `These prices would move nothing on ${formatDay(date)}. Unless they are the same as ` +
        'the last, check their date, and that the fund holds the bonds by then.',
    );
  }
  return warnings;
}

export async function effectOf(context: Context, added: FactSet): Promise<ImportImpact> {
  const before = context.session.book.snapshot();
  const after = before.with(added);
  const { currency } = before.settings;
  const date = dayOfEffect(context, added);
  const { values: was } = await valuesOn(context, before, date);
  const { values: now, gaps } = await valuesOn(context, after, date);
  const marks = [...new Map([...was, ...now])]
    .filter(([id]) => now.has(id) || gaps.length === 0)
    .map(([id, { name }]) => ({
      id,
      name,
      ...moveOf(was.get(id)?.baseValue ?? null, now.get(id)?.baseValue ?? null, currency),
    }))
    .filter(({ change }) => !isZero(big(change)))
    .sort((a, b) => big(b.change).abs().cmp(big(a.change).abs()));

  const navAfter = await netAssetsOn(context, after, date);
  const navBefore = typeof navAfter === 'string' ? await netAssetsOn(context, before, date) : null;
  if (navAfter instanceof Refusal) gaps.push(...navAfter.errors.map(({ cause }) => cause));
  return {
    date,
    currency,
    marks,
    nav:
      typeof navAfter === 'string'
        ? moveOf(typeof navBefore === 'string' ? navBefore : null, navAfter, currency)
        : null,
    reaches: firstNavReachedBy(context.session.book, added) ?? null,
    gaps: unique(gaps),
    warnings: await idleWarnings(context, added),
  };
}
