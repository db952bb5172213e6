import { big, isZero } from '@domain/basics/decimal';
import { accountOf } from '@domain/ledger/accounts';
import { memoOf } from '@domain/ledger/memos';
import type { Entry } from '@domain/ledger/types';
import { entriesOf } from '@domain/nav/period';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { type Currency, moneyText } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import { type Column, DAY, decimals, money, type Row } from '@domain/basics/table';
import type { StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { pause } from '../valuation/pause';
import type { ReportDocument } from './document';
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
    rows.push(rowsOf(entriesOf(previous, nav), strike, nav.currency));
    previous = nav;
  }
  return ledger('Journal', settings, columnsOf(settings.currency), rows.flat());
}

/** Entries are numbered within their NAV, so that every export numbers them alike. */
function rowsOf(entries: Entry[], strike: StrikeRow, base: Currency): Row[] {
  return entries.flatMap((entry, index) =>
    entry.postings.flatMap(({ account, subject, class: id, currency, amount, baseAmount }) => {
      const inBase = big(baseAmount);
      const hasOwnAmount = !isZero(big(amount));
      if (isZero(inBase) && !hasOwnAmount) return [];
      const isCash = account === 'cash';
      const { code, name } = accountOf(account);
      return {
        entry: `${strike.date.replaceAll('-', '')}-${strike.version}-${index + 1}`,
        date: entry.date,
        account: code,
        account_name: name,
        subject: isCash ? currency : subject,
        memo: memoOf(entry),
        [inBase.lt('0') ? 'credit' : 'debit']: moneyText(inBase.abs(), base),
        currency: base,
        cash_amount: isCash && hasOwnAmount ? amount : undefined,
        own_currency: currency,
        own_amount: amount,
        pool: entry.pool,
        class: id,
        nav_date: strike.date,
      };
    }),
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
    own_currency: undefined,
    own_amount: decimals(),
    pool: undefined,
    class: undefined,
    nav_date: DAY,
  };
  return Object.entries(formats).map(([key, format]) => ({ key, label: key, format }));
}
