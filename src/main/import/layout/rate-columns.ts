// The headings of a sheet of exchange rates that has a column for each currency or pair.
import { isCurrencyCode } from '@domain/basics/written-number';
import { withoutFootnote } from '../../sheets/cells/footnote';
import type { Heading } from '../../sheets/layout/headings';
import { type Quotation, quotationIn } from '../quotation';

const FILLER =
  /\b(bgn curncy|curncy|px.last|last|price|rates?|spot|mid|close|closing|fix|fixing|fx|exchange|wmr?|ecb|values?|quotes?|pairs?|currenc(y|ies))\b|=x?$|[$€£¥]/gi;
/** A central bank's history also has columns for currencies that are no more. */
const BESIDE_RATES = /^([a-z]{3}|.*\b(dates?|datum|day|period|source|as of|as at)\b.*|)$/i;

export function quotationHeading({ title }: Heading): Quotation | undefined {
  const text = withoutFootnote(title)
    .replace(FILLER, '')
    .replace(/\bper 1 /i, 'per ')
    .replace(/[()]/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
  // One code over another does not say which is the unit.
  if (/^[a-z]{3} [a-z]{3}$/i.test(text)) return undefined;
  const quotation = quotationIn(text);
  return [quotation.from, quotation.to ?? quotation.from].every(isCurrencyCode)
    ? quotation
    : undefined;
}

/** A bare "USD" heads rates only where the sheet has nothing else: beside a payee, it heads money. */
export function rateColumnsIn(headings: Heading[]): Heading[] {
  const named = headings.filter(quotationHeading);
  const hasOnlyRates = headings.every(
    (heading) => named.includes(heading) || BESIDE_RATES.test(heading.title),
  );
  return hasOnlyRates ? named : named.filter((heading) => quotationHeading(heading)?.to);
}
