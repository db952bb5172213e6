import { formatCompact, formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { type WaterfallStep, waterfallOf } from '@domain/basics/waterfall';
import { chartColors, type ChartOption } from '@renderer/kit';

/** With more bars than this, level labels would run into each other. */
const MOST_LEVEL_LABELS = 9;

export function waterfall(steps: readonly WaterfallStep[], currency: Currency): ChartOption {
  const { positive: gain, negative: loss, accent: net } = chartColors();
  const { bars, series } = waterfallOf(steps, { gain, loss, net });
  const labels =
    bars.length > MOST_LEVEL_LABELS
      ? { rotate: 30 }
      : { formatter: (text: string) => text.replace(' ', '\n') };
  return {
    tooltip: {
      formatter: (point) => {
        const { label, amount } = bars[[point].flat()[0].dataIndex];
        return `${label}\n${formatMoney(amount, currency)}`;
      },
    },
    xAxis: {
      type: 'category',
      data: bars.map(({ label }) => label),
      axisLabel: { interval: 0, hideOverlap: false, ...labels },
    },
    yAxis: { type: 'value', axisLabel: { formatter: (value: number) => formatCompact(value) } },
    series,
  };
}
