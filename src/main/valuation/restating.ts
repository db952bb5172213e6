import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { requiredDates } from '@domain/nav/calendar';
import { errorsOf } from '@domain/nav/nav';
import {
  type Compensation,
  compensations,
  type Mispricing,
  mispricings,
  moveOf,
  type NavMove,
  rescalesPrices,
} from '@domain/nav/restatement';
import type { Check } from '@domain/nav/types';
import type { Context } from '../commands/command';
import { rollForward } from './navs';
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
  investors: Compensation[];
  errors: Check[];
}

export async function planRestatement(
  context: Context,
  from: Day,
): Promise<{ restatement: Restatement; drafts: Draft[] }> {
  const { book } = context.session;
  const snapshot = book.snapshot();
  const { currency, materiality } = snapshot.settings;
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
  const moves: NavMove[] = [];
  const deals: Mispricing[] = [];
  const errors: Check[] = [];
  let isRescaled = false;
  for await (const restated of rollForward(context, snapshot, dates)) {
    drafts.push(toDraft(restated));
    errors.push(...errorsOf(restated));
    const row = struckOn.get(restated.date);
    if (!row) continue;
    const pair = { struck: book.strikes.navOf(row), restated };
    const move = moveOf(pair, materiality);
    if (move) moves.push(move);
    isRescaled ||= rescalesPrices(pair);
    deals.push(...mispricings(pair, isRescaled));
  }
  const addedDates = dates.filter((date) => !struckOn.has(date));
  const investors = compensations(deals, currency);
  const restatement = { from, currency, materiality, dates, addedDates, moves, investors, errors };
  return { restatement, drafts };
}
