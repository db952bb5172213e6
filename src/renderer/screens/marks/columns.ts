import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import type {
  BondFigures,
  ContractFigures,
  ListedPosition as Row,
} from '@domain/marks/position-on-day';
import { type Column, IN_OWN_CURRENCY } from '@renderer/kit';
import { isPocketed, perilsOf, sourceOf, TYPE_LABELS } from '@renderer/positions/labels';

export type View = 'held' | 'contracts' | 'bonds' | 'others';

export const IS_IN_VIEW: Record<View, (row: Row) => boolean> = {
  held: ({ isHeld }) => isHeld,
  contracts: ({ isHeld, type }) => isHeld && type !== 'bond',
  bonds: ({ isHeld, type }) => isHeld && type === 'bond',
  others: ({ isHeld }) => !isHeld,
};

export function statusOf(row: Row, day: Day): string {
  if (row.faults.length > 0) return row.mark ? 'No exchange rate' : 'Not valued';
  if (day < row.start) return 'Not started';
  if (!row.isHeld) return row.type === 'bond' ? 'Not held' : 'Closed';
  if (isPocketed(row)) return 'Side pocket';
  if (row.isHit) return 'Loss';
  return day < row.end ? 'On risk' : 'Expired';
}

const ID: Column<Row> = { key: 'id', label: 'ID' };
const NAME: Column<Row> = { key: 'name', label: 'Name' };
const CURRENCY: Column<Row> = { key: 'currency', label: 'Ccy', groupable: true };
const PERILS: Column<Row> = { key: 'perils', label: 'Perils', value: perilsOf, groupable: true };
const TYPE: Column<Row> = {
  key: 'type',
  label: 'Type',
  value: ({ type }) => TYPE_LABELS[type],
  groupable: true,
};
const SOURCE: Column<Row> = {
  key: 'source',
  label: 'Source',
  value: ({ mark }) => mark && sourceOf(mark),
  groupable: true,
};

function ofContract(key: keyof ContractFigures): Column<Row>['value'] {
  return ({ mark }) => (mark as ContractFigures | null)?.[key];
}

function ofBond(key: keyof BondFigures): Column<Row>['value'] {
  return ({ mark }) => (mark as BondFigures | null)?.[key];
}

export function columnsOf(view: View, day: Day, base: Currency, rows: Row[]): Column<Row>[] {
  // A sum that leaves a position out would pass for the whole.
  const total = rows.every(({ faults }) => faults.length === 0);
  const amount = { ...IN_OWN_CURRENCY, total };
  const value: Column<Row> = {
    ...amount,
    key: 'value',
    label: 'Value',
    value: (row) => row.mark?.value,
  };
  const inBase: Column<Row> = { ...amount, key: 'baseValue', label: `In ${base}`, currency: base };
  const status: Column<Row> = {
    key: 'status',
    label: 'Status',
    value: (row) => statusOf(row, day),
    groupable: true,
    width: total ? 104 : 134,
  };
  const released = { ...amount, key: 'released', label: 'Released', value: ofContract('released') };
  switch (view) {
    case 'held':
      return [ID, NAME, TYPE, PERILS, status, CURRENCY, value, inBase];
    case 'contracts':
      return [
        ID,
        { key: 'cedant', label: 'Cedant', groupable: true },
        CURRENCY,
        {
          ...amount,
          key: 'l',
          label: 'Collateral',
          value: ofContract('collateral'),
          hint: 'L in the working',
        },
        {
          ...amount,
          key: 'p1',
          label: 'Losses',
          value: ofContract('p1'),
          hint: 'P1: the cost of the losses reported',
        },
        {
          ...amount,
          key: 'p2',
          label: 'Price of risk',
          value: ofContract('p2'),
          hint: 'P2: the price of the risk left',
        },
        {
          key: 'm',
          label: 'Market',
          type: 'price',
          value: ofContract('m'),
          hint: 'M: the move in the market, which scales the price of the risk left',
        },
        ...(rows.some((row) => Number(released.value?.(row)) > 0) ? [released] : []),
        value,
        {
          ...amount,
          key: 'el',
          label: 'EL left',
          value: ofContract('el'),
          hint: 'Expected loss left',
        },
      ];
    case 'bonds':
      return [
        ID,
        { key: 'end', label: 'Maturity', type: 'day' },
        CURRENCY,
        { ...amount, key: 'face', label: 'Face', value: ofBond('face') },
        { key: 'factor', label: 'Factor', type: 'percent', value: ofBond('factor') },
        { key: 'price', label: 'Price', type: 'price', value: ofBond('price') },
        SOURCE,
        { ...amount, key: 'accrued', label: 'Accrued', value: ofBond('accrued') },
        value,
        inBase,
      ];
    case 'others':
      return [
        ...[ID, NAME, TYPE, PERILS, status, CURRENCY],
        { key: 'start', label: 'Start', type: 'day' },
        { key: 'end', label: 'End', type: 'day' },
      ];
  }
}
