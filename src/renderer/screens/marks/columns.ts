import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { type Column, currencyIn, DAY, money, PERCENT, usedColumns } from '@domain/basics/table';
import type { MarkFigures } from '@domain/holdings/mark';
import type { ListedKind, ListedPosition as Row } from '@domain/holdings/position-on-day';
import type { Standing } from '@domain/overview/movers';
import type { GridColumn } from '@renderer/kit';
import { isPocketed, perilsOf } from '@renderer/positions/labels';
import type { CallResult } from '@renderer/shell';

/** All that are held, those of one kind, or those that are not held. */
export type MarksView = 'held' | ListedKind['name'] | 'others';

export function isInView(view: MarksView): (row: Row) => boolean {
  return ({ isHeld, kind }) =>
    view === 'others' ? !isHeld : isHeld && [kind, 'held'].includes(view);
}

export function statusOf(row: Row, day: Day): string {
  if (row.errors.length > 0) return row.mark ? 'No exchange rate' : 'Not valued';
  if (day < row.start) return 'Not started';
  if (!row.isHeld) return !row.end || day < row.end ? 'Not held' : 'Closed';
  if (row.mark?.override) return 'Override';
  if (isPocketed(row)) return 'Side pocket';
  if (row.harm) return row.harm;
  if (row.end && day >= row.end) return 'Expired';
  return perilsOf(row) ? 'On risk' : 'Held';
}

const ID: GridColumn<Row> = { key: 'id', label: 'ID', staysOnOneLine: true };
const NAME: GridColumn<Row> = { key: 'name', label: 'Name', staysOnOneLine: true };
const CURRENCY: GridColumn<Row> = { key: 'currency', label: 'Ccy', groupable: true };
const PERILS: GridColumn<Row> = {
  key: 'perils',
  label: 'Perils',
  value: perilsOf,
  groupable: true,
  isMinor: true,
};
const TYPE: GridColumn<Row> = { key: 'type', label: 'Type', groupable: true, isMinor: true };
const TREND: GridColumn<Row> = {
  key: 'trend',
  label: '30 days',
  hint: 'Its daily marks in its own currency, without the steps that trades and payments make',
  width: 84,
  isDrawing: true,
};

interface Shown extends Omit<CallResult<'positions.list'>, 'positions'> {
  base: Currency;
  rows: Row[];
  /** Empty until they have been worked out. */
  standings: ReadonlyMap<string, Standing>;
}

function shareColumn({ hasInvestors, standings }: Shown): GridColumn<Row>[] {
  const column: GridColumn<Row> = {
    key: 'share',
    label: 'Of NAV',
    hint: "Its share of the whole fund's net assets on this day, after dealing",
    format: PERCENT,
    value: ({ id }) => standings.get(id)?.share,
    total: true,
  };
  return hasInvestors ? [column] : [];
}

function moveColumn({ lastNav, base, standings }: Shown): GridColumn<Row>[] {
  if (!lastNav) return [];
  const column: GridColumn<Row> = {
    key: 'move',
    label: `Since ${formatDay(lastNav).replace(/ \d+$/, '')}`,
    hint: `What it has gained since the NAV of ${formatDay(lastNav)}, in ${base}. Trades, payments and exchange rates are left out.`,
    format: money(base),
    value: ({ id }) => standings.get(id)?.move,
    total: true,
  };
  return [column];
}

function ownColumn(column: Column, hasTotals: boolean): GridColumn<Row> {
  const { key, format } = column;
  const figures = ({ currency, mark }: Row): MarkFigures => ({ currency, ...mark?.figures });
  return {
    ...column,
    value: ({ mark }) => mark?.figures[key],
    currencyOf: (row) => currencyIn(format, figures(row)),
    total: hasTotals && format?.type === 'money',
    groupable: format === undefined,
  };
}

/** A sum that leaves a position out would pass for the whole. */
function hasTotal(rows: readonly Row[]): boolean {
  return rows.every(({ errors }) => errors.length === 0);
}

function ownColumns(columns: readonly Column[], rows: readonly Row[]): GridColumn<Row>[] {
  const used = usedColumns(
    columns,
    rows.map(({ mark }) => mark?.figures ?? {}),
  );
  return used.map((column) => ownColumn(column, hasTotal(rows)));
}

export function secondColumns(columns: readonly Column[], rows: readonly Row[]): GridColumn<Row>[] {
  return [ID, CURRENCY, ...ownColumns(columns, rows)];
}

export function columnsOf(view: MarksView, shown: Shown): GridColumn<Row>[] {
  const { date: day, kinds, base, rows } = shown;
  const total = hasTotal(rows);
  const amount = { format: money(), total };
  const value: GridColumn<Row> = {
    ...amount,
    key: 'value',
    label: 'Value',
    value: (row) => row.mark?.value,
  };
  const inBase: GridColumn<Row> = {
    ...amount,
    key: 'baseValue',
    label: `In ${base}`,
    format: money(base),
  };
  const status: GridColumn<Row> = {
    key: 'status',
    label: 'Status',
    value: (row) => statusOf(row, day),
    groupable: true,
    width: total ? 104 : 134,
  };
  const described = [ID, NAME, TYPE, PERILS, status];
  const hasForeign = rows.some(({ currency }) => currency !== base);
  if (view === 'held') {
    const values = hasForeign
      ? [CURRENCY, { ...value, isMinor: true }, inBase]
      : [{ ...inBase, label: `Value, ${base}` }];
    return [...described, ...values, ...shareColumn(shown), ...moveColumn(shown), TREND];
  }
  if (view === 'others') {
    return [
      ...described,
      CURRENCY,
      { key: 'start', label: 'Start', format: DAY },
      { key: 'end', label: 'End', format: DAY },
      ...moveColumn(shown),
    ];
  }
  const own = kinds.find(({ name }) => name === view)?.columns ?? [];
  return [ID, CURRENCY, ...ownColumns(own, rows), value, ...(hasForeign ? [inBase] : [])];
}
