// What a bank statement says above its headings, and in no column.
import { unique } from '@domain/basics/collections';
import { isCurrency } from '@domain/basics/money';
import { filledTexts, type Row } from '../../sheets/sheet';

const CURRENCY_LABEL = /\b(currency|ccy|währung|devise)\b/i;
/** Codes that are also words, as in "ALL TRANSACTIONS". */
const WORDS = ['ALL', 'BOB', 'CUP', 'GEL', 'MAD', 'MOP', 'PEN', 'SOS', 'TOP', 'TRY'];
const ACCOUNT = String.raw`\b(?:iban|account|a/c|acct|konto)(?: ?(?:number|nummer|no|nr|id|#)\.?)?`;
/** The likeliest first: a number, or whatever a label and its colon lead to. */
const ACCOUNTS = [
  new RegExp(
    String.raw`${ACCOUNT}[:\t ]+((?:[a-z]{2})?\d(?:[\d -]|[a-z]{1,4}(?=[ -]?\d))*\d)(?![/.]\d)`,
    'i',
  ),
  new RegExp(String.raw`${ACCOUNT}(?: name)?(?::\s*|\t)([^\t]+)`, 'i'),
];

function currenciesIn(lines: string[]): string[] {
  const codes = lines.flatMap((line) => line.match(/(?<![A-Za-z])[A-Z]{3}(?![A-Za-z])/g) ?? []);
  return unique(codes.filter(isCurrency));
}

/** Titles that name several currencies give none. */
export function statedInTitles(titles: readonly Row[]): { currency?: string; account?: string } {
  const lines = titles.map((row) => filledTexts(row).join('\t'));
  const labelled = currenciesIn(lines.filter((line) => CURRENCY_LABEL.test(line)));
  const bare = currenciesIn(lines).filter((code) => !WORDS.includes(code));
  const currencies = labelled.length > 0 ? labelled : bare;
  const accounts = ACCOUNTS.flatMap((form) => lines.flatMap((line) => form.exec(line)?.[1] ?? []));
  return { currency: currencies.length === 1 ? currencies[0] : undefined, account: accounts.at(0) };
}
