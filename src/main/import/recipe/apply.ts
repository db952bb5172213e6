// Reads a sheet by a recipe. It guesses nothing: what the recipe leaves open is an error in the row.
import { groupBy, remembered } from '@domain/basics/collections';
import { big } from '@domain/basics/decimal';
import type { Message } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import { keyFieldsOf } from '@domain/facts/identity';
import { withoutExplained } from '../../sheets/cells/footnote';
import { Unreadable } from '../../sheets/cells/words';
import { type Sheet, type SheetRow, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { readColumnsOf, SPECS } from '../columns';
import type { ImportField } from '../columns/column';
import { READING_RULES } from '../kinds';
import type { Reading } from '../kinds/rules';
import {
  type CellSource,
  figureOf,
  type FileRow,
  isFinal,
  reject,
  type Sources,
  typeRow,
} from '../typed-row';
import { NO_AMOUNT } from './proposal';
import { type Alternative, allFieldsOf, type FieldRecipe, type Recipe } from './recipe';
import { applyPence, isMoney, minorUnitIn, scaleIn, withMajorUnit } from './scales';
import { applySign, SUFFIX } from './signs';
import { typedSource } from './style';

/** What stands in a series on a day that has no figure. */
export const NO_FIGURE = /^([-–—.]*|#?n[/.]?a\.?( n\/a)?|nd)$/i;
const SPLIT_NUMBER = /(^|,)\D?\d{1,3},\d+(\.\d+)?(,|$)/;
const SHIFTED: Message = {
  cause: 'The row has more cells than there are headings, so some may be in the wrong column.',
  remedy: 'Put quotation marks around any cell that holds the separator, such as "1,000".',
};
const ONE_AMOUNT = 'Give the one amount, and enter any other on a row of its own.';

export function apply(recipe: Recipe, sheet: Sheet): FileRow[] {
  const reader = new RecordReader(recipe, sheet.separator);
  const leftOut = new Set(
    recipe.leftOut.map(({ line, letter }) => (letter ? letter + line : line)),
  );
  const merged = groupBy(recipe.merged, ({ line }) => line);
  const rows: FileRow[] = [];
  for (const written of sheet.rows) {
    const { line } = written;
    if (line <= recipe.headingsEnd || leftOut.has(line)) continue;
    const record = merged.has(line) ? withFlaws(written, merged.get(line)) : written;
    if (!recipe.across) rows.push(reader.read(record));
    for (const each of recipe.across ?? []) {
      const letter = columnLetter(each.column);
      if (NO_FIGURE.test(textOf(record.cells[each.column])) || leftOut.has(letter + line)) continue;
      rows.push(reader.read(record, each, letter));
    }
  }
  return rows;
}

function withFlaws(record: SheetRow, merged: Recipe['merged'] = []): SheetRow {
  const cells = [...record.cells];
  for (const { column } of merged) cells[column] = { text: textOf(cells[column]), flaw: 'merged' };
  return { ...record, cells };
}

/** An order's amount and its shares stand for each other, so neither is ever left unsaid. */
function unsaidIn(
  row: FileRow,
  fields: Recipe['fields'],
  sources: Sources,
  kind: Recipe['kind'],
): ImportField[] {
  return SPECS[kind].columns.filter(({ name, field, fallback, mayBeAll }) => {
    const { cell, stated } = sources[name];
    const isDerived = fallback === undefined && field in row.values;
    return fields[name].column === undefined && !cell && !stated && !isDerived && !mayBeAll;
  });
}

class RecordReader {
  private readonly columns: ImportField[];
  private readonly corrections: Map<number, Recipe['corrections']>;
  /** The columns that feed no field, for the kinds in which they may tell lots apart. */
  private readonly rest?: number[];
  private readonly known = new Map<FieldRecipe, NonNullable<CellSource['known']>>();

  constructor(
    private readonly recipe: Recipe,
    private readonly separator?: string,
  ) {
    const { kind, titles, corrections } = recipe;
    this.columns = readColumnsOf(kind);
    this.corrections = groupBy(corrections, ({ line }) => line);
    const fed = allFieldsOf(recipe).map(([, { column }]) => column);
    if (keyFieldsOf(kind) && !SPECS[kind].isMarketData)
      this.rest = [...titles.keys()].filter((index) => !fed.includes(index));
  }

  read(record: SheetRow, across?: Alternative, letter?: string): FileRow {
    const { recipe, columns } = this;
    const { line, cells } = record;
    const rules = READING_RULES[recipe.kind];
    const filled =
      recipe.either?.filter(({ column }) => !NO_AMOUNT.test(textOf(cells[column]))) ?? [];
    const alternative = across ?? filled.at(0);
    const fields = alternative ? { ...recipe.fields, ...alternative.fields } : recipe.fields;
    const written = this.sourcesIn(record, fields, letter);
    const sources =
      recipe.pence || recipe.unitColumn !== undefined
        ? this.rescaled(written, record)
        : { ...written };
    for (const { name } of columns) {
      const bare = fields[name].sign?.isSuffixed && SUFFIX.exec(textOf(sources[name].cell))?.[1];
      if (bare) sources[name] = { ...sources[name], cell: bare };
    }

    const reading: Reading = { recipe, record, sources, alternative };
    rules?.prepare?.(reading);
    const row: FileRow = Object.assign(typeRow(columns, sources), { line });
    for (const column of columns) {
      if (!isFinal(sources[column.name]))
        this.restate(row, column, fields[column.name], written, reading);
    }
    if (filled.length > 0) this.checkSides(row, filled, reading);
    rules?.finish?.(row, reading);
    if (SPECS[recipe.kind].keepsTerms) row.unsaid = unsaidIn(row, fields, sources, recipe.kind);
    return this.placed(row, record, letter);
  }

  private sourcesIn(record: SheetRow, fields: Recipe['fields'], letter?: string): Sources {
    const sources: Sources = {};
    for (const column of this.columns)
      sources[column.name] = this.sourceOf(column, fields[column.name], record);
    for (const { column: name, value, letter: own } of this.corrections.get(record.line) ?? []) {
      const column = this.columns.find((each) => each.name === name);
      if (column && (own ?? letter) === letter) sources[name] = typedSource(value, column, 'cell');
    }
    return sources;
  }

  private sourceOf(column: ImportField, field: FieldRecipe, { cells }: SheetRow): CellSource {
    const { value, words, style, others } = field;
    if (value !== undefined) return typedSource(value, column, 'value');
    const { currencyColumn, otherNames, footnotes } = this.recipe;
    let cell = (field.column === undefined ? undefined : cells[field.column]) || field.blank;
    if (column.hasOtherNames) cell ||= otherNames.map((index) => cells[index]).find(Boolean);
    if (others?.some((other) => cells[other.column])) cell ||= '0';
    const currency =
      (currencyColumn !== undefined && textOf(cells[currencyColumn])) || field.currency;
    const source = { cell, style, currency };
    if (!words)
      return { cell, style, currency, known: remembered(this.known, field, () => new Map()) };
    const text = textOf(cell);
    const meaning =
      translated(text, words, column) ??
      translated(withoutExplained(text, footnotes), words, column);
    return meaning === undefined
      ? source
      : { ...source, ...typedSource(meaning, column, 'word'), written: text };
  }

  /** Takes the marks of pence off the cells, and gives amounts the unit that their row names. */
  private rescaled(written: Sources, { cells }: SheetRow): Sources {
    const { pence, unitColumn } = this.recipe;
    const unit = unitColumn === undefined ? undefined : scaleIn(textOf(cells[unitColumn]));
    const sources = { ...written };
    for (const column of this.columns) {
      let source = written[column.name];
      if (pence && (isMoney(column) || column.type === 'currency')) source = withMajorUnit(source);
      if (unit && column.type === 'amount' && !source.stated)
        source = { ...source, style: { ...source.style, unit }, known: undefined };
      sources[column.name] = source;
    }
    return sources;
  }

  /** From the figure as written to the figure as booked. */
  private restate(
    row: FileRow,
    column: ImportField,
    field: FieldRecipe,
    written: Sources,
    reading: Reading,
  ): void {
    const { recipe, record, sources } = reading;
    const { cell, currency } = written[column.name];
    if (field.sign)
      applySign(row, column, field.sign, recipe, record, SUFFIX.exec(textOf(cell))?.[2]);
    for (const other of recipe.fields[column.name].others ?? []) {
      const [figure, beside] = [figureOf(row, column), record.cells[other.column]];
      if (!figure || NO_AMOUNT.test(textOf(beside))) continue;
      const { style } = sources[column.name];
      const part = readCell(beside, column, { ...style, unit: other.unit ?? style.unit });
      if (part instanceof Unreadable) reject(row, column, { ...part });
      else
        row.values[column.field] = (
          other.effect === 'add' ? figure.plus(part as string) : figure.minus(part as string)
        ).toFixed();
    }
    if (recipe.pence && isMoney(column)) {
      const own = [cell, currency, recipe.titles[field.column ?? -1]]
        .map(minorUnitIn)
        .find(Boolean);
      applyPence(
        row,
        column,
        recipe.pence,
        own,
        minorUnitIn((written.currency as CellSource | undefined)?.cell),
      );
    }
    if (field.asWritten) (row.asWritten ??= []).push(field.asWritten);
  }

  /** A record fills one side, which is as large as any amount that stands beside the two. */
  private checkSides(row: FileRow, filled: Alternative[], { record, sources }: Reading): void {
    const { titles, fields, either = [] } = this.recipe;
    const [column] = this.columns.filter(({ takesOthers }) => takesOthers);
    const [figure, own] = [figureOf(row, column), fields[column.name]];
    if (!figure || isFinal(sources[column.name])) return;
    const [first, second] = filled.map((side) => titles[side.column]);
    if (filled.length > 1)
      return reject(row, column, {
        cause: `The row has both "${first}" and "${second}".`,
        remedy: ONE_AMOUNT,
      });
    const beside =
      either.every((side) => side.column !== own.column) && record.cells[own.column ?? -1];
    const [side, whole] = [record.cells[filled[0].column], beside].map(
      (cell) => cell && readCell(cell, column, own.style),
    );
    if (
      !whole ||
      (typeof whole === 'string' &&
        typeof side === 'string' &&
        big(whole).abs().eq(big(side).abs()))
    )
      return;
    reject(row, column, {
      cause: `"${first}" and "${titles[own.column ?? -1]}" differ.`,
      remedy: ONE_AMOUNT,
    });
  }

  /** Adds what the row needs beside its fact. */
  private placed(row: FileRow, { cells }: SheetRow, letter?: string): FileRow {
    const { kind, otherNames } = this.recipe;
    if (letter) row.letter = letter;
    if (otherNames.length > 0)
      row.otherIds = otherNames.map((index) => textOf(cells[index])).filter(Boolean);
    if (this.rest) row.rest = this.rest.map((index) => textOf(cells[index])).join('\t');
    if (cells.findIndex(Boolean) === cells.findLastIndex(Boolean)) row.isLone = true;
    for (const { field } of SPECS[kind].checks ?? []) {
      if (!(field in row.values)) continue;
      (row.checks ??= {})[field] = row.values[field];
      delete row.values[field];
    }
    if (this.isShifted(cells)) row.errors = [SHIFTED];
    return row;
  }

  /** An unquoted `1,000` in a CSV file pushes the rest of its row to the right. */
  private isShifted(cells: SheetRow['cells']): boolean {
    const width = this.recipe.titles.length;
    if (!this.separator || cells.length <= width) return false;
    const hasSplitNumber = this.separator === ',' && SPLIT_NUMBER.test(cells.map(textOf).join());
    return hasSplitNumber || cells.slice(width).some(Boolean);
  }
}

function translated(
  text: string,
  words: Record<string, string>,
  { type }: ImportField,
): string | undefined {
  const meaningOf = (part: string): string | undefined => {
    const word = part.trim().toLowerCase();
    return Object.hasOwn(words, word) ? words[word] : undefined;
  };
  const whole = meaningOf(text);
  if (whole !== undefined || (type !== 'perils' && type !== 'list')) return whole;
  const byParts = text.replace(/[^:;,]+/g, (part) => meaningOf(part) ?? part);
  return byParts === text ? undefined : byParts;
}
