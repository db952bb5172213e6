// What a sheet, most often a bank's, says of its currency and account above its headings.
import { unique } from '@domain/basics/collections';
import { isCurrency } from '@domain/basics/money';
import { filledTexts, type SheetRow } from '../../sheets/sheet';
import type { KindSpec } from '../columns/column';

const CURRENCY_LABEL = /\b(currency|ccy|währung|devise)\b/i;
const ALL_AMOUNTS = /\ball (?:amounts|figures) (?:are )?(?:stated |shown )?in \w{3}\b/gi;
/** Codes that are also words, as in "ALL TRANSACTIONS" or "Heron ILS Fund". */
const WORDS = ['ALL', 'BOB', 'CUP', 'GEL', 'ILS', 'MAD', 'MOP', 'PEN', 'SOS', 'TOP', 'TRY'];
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

export interface AccountNamed {
  /** With where it is named, in words. */
  currency?: { code: string; from: string };
  account?: string;
}

/** A register's title may name a currency for other reasons, so only the plain statement counts. */
function currencyOfAllAmounts(lines: string[]): AccountNamed {
  const codes = currenciesIn(lines.flatMap((line) => line.match(ALL_AMOUNTS) ?? []));
  return codes.length === 1 ? { currency: { code: codes[0], from: 'the title' } } : {};
}

/** A sheet that names several currencies gives none, unless it labels one as the currency. */
export function accountNamed(
  { titleGives }: KindSpec,
  titles: readonly SheetRow[],
  sheetName: string,
  fileName: string,
): AccountNamed {
  const lines = titles.map((row) => filledTexts(row).join('\t'));
  if (titleGives === 'currency') return currencyOfAllAmounts(lines);
  if (titleGives !== 'account') return {};
  const labelled = currenciesIn(lines.filter((line) => CURRENCY_LABEL.test(line)));
  const namedIn = (from: string, texts: string[]) =>
    currenciesIn(texts)
      .filter((code) => !WORDS.includes(code))
      .map((code) => ({ code, from }));
  // A workbook may have a sheet for each currency, so its own name comes last.
  const named = [
    labelled.map((code) => ({ code, from: 'the title' })),
    [...namedIn('the title', lines), ...namedIn("the sheet's name", [sheetName])],
    namedIn("the file's name", [fileName]),
  ].find((some) => some.length > 0);
  const accounts = ACCOUNTS.flatMap((form) => lines.flatMap((line) => form.exec(line)?.[1] ?? []));
  return {
    currency: named?.every(({ code }) => code === named[0].code) ? named[0] : undefined,
    account: accounts.at(0),
  };
}
