// The notices that need what the engine is never given: today's date, and the book's history.
import { groupBy } from '@domain/basics/collections';
import { addMonths, type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { noticesAbout } from '@domain/unlikely';
import type { FactSet } from '@domain/facts/types';
import type { Nav, Notice } from '@domain/nav/types';
import { limitNotices, limitsOfNav } from '@domain/overview/limits';
import { cashAgreedNotices, MOST_NAVS_READ } from '@domain/reconciling/cash-agreed';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import type { Session } from '../session/session';

function futureDate(date: Day, today: Day): Notice[] {
  if (date <= today) return [];
  return [
    {
      code: 'future-date',
      place: formatDay(date),
      cause: 'This day has not come yet, so news until then would be missing from its NAV.',
      remedy: 'Once it is struck, no earlier day can be unless it is withdrawn.',
    },
  ];
}

/** What was found unlikely as it was entered, since the last strike. */
function unlikelySinceLastStrike(book: Book, date: Day): Notice[] {
  const seen = book.strikes.last()?.lastFact ?? 0;
  const written = book.facts.writtenAfter(seen, addMonths(date, -1));
  return [...groupBy(written, ({ change }) => change).values()].flatMap((together) => {
    const byKind = [...groupBy(together, ({ kind }) => kind)];
    const facts: FactSet = Object.fromEntries(
      byKind.map(([kind, rows]) => [kind, rows.map(({ fact }) => fact)]),
    );
    const notices = noticesAbout(book.snapshot(), facts);
    return notices.map(({ place, cause, remedy }) => ({ code: 'doubt', place, cause, remedy }));
  });
}

/** `nav` and those that led to it, as far back as they are among `drafts` or else struck. */
function* navsBackFrom(book: Book, nav: Nav, drafts: readonly Nav[]): Generator<Nav> {
  for (let each: Nav | undefined = nav; each;) {
    yield each;
    const day: Day | null = each.previousDate;
    const draft: Nav | undefined = drafts.find(({ date }) => date === day);
    const struck: StrikeRow | undefined = day && !draft ? book.strikes.on(day) : undefined;
    each = struck ? book.strikes.navOf(struck) : draft;
  }
}

/** Of several NAVs that are struck together, only the one that `repeatsUnlikely` does. */
export function withNotices(
  session: Session,
  nav: Nav,
  repeatsUnlikely: boolean,
  drafts: readonly Nav[] = [],
): Nav {
  const { book } = session;
  const notices = [
    ...futureDate(nav.date, session.today()),
    ...nav.notices,
    ...(repeatsUnlikely ? unlikelySinceLastStrike(book, nav.date) : []),
    ...limitNotices(limitsOfNav(book.snapshot(), nav)),
    ...cashAgreedNotices(book.snapshot(), nav, () => navsBackFrom(book, nav, drafts)),
  ];
  return { ...nav, notices };
}

/** NAVs that are struck together. Each looks back on those before it, which the book lacks as yet. */
export async function* eachWithNotices(
  session: Session,
  navs: AsyncIterable<Nav>,
  firstRepeatsUnlikely: boolean,
): AsyncGenerator<Nav> {
  let recent: Nav[] = [];
  for await (const nav of navs) {
    yield withNotices(session, nav, firstRepeatsUnlikely && recent.length === 0, recent);
    recent = [...recent, nav].slice(-MOST_NAVS_READ);
  }
}
