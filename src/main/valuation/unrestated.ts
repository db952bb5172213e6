// Nobody strikes on past a material error in a price at which someone dealt.
import { remembered } from '@domain/basics/collections';
import { type Day, earlierOf } from '@domain/basics/day';
import { type Big, ZERO } from '@domain/basics/decimal';
import { formatDay, formatFirstFew, formatPercent, formatRate } from '@domain/basics/format';
import { collecting } from '@domain/basics/refusal';
import { CURRENT_RULES, type Rules, rulesOf } from '@domain/facts/rules';
import type { Snapshot } from '@domain/facts/snapshot';
import { workOutNav } from '@domain/nav/nav';
import { dealingError } from '@domain/nav/restatement';
import type { Check, Nav, Notice } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { type BackDatedChange, backDatedSince, lastFactLeft } from './back-dated';
import { pause } from './pause';
import { warmTables } from './warm';

/** Those that neither a strike nor a decision has passed. A restatement may start too late for one. */
export function undecidedChanges(book: Book): BackDatedChange[] {
  const passed = book.strikes
    .all()
    .findLast((row) => !row.withdrawn && recordOf(row).restatementReason === undefined);
  return backDatedSince(book, Math.max(passed?.lastFact ?? 0, lastFactLeft(book)));
}

// A snapshot keeps its positions for each set of rules, so all the NAVs must be given the same one.
const pocketlessRules = new Map<Rules, Rules>();

function withoutNewPockets(rules: Rules): Rules {
  return remembered(pocketlessRules, rules, () => ({ ...rules, opensPockets: false }));
}

/** Under its own rules, since a change of those is no error, and with the pockets that it had. */
async function repriced(
  context: Context,
  row: StrikeRow,
  facts: Snapshot,
): Promise<Nav | undefined> {
  const { book } = context.session;
  const rules = rulesOf(recordOf(row).rules) ?? CURRENT_RULES;
  const snapshot = facts.under(withoutNewPockets(rules));
  await warmTables(context, snapshot, row.date);
  const previous = book.strikes.byId(row.previous);
  const before = previous && {
    nav: book.strikes.navOf(previous),
    seen: book.snapshotAt(previous.lastFact),
  };
  // A rate or a price that is missing now is refused in the draft itself.
  return collecting([], () => workOutNav(snapshot, row.date, before).nav);
}

async function errorIn(context: Context, row: StrikeRow): Promise<Big> {
  const { book } = context.session;
  const asStruck = book.strikes.navOf(row);
  if (asStruck.deals.length === 0) return ZERO;
  const left = lastFactLeft(book);
  const accepted =
    left > row.lastFact ? await repriced(context, row, book.snapshotAt(left)) : asStruck;
  const restated = await repriced(context, row, book.snapshot());
  if (!accepted || !restated) return ZERO;
  return dealingError({ struck: { ...accepted, deals: asStruck.deals }, restated });
}

async function firstMaterialError(context: Context, changes: BackDatedChange[]): Promise<Check[]> {
  const { book } = context.session;
  const from: Day = changes.map((change) => change.from).reduce(earlierOf);
  const rows = book.strikes.current().filter(({ date }) => date >= from);
  for (const [index, row] of rows.entries()) {
    await pause(context, `Checking the price of ${formatDay(row.date)}`, index / rows.length);
    const error = await errorIn(context, row);
    const { materiality } = book.snapshot().policyOn(row.date);
    if (error.eq(ZERO) || error.lt(materiality)) continue;
    const entered = formatFirstFew(
      changes.map(({ summary }) => `"${summary}"`),
      3,
    );
    const cause =
      `Investors dealt at it, and rows entered since would move their price by ${formatPercent(error.toFixed())}, ` +
      `where ${formatRate(materiality)} is material: ${entered}.`;
    const remedy = `Restate from ${formatDay(from)}, or record a decision to leave it as it was struck.`;
    return [
      {
        severity: 'error',
        code: 'unrestated',
        place: `The NAV of ${formatDay(row.date)}`,
        cause,
        remedy,
      },
    ];
  }
  return [];
}

// Only a back-dated change can alter the answer, and every draft asks.
const lastAnswers = new WeakMap<Book, { key: string; errors: Check[] }>();

export async function unrestatedErrors(context: Context): Promise<Check[]> {
  const { book } = context.session;
  const changes = undecidedChanges(book);
  if (changes.length === 0) return [];
  const key = JSON.stringify([book.strikes.lastId(), book.strikes.last()?.id, changes]);
  const known = lastAnswers.get(book);
  if (known?.key === key) return known.errors;
  const errors = await firstMaterialError(context, changes);
  lastAnswers.set(book, { key, errors });
  return errors;
}

/** The next NAV tells of each decision, so that its approver and its pack do too. */
export function decisionNotices(book: Book): Notice[] {
  const seen = book.strikes.last()?.lastFact ?? 0;
  return book.facts
    .standing('left-unrestated')
    .filter(({ id }) => id > seen)
    .map(({ fact: { date, by, reason } }) => ({
      code: 'left-unrestated',
      place: `The NAVs up to ${formatDay(date)}`,
      cause: `${by} decided not to restate them for rows entered since: ${reason}`,
      remedy: 'This NAV takes in the difference.',
    }));
}
