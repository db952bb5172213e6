// Reads rows straight from bytes, many times faster than a CSV library can. It takes only what has
// one reading, and leaves any other file to the general reader.
import { placeOf } from '@domain/basics/refusal';
import { tableDayOf } from '@domain/risk/tables/calendar';
import { saysTotal } from '../../sheets/layout/body';
import type { Tally } from '../../sheets/recipe/unread';
import { tidy } from '../../sheets/sheet';
import { blankValues, type Field, ISO_DATE, LAST_LABEL_SLOT, NOT_A_NUMBER, SLOT } from './fields';
import type { ReadOptions } from './options';
import { askStyle } from './question';
import { BadRows } from './row-errors';
import type { TableBuilder } from './table-builder';

const [LINE_FEED, RETURN, QUOTE, POINT, COMMA, ZERO] = Buffer.from('\n\r".,0');
const UNUSED = -1;
/** A double holds any whole number of this many digits, so one division rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

const NUMBER = /^([+-]?(\d+)(?:([.,])(\d+))?)(?:e([+-]?\d{1,3}))?$/i;
const PLAIN_ID = /^\w[\w.:/-]*$/;
const PLAIN_WORDS = /^\w[\w.:/&()+-]*( [\w.:/&()+-]+)*$/;

export class PlainRows {
  private readonly values = blankValues();
  private readonly slots: Int8Array;
  private readonly powers: Int8Array;
  private readonly fields: Field[] = [];
  private readonly tallies: (Tally | undefined)[];
  /** The one byte that has been used as a decimal mark, and whether it could be nothing else. */
  private mark = 0;
  private markIsProven: boolean;
  private isBlank = true;
  private endsOnWord = false;

  constructor(
    private readonly builder: TableBuilder,
    private readonly separator: number,
    width: number,
    { decimal }: ReadOptions,
  ) {
    this.slots = new Int8Array(width).fill(UNUSED);
    this.powers = new Int8Array(width);
    for (const [field, { index, power = 0 }] of Object.entries(builder.header.columns)) {
      this.slots[index] = SLOT[field as Field];
      this.powers[index] = power;
      this.fields[index] = field as Field;
    }
    this.tallies = Array.from({ length: width }, (_, index) =>
      builder.unread.find(({ heading }) => heading.index === index),
    );
    if (decimal) this.mark = decimal.charCodeAt(0);
    else if (separator === COMMA) this.mark = POINT;
    this.markIsProven = this.mark !== 0;
  }

  /** Reads the lines up to `end`, the last of which ends in a line feed. */
  read(bytes: Buffer, end: number): void {
    const { builder, slots, separator, values } = this;
    for (let at = 0; at < end; at++) {
      builder.errors.line += 1;
      this.isBlank = true;
      let column = 0;
      for (; column < slots.length; column++, at++) {
        at =
          slots[column] === UNUSED
            ? this.passCell(bytes, at, column)
            : this.readCell(bytes, at, column);
        if (bytes[at] !== separator) break;
      }
      if (bytes[at] === RETURN) at++;
      if (bytes[at] !== LINE_FEED || (column !== slots.length - 1 && !this.isBlank)) {
        throw this.notPlain(`This row does not have the ${slots.length} cells of the header.`);
      }
      if (this.isBlank) continue;
      this.endsOnWord = values[SLOT.event] < 0;
      builder.add(values);
    }
  }

  /** Gives up if the file may have been read in the wrong way. */
  finish(): void {
    if (this.mark !== 0 && !this.markIsProven) {
      const mark = String.fromCharCode(this.mark);
      const cause = `"${mark}" could mark either decimals or thousands.`;
      const { remedy, choices } = askStyle('decimal', cause).question;
      throw new BadRows({ field: 'decimal', cause, remedy, choices });
    }
    const { names } = this.builder.eventLabels;
    // The only id that is no number, on the last row, may be "Total" in another language.
    if (this.endsOnWord && names.length === 1) {
      throw this.notPlain(`"${names[0]}" does not look like an event's id.`);
    }
  }

  private passCell(bytes: Buffer, start: number, column: number): number {
    const end = this.cellEnd(bytes, start);
    const tally = this.tallies[column];
    if (tally && !tally.isFull)
      tally.add(tidy(bytes.toString('utf8', start, end).replaceAll('"', '')));
    return end;
  }

  /** Reads bare digits itself, and gives where the cell ends. */
  private readCell(bytes: Buffer, start: number, column: number): number {
    const { mark } = this;
    let at = start;
    let value = 0;
    let digit: number;
    while ((digit = bytes[at] - ZERO) >= 0 && digit <= 9) {
      value = value * 10 + digit;
      at++;
    }
    const slot = this.slots[column];
    const isLabel = slot <= LAST_LABEL_SLOT;
    let places = 0;
    if (bytes[at] === mark && mark !== this.separator && this.markIsProven && !isLabel) {
      for (at++; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++, places++) {
        value = value * 10 + digit;
      }
    }
    const length = at - start;
    const isBare =
      length > 0 && bytes[start] !== mark && bytes[at - 1] !== mark && this.endsCell(bytes[at]);
    const keepsZeros = isLabel && length > 1 && bytes[start] === ZERO;
    if (
      !isBare ||
      length > EXACT_DIGITS ||
      keepsZeros ||
      this.powers[column] !== 0 ||
      slot === SLOT.date
    ) {
      return this.readText(bytes, start, column);
    }
    this.values[slot] = places === 0 ? value : value / POWERS_OF_TEN[places];
    this.isBlank = false;
    return at;
  }

  private readText(bytes: Buffer, start: number, column: number): number {
    const end = this.cellEnd(bytes, start);
    const quotes = bytes[start] === QUOTE ? 1 : 0;
    const text = bytes.toString('latin1', start + quotes, end - quotes).trim();
    const value = text === '' ? NaN : this.valueOf(text, column);
    if (value === undefined) {
      throw this.notPlain(`"${text.slice(0, 40)}" is not plainly written.`, this.fields[column]);
    }
    this.values[this.slots[column]] = value;
    if (text !== '') this.isBlank = false;
    return end;
  }

  private valueOf(text: string, column: number): number | undefined {
    const field = this.fields[column];
    if (SLOT[field] <= LAST_LABEL_SLOT) {
      const isId =
        field === 'event' ? PLAIN_ID.test(text) && !saysTotal(text) : PLAIN_WORDS.test(text);
      return isId ? this.builder.codeOf(field, text) : undefined;
    }
    if (field === 'date') {
      const date = ISO_DATE.exec(text);
      return date ? tableDayOf(Number(date[1]), Number(date[2])) : undefined;
    }
    const match = NUMBER.exec(text);
    if (!match) return NOT_A_NUMBER.test(text) ? NaN : undefined;
    const [, digits, whole, mark, fraction, exponent] = match;
    if (mark) {
      this.mark ||= mark.charCodeAt(0);
      if (this.mark !== mark.charCodeAt(0)) return undefined;
      const couldGroup = fraction.length === 3 && whole.length <= 3 && whole[0] !== '0';
      if (!couldGroup || exponent) this.markIsProven = true;
    }
    return Number(`${digits.replace(',', '.')}e${Number(exponent ?? 0) + this.powers[column]}`);
  }

  private cellEnd(bytes: Buffer, start: number): number {
    let at = start;
    if (bytes[at] !== QUOTE) {
      while (!this.endsCell(bytes[at])) at++;
      return at;
    }
    while (bytes[at] === QUOTE) {
      for (at++; bytes[at] !== QUOTE; at++) {
        if (bytes[at] === LINE_FEED) throw this.notPlain('A quotation mark is not closed.');
      }
      at++;
    }
    if (this.endsCell(bytes[at])) return at;
    throw this.notPlain('A cell goes on after its closing quotation mark.');
  }

  private endsCell(byte: number): boolean {
    return byte === this.separator || byte === LINE_FEED || byte === RETURN;
  }

  private notPlain(cause: string, field?: Field): BadRows {
    const { errors, header } = this.builder;

    return new BadRows({
      place: placeOf(`row ${errors.line}`, field && header.columns[field]?.heading.title),
      cause,
      remedy: 'A table this large must be plain CSV: a header, and then rows of bare numbers.',
    });
  }
}
