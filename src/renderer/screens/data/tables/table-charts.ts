import { formatCompact, formatNumber, formatPercent, MONTH_NAMES } from '@domain/basics/format';
import type { ChartOption } from '../../../kit';
import { lossPlaces, type TableDetails } from './tables';

export const LISTED_RETURN_PERIODS = [2, 5, 10, 25, 50, 100, 200, 250, 500, 1000];

/** Close enough together on a logarithmic axis to draw a smooth curve. */
export const DRAWN_RETURN_PERIODS = [1, 10, 100, 1000].flatMap((decade) =>
  [1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].map((step) => step * decade),
);

export function exceedanceChart(summary: TableDetails): ChartOption {
  const line = (name: string, figure: 'oep' | 'aep') => ({
    name,
    type: 'line' as const,
    // Dashed, since the two curves often lie on each other.
    lineStyle: { type: figure === 'oep' ? ('dashed' as const) : ('solid' as const) },
    data: summary.curve.map((point) => [point.returnPeriod, point[figure]]),
  });
  const years = (value: unknown): string => Number(value).toLocaleString('en');
  return {
    legend: {},
    tooltip: {
      trigger: 'axis',
      valueFormatter: (loss) => formatNumber(Number(loss), lossPlaces(summary)),
    },
    xAxis: {
      type: 'log',
      min: 1,
      name: 'Return period in years',
      nameLocation: 'middle',
      nameGap: 24,
      axisPointer: { label: { formatter: ({ value }) => `1 in ${years(value)} years` } },
    },
    yAxis: { type: 'value', axisLabel: { formatter: (loss: number) => formatCompact(loss) } },
    series: [line("AEP: the year's total", 'aep'), line('OEP: its largest event', 'oep')],
  };
}

export function seasonChart(season: NonNullable<TableDetails['seasonality']>): ChartOption {
  return {
    legend: {},
    tooltip: { trigger: 'axis', valueFormatter: (share) => formatPercent(Number(share), 1) },
    xAxis: { type: 'category', data: MONTH_NAMES, axisLabel: { interval: 0 } },
    yAxis: { type: 'value', axisLabel: { formatter: (share: number) => formatPercent(share, 0) } },
    series: [
      { name: 'Share of the loss', type: 'bar', data: season.loss, barGap: '10%' },
      { name: 'Share of the events', type: 'bar', data: season.events },
    ],
  };
}
