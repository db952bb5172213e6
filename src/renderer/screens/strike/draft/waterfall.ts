import { sumOf } from '@domain/basics/decimal';
import { formatCompact, formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { BridgeLine } from '@domain/nav/types';
import { chartColors, type ChartOption } from '@renderer/kit';

/** It starts from 0 and not from the opening net assets, which would dwarf a week's moves. */
export function waterfall(lines: readonly BridgeLine[], currency: Currency): ChartOption {
  const colors = chartColors();
  let level = 0;
  const steps = lines.map(({ label, amount }) => {
    const from = level;
    level += Number(amount);
    return { label, amount, from, color: level < from ? colors.negative : colors.positive };
  });
  const net = sumOf(lines, ({ amount }) => amount).toFixed();
  steps.push({ label: 'Net', amount: net, from: 0, color: colors.accent });

  const stacked = { type: 'bar', stack: 'bridge', stackStrategy: 'all' } as const;
  return {
    tooltip: {
      formatter: (point) => {
        const { label, amount } = steps[[point].flat()[0].dataIndex];
        return `${label}\n${formatMoney(amount, currency)}`;
      },
    },
    xAxis: {
      type: 'category',
      data: steps.map(({ label }) => label),
      axisLabel: { interval: 0, hideOverlap: false, formatter: (text) => text.replace(' ', '\n') },
    },
    yAxis: { type: 'value', axisLabel: { formatter: (value: number) => formatCompact(value) } },
    series: [
      {
        ...stacked,
        silent: true,
        itemStyle: { color: 'transparent' },
        data: steps.map(({ from, amount }) => Math.min(from, from + Number(amount))),
      },
      {
        ...stacked,
        barMinHeight: 1,
        label: {
          show: true,
          position: 'top',
          formatter: ({ dataIndex }: { dataIndex: number }) =>
            formatCompact(steps[dataIndex].amount, 3),
        },
        data: steps.map(({ amount, color }) => ({
          value: Math.abs(Number(amount)),
          itemStyle: { color },
        })),
      },
    ],
  };
}
