import { errorIf } from '../facts/validation';
import type { Rule } from '../facts/unlikely';

const CUSIP_LENGTH = 9;
const CHARACTERS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#';

/** Doubles every other value, from the last one on, and adds up the digits. */
function checkDigitOf(values: number[]): number {
  const doubled = values.map((value, at) => ((values.length - at) % 2 === 1 ? value * 2 : value));
  const total = doubled.reduce((sum, value) => sum + Math.floor(value / 10) + (value % 10), 0);
  return (10 - (total % 10)) % 10;
}

function valuesOf(code: string): number[] {
  return [...code].map((character) => CHARACTERS.indexOf(character));
}

function plain(code: string): string {
  return code.replace(/[\s-]/g, '').toUpperCase();
}

function isCusip(written: string): boolean {
  // A spreadsheet drops the leading zeros of one that is all digits.
  const code = plain(written).replace(/^\d+$/, (digits) => digits.padStart(CUSIP_LENGTH, '0'));
  if (!/^[\dA-Z*@#]{8}\d$/.test(code)) return false;
  return checkDigitOf(valuesOf(code.slice(0, -1))) === Number(code.at(-1));
}

function isIsin(written: string): boolean {
  const code = plain(written);
  if (!/^[A-Z]{2}[\dA-Z]{9}\d$/.test(code)) return false;
  return checkDigitOf(valuesOf(valuesOf(code.slice(0, -1)).join(''))) === Number(code.at(-1));
}

export const mistypedCode: Rule<{ isin?: string; cusip?: string }> = ({ isin, cusip }) => {
  const cause = (what: string, code?: string): string =>
    `The ${what} ${code} does not fit its check digit.`;
  const remedy = "Look for a slip, since brokers' prices are matched by it.";
  return [
    ...errorIf(isin !== undefined && !isIsin(isin), 'isin', cause('ISIN', isin), remedy),
    ...errorIf(cusip !== undefined && !isCusip(cusip), 'cusip', cause('CUSIP', cusip), remedy),
  ];
};
