import type { EChartsOption, LineSeriesOption } from 'echarts';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { formatCompact, formatDay, formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';

type Line<Key> = LineSeriesOption & { key: Key; name: string };

/** A line for each of some amounts that every point has. The tooltip gives them exactly. */
export function moneyOverTime<Key extends string>(
  points: readonly (Record<Key, Decimal> & { date: Day })[],
  currency: Currency,
  lines: Line<Key>[],
): EChartsOption {
  return {
    legend: {},
    tooltip: {
      trigger: 'axis',
      formatter: (hovered) => {
        const point = points[[hovered].flat()[0].dataIndex];
        const amounts = lines.map(
          ({ key, name }) => `${name}: ${formatMoney(point[key], currency)}`,
        );
        return [formatDay(point.date), ...amounts].join('\n');
      },
    },
    xAxis: { type: 'time', minInterval: 86_400_000, axisLabel: { formatter: '{d} {MMM} {yyyy}' } },
    yAxis: {
      type: 'value',
      splitNumber: 3,
      axisLabel: { formatter: (value: number) => formatCompact(value) },
    },
    series: lines.map(({ key, ...line }) => ({
      type: 'line',
      showSymbol: points.every(({ date }) => date === points[0].date),
      data: points.map((point) => [Date.parse(point.date), Number(point[key])]),
      ...line,
    })),
  };
}
