import { CURRENCIES } from './currencies';
import { type Big, big, type Decimal, fixed } from './decimal';

/** An ISO 4217 code, such as `USD`. */
export type Currency = string;

export interface Money {
  currency: Currency;
  amount: Decimal;
}

/** Shares and share prices have this many decimals. */
export const SHARE_PLACES = 4;

// Listed here rather than asked of Intl, whose answers differ between runtimes.
const NO_MINOR_UNIT = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF';
const THREE_PLACES = 'BHD IQD JOD KWD LYD OMR TND';
const MINOR_UNITS = new Map<Currency, number>([
  ...NO_MINOR_UNIT.split(' ').map((code) => [code, 0] as const),
  ...THREE_PLACES.split(' ').map((code) => [code, 3] as const),
]);

export function isCurrency(code: string): boolean {
  return CURRENCIES.has(code);
}

/** The decimals of a currency's minor unit. */
export function placesOf(currency: Currency): number {
  return MINOR_UNITS.get(currency) ?? 2;
}

export function minorUnitOf(currency: Currency): Big {
  return big(`1e-${placesOf(currency)}`);
}

export function roundMoney(amount: Big, currency: Currency): Big {
  return amount.round(placesOf(currency));
}

export function moneyText(amount: Big, currency: Currency): Decimal {
  return fixed(amount, placesOf(currency));
}
