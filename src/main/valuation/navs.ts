import { groupBy, unique } from '@domain/basics/collections';
import { type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { type Rules, rulesOf } from '@domain/facts/rules';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RestatedCash } from '@domain/facts/types';
import { bridgeOver } from '@domain/nav/bridge';
import { nextDue, requiredDates } from '@domain/nav/calendar';
import { afterDrafts, nextNav } from '@domain/nav/nav';
import { closingOf, type Period } from '@domain/nav/period';
import type { Check, Nav, NavView, Predecessor } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, statusOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { withNotices } from './notices';
import { pause } from './pause';
import { decisionNotices, unrestatedErrors } from './unrestated';
import { warmTables } from './warm';
import { debtNotices, owedAfterWithdrawal, withLostVersion } from './withdrawn';

export function withFactsSeen(book: Book, row: StrikeRow): Predecessor {
  return { nav: book.strikes.navOf(row), seen: book.snapshotAt(row.lastFact) };
}

/** The struck NAV that one on `date` starts from. */
export function predecessorOf(book: Book, date: Day): Predecessor | undefined {
  const row = book.strikes.before(date);
  return row && withFactsSeen(book, row);
}

/** The NAV on each of `dates` in turn, and on any day between that a gate carries orders to. */
export async function* rollForward(
  context: Context,
  snapshot: Snapshot,
  dates: readonly Day[],
  rulesOn = (_date: Day): Rules => snapshot.rules,
): AsyncGenerator<Nav> {
  if (dates.length === 0) return;
  let previous = predecessorOf(context.session.book, dates[0]);
  for (const [rules, own] of groupBy(dates, rulesOn)) {
    const from = own[0] === dates[0] ? (previous?.nav.date ?? own[0]) : own[0];
    await warmTables(context, snapshot.under(rules), from, own.at(-1));
  }
  for (const [index, date] of dates.entries()) {
    const facts = snapshot.under(rulesOn(date));
    do {
      const day = nextDue([date], previous?.nav) ?? date;
      await pause(context, `Valuing ${formatDay(day)}`, index / dates.length);
      previous = { nav: nextNav(facts, day, previous), seen: facts };
      await pause(context, `Checking ${formatDay(day)}`, (index + 1) / dates.length);
      yield previous.nav;
    } while (previous.nav.date < date);
  }
}

/** From the last NAV struck before `date`, through each date that must be struck on the way. */
async function draftPeriod(context: Context, snapshot: Snapshot, date: Day): Promise<Period> {
  const { book } = context.session;
  const opening = predecessorOf(book, date)?.nav;
  const dates = unique([...requiredDates(snapshot, opening?.date, date), date]);
  const navs: Nav[] = [];
  for await (const nav of rollForward(context, snapshot, dates)) {
    navs.push(nav.date === date ? afterDrafts(navs, nav) : nav);
  }
  const period = { opening, navs };
  const last = book.strikes.last();
  if (last && last.date >= date) closingOf(period).checks.unshift(struckAlready(date, last.date));
  return period;
}

function draftView(period: Period): NavView {
  return { status: 'draft', strike: null, nav: closingOf(period), bridge: bridgeOver(period) };
}

/** The NAV that `snapshot` gives for `date`. One with added facts gives the NAV as it would be. */
export async function draftOn(context: Context, snapshot: Snapshot, date: Day): Promise<NavView> {
  return draftView(await draftPeriod(context, snapshot, date));
}

function struckAlready(date: Day, last: Day): Check {
  return {
    severity: 'error',
    code: 'out-of-order',
    place: formatDay(date),
    cause: `NAVs are struck in order, and the book is struck up to ${formatDay(last)} already.`,
    remedy: 'Choose a later date. To change a struck NAV, restate it.',
  };
}

function struckView(book: Book, row: StrikeRow): NavView {
  const nav = book.strikes.navOf(row);
  const previous = book.strikes.byId(row.previous);
  const bridge = bridgeOver({ opening: previous && book.strikes.navOf(previous), navs: [nav] });
  return { status: statusOf(row), strike: recordOf(row), nav, bridge };
}

/** A draft, with what the book's earlier NAVs put in its way or leave it to say. */
export async function asNextStrike(
  context: Context,
  nav: Nav,
  debts: readonly RestatedCash[],
): Promise<Nav> {
  const checks = [...(await unrestatedErrors(context)), ...nav.checks];
  const notices = [...decisionNotices(context.session.book), ...debtNotices(debts), ...nav.notices];
  return { ...nav, checks, notices };
}

interface Drafted {
  period: Period;
  view: NavView;
  /** What striking it leaves owing, where its date was withdrawn. It holds them already. */
  debts: RestatedCash[];
}

// Several screens ask for the same draft, and a strike takes the one that was reviewed.
const lastDrafts = new WeakMap<Snapshot, Drafted & { key: string }>();

export async function currentDrafts(context: Context, date: Day): Promise<Drafted> {
  const { session } = context;
  const snapshot = session.book.snapshot();
  const key = `${session.book.revision} ${date} ${session.today()}`;
  const last = lastDrafts.get(snapshot);
  if (last?.key === key) return last;
  const first = await draftPeriod(context, snapshot, date);
  const debts = first.navs.flatMap((nav) => owedAfterWithdrawal(session.book, nav));
  const owing = debts.length > 0 && snapshot.with({ 'restated-cash': debts });
  const period = owing ? await draftPeriod(context, owing, date) : first;
  const view = draftView(period);
  const isNext = date > (session.book.strikes.last()?.date ?? '');
  const warned = withLostVersion(session.book, view.nav);
  const nav = isNext ? await asNextStrike(context, warned, debts) : view.nav;
  const drafted = {
    key,
    period,
    debts,
    view: { ...view, nav: withNotices(session, nav, true, period.navs) },
  };
  lastDrafts.set(snapshot, drafted);
  return drafted;
}

export async function currentDraft(context: Context, date: Day): Promise<NavView> {
  return (await currentDrafts(context, date)).view;
}

export function struckRow(book: Book, date: Day, version: number): StrikeRow {
  const row = book.strikes.on(date, version);
  if (row) return row;
  const isGone = book.strikes.gone().some((nav) => nav.date === date && nav.version === version);
  throw new Refusal({
    place: formatDay(date),
    cause: isGone
      ? `Version ${version} of this NAV was taken back by a restore. The backup made before that restore has it.`
      : `No version ${version} of this NAV was struck.`,
    remedy: 'Leave the version out to get the one that stands.',
  });
}

/** The book as a strike saw it, to be valued under the rules that struck it. */
export function factsSeenBy(book: Book, row: StrikeRow): Snapshot {
  const { rules: version } = recordOf(row);
  const rules = rulesOf(version);
  if (rules) return book.snapshotAt(row.lastFact).under(rules);
  throw new Refusal({
    place: `The NAV of ${formatDay(row.date)}`,
    cause: `A newer version of Perilbook struck it, under version ${version} of the rules.`,
    remedy: 'Update Perilbook.',
  });
}

/** The struck NAV on `date`, or a draft if there is none. */
export async function navOn(context: Context, date: Day, version?: number): Promise<NavView> {
  const { book } = context.session;
  const row = version === undefined ? book.strikes.on(date) : struckRow(book, date, version);
  return row ? struckView(book, row) : currentDraft(context, date);
}
