// How the well-known indexes earn, by their markets' conventions.
import type { Currency } from './money';

export interface MarketTerms {
  /** Absent for a money fund, which may be in any. */
  currency?: Currency;
  basis: 360 | 365;
  compounding: 'simple' | 'daily';
}

/** By name, in lower case and with only its letters and digits. A bill is quoted on either year. */
const MARKET_TERMS: [RegExp, MarketTerms][] = [
  [/^(usd|compounded|overnight)*sofr$/, { currency: 'USD', basis: 360, compounding: 'daily' }],
  [/^(\d+m)?termsofr(\d+m)?$/, { currency: 'USD', basis: 360, compounding: 'simple' }],
  [/^(€str|estr|ester)$/, { currency: 'EUR', basis: 360, compounding: 'daily' }],
  [/^(\d+m)?euribor(\d+m)?$/, { currency: 'EUR', basis: 360, compounding: 'simple' }],
  [/^sonia$/, { currency: 'GBP', basis: 365, compounding: 'daily' }],
  [/^tonar?$/, { currency: 'JPY', basis: 365, compounding: 'daily' }],
  [/^saron$/, { currency: 'CHF', basis: 360, compounding: 'daily' }],
  [/^corra$/, { currency: 'CAD', basis: 365, compounding: 'daily' }],
  [/^aonia$/, { currency: 'AUD', basis: 365, compounding: 'daily' }],
  [/mmf|money(market|fund)/, { basis: 365, compounding: 'simple' }],
];

export function marketTermsOf(index: string): MarketTerms | undefined {
  const name = index.toLowerCase().replace(/[^a-z\d€]/g, '');
  return MARKET_TERMS.find(([names]) => names.test(name))?.[1];
}

/** `compounded daily, on a year of 360 days` */
export function describeMarketTerms({ basis, compounding }: MarketTerms): string {
  const how = compounding === 'daily' ? 'compounded daily' : 'simple interest';
  return `${how}, on a year of ${basis} days`;
}
