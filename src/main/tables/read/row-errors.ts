import { type Message, Refusal } from '@domain/basics/refusal';
import { type Field, SLOT, type Values } from './fields';
import type { TableHeader } from './header';
import { TABLE_LIMITS } from './options';

const MOST_ERRORS = 20;

/** A refusal of particular rows, which a more forgiving reader may yet make sense of. */
export class BadRows extends Refusal {}

/** Gathers what is wrong with a table's cells, and stops the reading once there is plenty. */
export class RowErrors {
  /** The row being read, as the user's spreadsheet numbers it. */
  line = 0;
  /** The rows so far may yet give way to a better view, so their faults do not stop the reading. */
  isProvisional = false;
  private errors: Message[] = [];
  private hasUnplacedRow = false;

  constructor(private readonly header: TableHeader) {}

  add(field: Field, cause: string, remedy = 'Correct the cell, or remove the row.'): false {
    const place = `row ${this.line}, ${this.header.columns[field]?.heading.title}`;
    if (this.errors.length < MOST_ERRORS) this.errors.push({ place, cause, remedy });
    if (this.errors.length >= MOST_ERRORS && !this.isProvisional) this.refuseAny();
    return false;
  }

  /** Notes that a cell is not what `wanted` describes. */
  expected(values: Values, field: Field, wanted: string): false {
    const value = values[SLOT[field]];
    const found = Number.isNaN(value) ? 'There is no number here' : `This is ${value}`;
    return this.add(field, `${found}, and it must be ${wanted}.`);
  }

  notAnAmount(values: Values, field: Field): false {
    const isHuge = values[SLOT[field]] > TABLE_LIMITS.amount;
    return this.expected(values, field, isHuge ? `at most ${TABLE_LIMITS.amount}` : '0 or more');
  }

  /** Notes that a row's fault leaves it open which view the row is in. */
  noteUnplacedRow(): void {
    this.hasUnplacedRow = true;
  }

  /** The rows so far have given way to a better view, unless one of them may belong to it. */
  forgetRows(): void {
    if (!this.hasUnplacedRow) this.errors = [];
  }

  refuseAny(): void {
    if (this.errors.length > 0) throw new BadRows(this.errors);
  }
}

export function isAmount(value: number): boolean {
  return value >= 0 && value <= TABLE_LIMITS.amount;
}

export function isWholeNumber(value: number, least: number, most: number): boolean {
  return value >= least && value <= most && Number.isInteger(value);
}

export function noEvents(): Refusal {
  return new Refusal({
    cause: 'The table has no event with a loss.',
    remedy: 'Check that this is the right file, and that it was saved whole.',
  });
}
