import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { CURRENT_RULES, type Rules, rulesToRestate } from '@domain/facts/rules';
import type { Snapshot } from '@domain/facts/snapshot';
import {
  asDebt,
  type CashOwed,
  DealCorrections,
  type SharesCorrected,
} from '@domain/nav/corrections';
import { requiredDates } from '@domain/nav/calendar';
import { errorsOf } from '@domain/nav/nav';
import { moveOf, type NavMove } from '@domain/nav/restatement';
import type { Check, Nav, SignOff } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { rollForward } from './navs';
import { pause } from './pause';
import { eachWithNotices } from './notices';
import { type Draft, toDraft } from './signing';

/** What striking new versions from a date on would change. */
export interface Restatement {
  from: Day;
  currency: Currency;
  materiality: Decimal;
  /** Every date that gets a new version. */
  dates: Day[];
  /** Those of them that were never struck, and that a late order or pocket now requires. */
  addedDates: Day[];
  moves: NavMove[];
  shares: SharesCorrected[];
  cash: CashOwed[];
  errors: Check[];
}

/** A restatement that was made, and who signed it. */
export type MadeRestatement = Restatement & { signOff: SignOff };

/** Sets restated NAVs, in date order, against the versions that they replace. */
class Comparison {
  private readonly dates: Day[] = [];
  private readonly addedDates: Day[] = [];
  private readonly moves: NavMove[] = [];
  private readonly errors: Check[] = [];
  private readonly corrections = new DealCorrections();

  constructor(
    private readonly book: Book,
    /** The facts that the restated NAVs saw. */
    private readonly snapshot: Snapshot,
  ) {}

  add(restated: Nav, replaced: StrikeRow | undefined): void {
    this.dates.push(restated.date);
    this.errors.push(...errorsOf(restated));
    this.corrections.add('restated', { nav: restated, seen: this.snapshot });
    if (!replaced) {
      this.addedDates.push(restated.date);
      return;
    }
    const pair = { struck: this.book.strikes.navOf(replaced), restated };
    const seen = this.book.snapshotAt(replaced.lastFact);
    this.corrections.add('struck', { nav: pair.struck, seen });
    const move = moveOf(pair, this.snapshot.policyOn(restated.date).materiality);
    if (move) this.moves.push(move);
  }

  result(from: Day, today: Day): Restatement {
    const { dates, addedDates, moves, errors } = this;
    const { currency } = this.snapshot.settings;
    const { materiality } = this.snapshot.policyOn(from);
    const owed = { shares: this.corrections.shares(), cash: this.corrections.cash(today) };
    return { from, currency, materiality, dates, addedDates, moves, ...owed, errors };
  }
}

/** A change of rules is no error, so it is no part of a restatement. A new date follows the next. */
function rulesThatStruck(book: Book): (date: Day) => Rules {
  const rows = book.strikes.current();
  return (date) => {
    const row = rows.find((each) => each.date >= date);
    return row ? rulesToRestate(recordOf(row).rules) : CURRENT_RULES;
  };
}

export async function planRestatement(
  context: Context,
  from: Day,
): Promise<{ restatement: Restatement; drafts: Draft[] }> {
  const { book } = context.session;
  const snapshot = book.snapshot();
  const rows = book.strikes.current().filter(({ date }) => date >= from);
  const last = rows.at(-1);
  if (!last) {
    const cause = `No NAV has been struck on or after ${formatDay(from)}.`;
    throw new Refusal({ field: 'from', cause, remedy: 'Choose the date of a struck NAV.' });
  }
  const struckOn = new Map(rows.map((row) => [row.date, row]));
  const required = requiredDates(snapshot, book.strikes.before(from)?.date, last.date);
  const dates = unique([...struckOn.keys(), ...required]).sort();

  const drafts: Draft[] = [];
  const comparison = new Comparison(book, snapshot);
  const navs = rollForward(context, snapshot, dates, rulesThatStruck(book));
  for await (const restated of eachWithNotices(context.session, navs, false)) {
    drafts.push(toDraft(restated));
    comparison.add(restated, struckOn.get(restated.date));
  }
  return { restatement: comparison.result(from, context.session.today()), drafts };
}

/** The drafts to strike. Cash that was paid stays paid, so what is left owing is recorded with them. */
export async function carryingCashOwed(
  context: Context,
  { restatement, drafts }: { restatement: Restatement; drafts: Draft[] },
): Promise<Draft[]> {
  if (restatement.cash.length === 0) return drafts;
  const { book } = context.session;
  const debts = restatement.cash.map(asDebt);
  const snapshot = book.snapshot().with({ 'restated-cash': debts });
  const carrying: Draft[] = [];
  const navs = rollForward(context, snapshot, restatement.dates, rulesThatStruck(book));
  for await (const nav of eachWithNotices(context.session, navs, false)) {
    carrying.push(toDraft(nav, carrying.length === 0 ? debts : []));
  }
  return carrying;
}

/** The versions that each restatement struck. They were written together, in date order. */
function restatementRuns(book: Book): StrikeRow[][] {
  const runs: StrikeRow[][] = [];
  for (const row of book.strikes.all()) {
    const { at, restatementReason } = recordOf(row);
    if (restatementReason === undefined) continue;
    const last = runs.at(-1)?.at(-1);
    const goesOn = last?.id === row.id - 1 && last.date < row.date && recordOf(last).at === at;
    if (goesOn) runs[runs.length - 1].push(row);
    else runs.push([row]);
  }
  return runs;
}

/** The restatement that struck one version of a NAV, read back from the versions in the book. */
export async function madeRestatement(
  context: Context,
  date: Day,
  version: number,
): Promise<MadeRestatement> {
  const { book } = context.session;
  const rows = restatementRuns(book).find((run) =>
    run.some((row) => row.date === date && row.version === version),
  );
  if (!rows) {
    const cause = `No restatement struck a version ${version} of this NAV.`;
    throw new Refusal({ place: formatDay(date), cause, remedy: 'Choose a restated version.' });
  }
  const comparison = new Comparison(book, book.snapshotAt(rows[0].lastFact));
  for (const [index, row] of rows.entries()) {
    await pause(context, `Reading ${formatDay(row.date)}`, index / rows.length);
    comparison.add(book.strikes.navOf(row), book.strikes.versionBefore(row));
  }
  const signOff = recordOf(rows[0]);
  return { ...comparison.result(rows[0].date, signOff.at.slice(0, 10)), signOff };
}
