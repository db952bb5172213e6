import { unique } from '@domain/basics/collections';
import { big, ZERO } from '@domain/basics/decimal';
import { digitsWith, isCurrencyCode, shifted } from '@domain/basics/written-number';
import type { PerilWeight } from '@domain/facts/types';
import { readDay } from '../../sheets/cells/day';
import { errorIn } from '../../sheets/cells/error';
import { withoutFootnote } from '../../sheets/cells/footnote';
import { Unreadable, wordKey } from '../../sheets/cells/words';
import { LIMITS } from '../../sheets/limits';
import type { DateOrder } from '../../sheets/options';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { type ImportField, isFigure } from '../columns/column';
import { type FigureNotation, readFigure } from './read-figure';

/** How a file writes things. A part is missing where the file does not settle it. */
export interface CellStyle extends FigureNotation {
  dateOrder?: DateOrder;
}

export type Value = string | number | boolean | string[] | PerilWeight[];

const NOTHING = /^([-–—]+|n\/a|n\.a\.)$/i;
/** These could also be names: NA is North America. */
const NO_FIGURE = /^(na|none|null)$/i;
const YES = ['yes', 'y', 'true', '1', 'x', 'ja', 'oui', 'wahr', 'vrai'];
const NO = ['no', 'n', 'false', '0', 'nein', 'non', 'falsch', 'faux'];
const CURRENCY_NAMES: Record<string, string> = { US$: 'USD', '€': 'EUR', '£': 'GBP', EURO: 'EUR' };

/** A dash or "n/a" is a blank, unless a blank would stand for something other than nothing. */
export function isBlank(cell: SheetCell | undefined, column: ImportField): boolean {
  const text = textOf(cell);
  if (text === '') return true;
  if (column.fallback === '100%') return false;
  if (text === '.') return true;
  if (column.isRequired) return false;
  if (column.type === 'text' || column.type === 'name') return false;
  return NOTHING.test(text) || (isFigure(column) && NO_FIGURE.test(text));
}

/** The value of a cell that is not blank. */
export function readCell(
  cell: SheetCell,
  column: ImportField,
  style: CellStyle,
): Value | Unreadable {
  const error = errorIn(cell);
  if (error) return error;
  const isFreeText = ['text', 'name', 'reference', 'list'].includes(column.type);
  const text = isFreeText ? textOf(cell) : withoutFootnote(textOf(cell));
  if (text.length > LIMITS.textLength) {
    return new Unreadable(`The cell has over ${LIMITS.textLength} characters.`, 'Shorten it.');
  }
  if (column.mayBeSeveral && text.includes(';')) return readSeveral(text, column, style);
  if (isFigure(column)) return readFigure(cell, column, style);
  switch (column.type) {
    case 'date':
      return readDay(cell, style.dateOrder);
    case 'choice':
      return readChoice(text, column.choices ?? {});
    case 'yes-no':
      return readYesNo(text);
    case 'currency':
      return readCurrency(text);
    case 'perils':
      return readPerils(text);
    case 'list':
      return unique(text.split(/ ?; ?/).filter(Boolean));
    default:
      return text;
  }
}

function readSeveral(text: string, column: ImportField, style: CellStyle): Value | Unreadable {
  const figures = text
    .split(/ ?; ?/)
    .filter(Boolean)
    .map((each) => readFigure(each, column, style));
  const unread = figures.find((figure) => figure instanceof Unreadable);
  return unread ?? (figures.length > 1 ? figures.map(String) : figures[0]);
}

function readChoice(text: string, choices: Record<string, string[]>): string | Unreadable {
  if (Object.hasOwn(choices, text)) return text;
  const key = wordKey(text);
  const names = Object.keys(choices);
  const choice = names.find((name) => [name, ...choices[name]].some((w) => wordKey(w) === key));
  return choice ?? new Unreadable(`"${text}" is not known.`, `Use one of: ${names.join(', ')}.`);
}

function readYesNo(text: string): boolean | Unreadable {
  const word = text.normalize('NFKC').toLowerCase().replace(/\.0*$/, '');
  if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
  return new Unreadable(`"${text}" is neither yes nor no.`, 'Write yes or no.');
}

function readCurrency(text: string): string | Unreadable {
  const written = text.normalize('NFKC').toUpperCase().replace(/\.$/, '');
  const code = CURRENCY_NAMES[written] ?? written;
  if (isCurrencyCode(code)) return code;
  return new Unreadable(`"${text}" is not a currency.`, 'Use its three-letter code, such as USD.');
}

function readPerils(text: string): PerilWeight[] | Unreadable {
  const wrong = (cause: string): Unreadable =>
    new Unreadable(cause, 'Write one curve, or a mix such as us-hurricane:80;flat:20.');
  const parts = text.split(/;|,(?= ?\p{L})/u).filter((part) => part.trim());
  if (parts.length === 1 && !parts[0].includes(':')) {
    return [{ curve: parts[0].trim(), weight: '1' }];
  }

  const perils: PerilWeight[] = [];
  for (const part of parts) {
    const [, curve, digits] = /^ ?([^:]*[^: ]) ?: ?(\d[\d.,]*) ?%? ?$/.exec(part) ?? [];
    const weight = digits && (digitsWith(digits, '.') ?? digitsWith(digits, ','));
    if (!weight) return wrong(`"${part.trim()}" is not a curve with a weight.`);
    if (big(weight).gt(ZERO)) perils.push({ curve, weight: shifted(weight, 0) });
  }
  if (perils.length === 0) return wrong('No peril has a weight above 0.');
  if (unique(parts.map((part) => part.includes('%'))).length > 1) {
    return wrong('Some weights have a % sign and some do not.');
  }
  if (unique(perils.map(({ curve }) => curve.toLowerCase())).length < perils.length) {
    return wrong('A curve is named twice.');
  }
  return perils.length === 1 ? [{ ...perils[0], weight: '1' }] : perils;
}
