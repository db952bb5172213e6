import { addDays, type Day, dayOf, isDay } from '@domain/basics/day';
import type { DateOrder } from '../options';
import { withoutFootnote } from './footnote';

/** The starts of each month's name in English, German, French, Spanish, Italian and Dutch. */
const MONTH_NAMES = [
  'january januar janvier janner enero gennaio januari',
  'february februar fevrier febrero febbraio februari',
  'march marz maerz mrz mars marzo maart mrt',
  'april avril abril aprile',
  'may mai mayo maggio mei',
  'june juni juin junio giugno',
  'july juli juillet julio luglio',
  'august aout agosto augustus',
  'september septembre septiembre settembre',
  'october oktober octobre octubre ottobre',
  'november novembre noviembre',
  'december dezember decembre diciembre dicembre',
].map((names) => names.split(' '));

const TIME = /[t ,]+\d{1,2}:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|gmt)?([+-]\d\d(:?\d\d)?)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const NUMERIC = /^(\d{1,4}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?$/;
const LONGEST = 60;
/** Two-digit years from this one on are in the 1900s. */
const CENTURY_PIVOT = 70;
/** Bare numbers in this range, 1954 to 2119, are taken for spreadsheet dates. */
const SERIALS = { least: 20_000, most: 80_000 };

/** The day that a date means in each order in which it is a real one. */
export type DateReadings = Partial<Record<DateOrder, Day>>;

export function dayFromSerial(serial: number, is1904 = false): Day | undefined {
  if (serial < 61 || serial > 110_000) return undefined;
  // A second's grace, for a midnight that arithmetic left just short.
  const day = addDays(is1904 ? '1904-01-01' : '1899-12-30', Math.floor(serial + 1e-5));
  return isDay(day) ? day : undefined;
}

/** A day where the spelling leaves no doubt, and otherwise each way to read it. */
export function readDate(written: string, is1904 = false): Day | DateReadings {
  if (isDay(written)) return written;
  if (written.length > LONGEST) return {};
  const text = plainSpelling(withoutFootnote(written));

  const numeric = NUMERIC.exec(text);
  if (numeric) return numericDate(numeric[1], numeric[3], numeric[4]);
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (compact) return realDay(compact[1], compact[2], compact[3]) ?? {};
  if (!/^\d{5}(\.\d+)?$/.test(text)) return dateWithMonthName(text) ?? {};
  const serial = Number(text);
  if (serial < SERIALS.least || serial > SERIALS.most) return {};
  return dayFromSerial(serial, is1904) ?? {};
}

export function couldBeDate(written: string): boolean {
  const read = readDate(written);
  return typeof read === 'string' || Object.values(read).some(Boolean);
}

function plainSpelling(written: string): string {
  const unaccented = written.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return unaccented
    .replace(TIME, '')
    .replace(WEEKDAY, '')
    .replace(/[−‐‑–]/g, '-')
    .replace(/^(\d{4}) ?年 ?(\d+) ?月 ?(\d+) ?日$/, '$1-$2-$3');
}

function numericDate(first: string, second: string, third: string): Day | DateReadings {
  if (first.length === 4) return realDay(first, second, third) ?? {};
  return {
    dmy: realDay(third, second, first),
    mdy: realDay(third, first, second),
    ymd: realDay(first, second, third),
  };
}

function dateWithMonthName(text: string): Day | undefined {
  const bare = text.replace(/(?<=\d)(st|nd|rd|th|er)\b|\b(of|de)\b/g, ' ');
  const parts = bare.match(/\d+|[^\d\s\-/.,']+/g) ?? [];
  const numbers = parts.filter((part) => /^\d/.test(part));
  const name = parts.find((part) => !/^\d/.test(part));
  if (parts.length !== 3 || numbers.length !== 2 || !name || name.length < 3) return undefined;

  const months = MONTH_NAMES.filter((names) => names.some((full) => full.startsWith(name)));
  if (months.length !== 1) return undefined;
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.reverse();
  return realDay(year, String(MONTH_NAMES.indexOf(months[0]) + 1), day);
}

function realDay(year: string, month: string, day: string): Day | undefined {
  if (day.length > 2 || (year.length !== 2 && year.length !== 4)) return undefined;
  const century = Number(year) < CENTURY_PIVOT ? 2000 : 1900;
  const fullYear = Number(year) + (year.length === 2 ? century : 0);
  const text = dayOf(fullYear, Number(month), Number(day));
  return isDay(text) ? text : undefined;
}

const DATE_IN_TEXT = new RegExp(
  [
    String.raw`\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}`,
    String.raw`\d{1,2}(?:st|nd|rd|th|\.)?[- ]\p{L}{3,10}\.?,?[- ]\d{2,4}(?!,? \d{4})`,
    String.raw`\p{L}{3,10}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}`,
    String.raw`\d{4}年\d{1,2}月\d{1,2}日`,
  ]
    .map((spelling) => String.raw`(?<!\d)${spelling}(?!\d)`)
    .join('|'),
  'gu',
);

/** The dates, as written, in a line of prose such as a title. */
export function datesIn(text: string): string[] {
  return (text.match(DATE_IN_TEXT) ?? []).filter(couldBeDate);
}

export function withoutDates(text: string): string {
  return datesIn(text).reduce((left, date) => left.replace(date, ' '), text);
}
