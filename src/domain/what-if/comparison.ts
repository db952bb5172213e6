// Several scenarios side by side, as the text of one table.
import { unique } from '../basics/collections';
import { big, type Decimal } from '../basics/decimal';
import { formatAmount, formatClass, formatDay, formatPercent, formatPrice } from '../basics/format';
import { sizeWithShare } from '../portfolio/base';
import type { ScenarioEffect } from './outcome';

interface Column {
  name: string;
  /** Null if it cannot run on the day. */
  result: ScenarioEffect | null;
}

interface Row {
  label: string;
  now: string;
  cells: string[];
}

export interface ScenarioComparison {
  summary: string;
  rows: Row[];
}

type Reader = (outcome: ScenarioEffect) => string;

export function comparisonOf(columns: readonly Column[]): ScenarioComparison {
  if (columns.length === 0) return { summary: 'No scenario is saved.', rows: [] };
  const valued = columns.flatMap(({ name, result }) => (result ? { name, ...result } : []));
  if (valued.length === 0) return { summary: 'No scenario can run on this day.', rows: [] };
  const [first] = valued;
  const { currency, base } = first;
  const row = (label: string, read: Reader, now = ''): Row => ({
    label,
    now,
    cells: columns.map(({ result }) => (result ? read(result) : '')),
  });
  const amounts = (label: string, read: (outcome: ScenarioEffect) => Decimal, now?: Decimal): Row =>
    row(
      `${label} (${currency})`,
      (each) => formatAmount(read(each), currency),
      now && formatAmount(now, currency),
    );
  const priceOf = (outcome: ScenarioEffect, id: string, side: 'before' | 'after'): string => {
    const price = outcome.classes.find(({ name }) => name === id)?.[side];
    return price ? formatPrice(price) : '';
  };

  const classes = unique(valued.flatMap((outcome) => outcome.classes.map(({ name }) => name)));
  const rows = [
    row('Valued on', ({ valuedOn }) => formatDay(valuedOn), formatDay(first.date)),
    amounts('Gain or loss', ({ gain }) => gain),
    row(`As a share of ${base.label}`, ({ gainShare }) =>
      gainShare === null ? '' : formatPercent(gainShare),
    ),
    base.measure === 'net-assets'
      ? amounts('Net assets', ({ netAssets }) => netAssets.after, base.amount)
      : amounts('Positions', ({ positionsValue }) => positionsValue.after, base.amount),
    ...classes.map((id) =>
      row(
        `${formatClass(id)} price`,
        (each) => priceOf(each, id, 'after'),
        priceOf(first, id, 'before'),
      ),
    ),
    row('Positions to side-pocket', ({ pocket }) => String(pocket.positions.length)),
    amounts('Their value', ({ pocket }) => pocket.value),
    amounts('Collateral lost to claims', ({ collateral }) => collateral.lost),
    amounts('Trapped but not lost', ({ collateral }) => collateral.onlyTrapped),
    amounts('Trapped collateral', ({ trapped }) => trapped.after, first.trapped.before),
  ];
  const [worst] = valued.toSorted((a, b) => big(a.gain).cmp(b.gain));
  const result = `${worst.gain.startsWith('-') ? 'lose' : 'gain'} ${sizeWithShare(worst.gain, currency, base)}`;
  return { summary: `The worst is "${worst.name}", where the fund would ${result}.`, rows };
}
