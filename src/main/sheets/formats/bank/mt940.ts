import { Parser, type Transaction } from 'mt940js';
import { type Day, daysBetween } from '@domain/basics/day';
import { placesOf } from '@domain/basics/money';
import { Refusal } from '@domain/basics/refusal';
import type { Sheet } from '../../sheet';
import { sheetOf } from './statement';

/** The library rounds every amount to this many decimals. */
const PLACES = 2;
const HALF_A_YEAR = 183;

export function read(text: string): Sheet {
  // Some banks put lines of their own before a statement's first field, and between statements.
  const fields = text.slice(text.search(/^:20:/m)).replace(/^(-\}?|\{\d:).*$/gm, '');
  return sheetOf('MT940', () =>
    new Parser({ no86Structure: true }).parse(fields).map((statement) => {
      const { currency, openingBalance, closingBalance, transactions } = statement;
      if (placesOf(currency) > PLACES) {
        const cause = `An MT940 statement in ${currency} cannot be read to its last decimal.`;
        throw new Refusal({ cause, remedy: 'Download it as camt.053 or CSV.' });
      }
      return {
        account: statement.accountIdentification,
        currency,
        opening: openingBalance.toFixed(PLACES),
        closing: closingBalance.toFixed(PLACES),
        lines: transactions.map((line) => ({
          date: dayBooked(line),
          amount: line.amount.toFixed(PLACES),
          text: line.details || line.extraDetails,
          reference: line.bankReference || line.reference.replace('NONREF', ''),
        })),
      };
    }),
  );
}

/** The entry date has no year, and may lie across a year end from the value date. */
function dayBooked({ date, entryDate }: Transaction): Day {
  const [value, entry] = [date, entryDate || date].map((each) => each.toISOString().slice(0, 10));
  const gap = daysBetween(value, entry);
  const years = Math.abs(gap) > HALF_A_YEAR ? -Math.sign(gap) : 0;
  return `${Number(entry.slice(0, 4)) + years}${entry.slice(4)}`;
}
