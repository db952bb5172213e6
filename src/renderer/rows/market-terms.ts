import type { MarketTerms } from '@domain/basics/market-indexes';
import type { RowText } from '@main/import/cells/write-cell';

/** As the fields of an index's form. */
export function marketTermsText({ currency, basis, compounding }: MarketTerms): RowText {
  return { ...(currency && { currency }), basis: String(basis), compounding };
}
