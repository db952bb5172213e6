import {
  type Column,
  formatCell,
  isBlank,
  isFigure,
  placesIn,
  type Row,
  totalsOf,
} from '@domain/basics/table';
import { formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import type { Link, Table } from '../../document';
import { columnsIn } from '../cells';
import { type Worksheet, type WorksheetCell, sheetCell, wrapped } from './sheet';

const WIDEST_COLUMN = 60;
/** Excel's. It drops whatever lies beyond them. */
const MOST = { rows: 1_048_576, columns: 16_384 };

/** A table in its place on a sheet, which gives its cells their addresses. */
export class TableSheet {
  private readonly columns: Column[];
  private readonly headerRow: number;
  private readonly lastRow: number;
  /** After a blank row, or Excel would take it into the filter, and sort or hide it with the rest. */
  private readonly totalsRow: number;

  constructor(
    public name: string,
    private readonly table: Table,
    private readonly titles: WorksheetCell[][],
  ) {
    this.columns = columnsIn('sheet', table);
    this.headerRow = titles.length + 1;
    this.lastRow = this.headerRow + table.rows.length;
    this.totalsRow = this.lastRow + 2;
    const hasTotals = this.columns.some(({ total }) => total);
    this.refuseBeyond('rows', hasTotals ? this.totalsRow : this.lastRow);
    this.refuseBeyond('columns', this.columns.length);
  }

  private refuseBeyond(what: keyof typeof MOST, needed: number): void {
    if (needed <= MOST[what]) return;
    const [count, most] = [needed, MOST[what]].map((figure) => formatNumber(figure, 0));
    throw new Refusal({
      place: this.name,
      cause: `This sheet needs ${count} ${what}, and Excel holds only ${most}.`,
      remedy: 'Save it as a CSV file, or choose a shorter period.',
    });
  }

  /** `others` are the workbook's tables, under their final names. */
  laidOut(others: readonly TableSheet[]): Worksheet {
    const { table, columns } = this;
    const totals = totalsOf(table);
    const widths = columns.map((column) => widthOf(column, [...table.rows, totals ?? {}]));
    const headers = columns.map(({ label, format }, index): WorksheetCell => {
      const align = isFigure(format) ? 'right' : 'left';
      return { ...wrapped(label, widths[index] - 4), look: 'header', align };
    });
    const body = table.rows.map((row, index) => this.cellsOf(row, this.headerRow + 1 + index));
    for (const link of table.links ?? []) {
      body[link.row][this.indexOf(link.key)].formula = TableSheet.addressOf(link, others);
    }
    if (totals) body.push([], this.totalRow(totals));
    if (body.length === 0 && table.whenEmpty) body.push([{ value: table.whenEmpty, look: 'note' }]);

    return {
      name: this.name,
      // A column of text keeps the leading zeros of whatever is typed into it later.
      columns: columns.map(({ format }, index) => ({
        width: widths[index],
        numberFormat: format ? undefined : '@',
      })),
      rows: [...this.titles, headers, ...body],
      frozenRows: this.headerRow,
      filter: `A${this.headerRow}:${columnLetter(columns.length - 1)}${this.lastRow}`,
    };
  }

  private static addressOf(
    { total, isNegated }: Link,
    tables: readonly TableSheet[],
  ): string | undefined {
    const target = tables.find(({ table }) => table.title === total.table);
    if (!target) throw new Error(`A link names ${total.table}, which is not in the workbook`);
    if (target.table.rows.length === 0) return undefined;
    return `${isNegated ? '-' : ''}'${target.name}'!${target.totalAddress(total.key)}`;
  }

  private cellsOf(row: Row, rowNumber: number): WorksheetCell[] {
    return this.columns.map(({ key, format, formula }) => {
      const cell = sheetCell(row[key], format, row);
      if (!formula || isBlank(row[key])) return cell;
      const addressed = formula.replace(/\{(.+?)\}/g, (_, name: string) => {
        if (name === 'places') return String(format && placesIn(format, row));
        if (name.startsWith('total:')) return this.totalAddress(name.slice('total:'.length));
        return `${columnLetter(this.indexOf(name))}${rowNumber}`;
      });
      return { ...cell, formula: addressed };
    });
  }

  private totalRow(totals: Row): WorksheetCell[] {
    const { totalLabel = 'Total', rows } = this.table;
    return this.columns.map(({ key, format, total }, index) => {
      if (!total) return { value: index === 0 ? totalLabel : undefined, look: 'total' };
      const letter = columnLetter(index);
      const formula = `SUM(${letter}${this.headerRow + 1}:${letter}${this.lastRow})`;
      return { ...sheetCell(totals[key], format, rows[0]), formula, look: 'total' };
    });
  }

  private totalAddress(key: string): string {
    return `${columnLetter(this.indexOf(key))}$${this.totalsRow}`;
  }

  private indexOf(key: string): number {
    const index = this.columns.findIndex((column) => column.key === key);
    if (index < 0) throw new Error(`The sheet ${this.name} has no column ${key}`);
    return index;
  }
}

function widthOf({ key, label, format }: Column, rows: readonly Row[]): number {
  const longestWord = Math.max(...label.split(' ').map((word) => word.length));
  const longest = rows.reduce(
    (most, row) => Math.max(most, formatCell(row[key], format, row).length),
    // The label leaves room for its filter button.
    Math.max(8, longestWord + 2, Math.min(label.length + 2, 16)),
  );
  return Math.min(longest + 3, WIDEST_COLUMN);
}
