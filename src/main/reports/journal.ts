import { ACCOUNTS } from '@domain/accounts/chart-of-accounts';
import { journalBetween, type JournalEntry } from '@domain/accounts/journal';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { type Currency, moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import type { StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { pause } from '../valuation/navs';
import { type Column, DAY, decimals, money, type ReportDocument, type Row } from './document';
import { ledger } from './ledger';

/** The entries of the struck NAVs in a range, in the versions that stand. A draft is never posted. */
export async function journalOf(
  context: Context,
  from: Day | undefined,
  to: Day,
): Promise<ReportDocument> {
  const { book } = context.session;
  const strikes = book.strikes.current().filter(({ date }) => date >= (from ?? '') && date <= to);
  if (strikes.length === 0) {
    throw new Refusal({
      cause: `No NAV is struck ${from ? `from ${formatDay(from)} ` : 'up '}to ${formatDay(to)}.`,
      remedy: 'The journal holds only struck NAVs. Strike one, or choose other dates.',
    });
  }
  const { settings } = book.snapshot();
  const opening = book.strikes.byId(strikes[0].previous);
  let previous = opening && book.strikes.navOf(opening);
  const rows: Row[][] = [];
  for (const strike of strikes) {
    await pause(context, `Posting ${formatDay(strike.date)}`, rows.length / strikes.length);
    const nav = book.strikes.navOf(strike);
    rows.push(rowsOf(journalBetween(previous, nav), strike, nav.currency));
    previous = nav;
  }
  return ledger('Journal', settings, columnsOf(settings.currency), rows.flat());
}

/** Entries are numbered within their NAV, so that every export numbers them alike. */
function rowsOf(entries: JournalEntry[], { version }: StrikeRow, currency: Currency): Row[] {
  return entries.flatMap(({ date, memo, postings }, index) =>
    postings.map(({ account, subject, amount, cash }) => ({
      entry: `${date.replaceAll('-', '')}-${version}-${index + 1}`,
      date,
      account: ACCOUNTS[account].code,
      account_name: ACCOUNTS[account].name,
      subject,
      memo,
      [amount.lt('0') ? 'credit' : 'debit']: moneyText(amount.abs(), currency),
      currency,
      cash_amount: cash && subject && moneyText(cash, subject),
    })),
  );
}

function columnsOf(currency: Currency): Column[] {
  const formats = {
    entry: undefined,
    date: DAY,
    account: undefined,
    account_name: undefined,
    subject: undefined,
    memo: undefined,
    debit: money(currency),
    credit: money(currency),
    currency: undefined,
    cash_amount: decimals(),
  };
  return Object.entries(formats).map(([key, format]) => ({ key, header: key, format }));
}
