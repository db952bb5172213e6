import type { Currency } from '../basics/money';

/** Units to a US dollar, to the nearest order of size. No valuation uses these. */
const ROUGH_SIZES: [number, string][] = [
  [1, 'USD EUR GBP CHF CAD AUD NZD SGD BMD KYD'],
  [8, 'HKD CNY SEK NOK DKK'],
  [18, 'MXN ZAR'],
  [70, 'INR PHP'],
  [120, 'JPY'],
  [1200, 'KRW'],
];

/** None of them has been this many times off its size against another in decades. */
const WIDEST_FACTOR = 5;

function sizeOf(currency: Currency): number | undefined {
  return ROUGH_SIZES.find(([, codes]) => codes.includes(currency))?.[0];
}

/** Whether one unit of `currency` could be worth `rate` of `base`. True where that is not known. */
export function couldBeRate(rate: number, currency: Currency, base: Currency): boolean {
  const [size, baseSize] = [sizeOf(currency), sizeOf(base)];
  if (!size || !baseSize) return true;
  return Math.abs(Math.log((rate * size) / baseSize)) < Math.log(WIDEST_FACTOR);
}
