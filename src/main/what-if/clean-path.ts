import { formatDay } from '@domain/basics/format';
import type { Outlook } from '@domain/holdings/outlook';
import { nextNav } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import {
  assumptionsOver,
  type CleanPath,
  cleanPathOf,
  contractsToCome,
  issuesToCome,
  knownOn,
  monthlyDates,
  pathDates,
} from '@domain/what-if/clean-path';
import { idleInterest, idleRatesOn } from '@domain/what-if/idle-interest';
import type { Context } from '../session/context';
import { currentDraft } from '../valuation/navs';
import { pause } from '../valuation/pause';
import { warmTables } from '../valuation/warm';

/** Over 12 months it has interest. An outlook with no last day stops at the year end. */
export async function cleanPath(context: Context, outlook: Outlook): Promise<CleanPath> {
  const { day: date } = outlook;
  const { nav: start } = await currentDraft(context, date);
  const book = context.session.book.snapshot();
  let seen = knownOn(book, date).with({
    contracts: contractsToCome(book, outlook),
    ...issuesToCome(book, outlook),
  });
  const dates = outlook.last ? monthlyDates(seen, outlook) : pathDates(seen, date);
  const rates = outlook.last ? idleRatesOn(seen, date) : [];
  await warmTables(context, seen, date, dates.at(-1));

  const later: Nav[] = [];
  for (const [index, day] of dates.entries()) {
    await pause(context, `Valuing ${formatDay(day)}`, index / dates.length);
    const nav = later.at(-1) ?? start;
    const cash = idleInterest(seen, rates, nav, day);
    const snapshot = cash.length > 0 ? seen.with({ cash }) : seen;
    later.push(nextNav(snapshot, day, { nav, seen }));
    seen = snapshot;
  }
  return cleanPathOf(start, later, assumptionsOver(outlook, rates));
}
