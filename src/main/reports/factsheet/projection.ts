import { DAY, decimals, PERCENT } from '@domain/basics/table';
import type { CleanPath } from '@domain/what-if/clean-path';
import type { Chart, Section, Table } from '../document';

export function projectionSection({ currency, summary, assumptions, points }: CleanPath): Section {
  const table: Table = {
    kind: 'table',
    isHalf: true,
    columns: [
      { key: 'date', label: 'Date', format: DAY },
      { key: 'value', label: `Net assets, ${currency}`, format: decimals(0) },
      { key: 'gainShare', label: 'Gain', format: PERCENT },
    ],
    rows: points.slice(1).map(({ date, value, gainShare }) => ({ date, value, gainShare })),
  };
  const chart: Chart = {
    kind: 'chart',
    isHalf: true,
    axes: { y: 'percent' },
    height: 190,
    option: {
      xAxis: {
        type: 'time',
        splitNumber: 4,
        axisLine: { onZero: false },
        axisLabel: { formatter: '{MMM} {yyyy}', hideOverlap: true },
      },
      yAxis: { type: 'value' },
      series: {
        type: 'line',
        showSymbol: false,
        data: points.map(({ date, gainShare }) => [Date.parse(date), gainShare]),
      },
    },
  };
  return {
    title: 'The next 12 months, if no loss occurs',
    note: [summary, ...assumptions, 'This is no forecast.'].join(' '),
    blocks: [table, chart],
  };
}
