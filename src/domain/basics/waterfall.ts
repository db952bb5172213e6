// A waterfall chart, as plain data that both the window and a PDF can draw.
import { type Decimal, sumOf } from './decimal';
import { formatCompact } from './format';

export interface WaterfallStep {
  label: string;
  amount: Decimal;
}

/** The lines of a bridge that are investors' money, and no part of the fund's result. */
export function isDealing({ cause }: { cause: string }): boolean {
  return ['subscriptions', 'redemptions', 'distributions'].includes(cause);
}

/** The lines of a bridge to draw. Beside a subscription, a month's gains would be too small to see. */
export function resultSteps<Line extends WaterfallStep & { cause: string }>(
  lines: readonly Line[],
): Line[] {
  return lines.filter((line) => !isDealing(line) && Number(line.amount) !== 0);
}

export interface WaterfallColors {
  gain: string;
  loss: string;
  net: string;
}

const STACKED = { type: 'bar', stack: 'steps', stackStrategy: 'all', barMaxWidth: 64 } as const;

/** It starts from 0 and not from the opening net assets, which would dwarf a week's moves. */
export function waterfallOf(steps: readonly WaterfallStep[], colors: WaterfallColors) {
  let level = 0;
  const bars = steps.map(({ label, amount }) => {
    const from = level;
    level += Number(amount);
    const color = level < from ? colors.loss : colors.gain;
    return { label, amount, foot: Math.min(from, level), color };
  });
  const net = sumOf(steps, ({ amount }) => amount).toFixed();
  bars.push({ label: 'Result', amount: net, foot: Math.min(level, 0), color: colors.net });

  const feet = bars.map(({ foot }) => foot);
  const heights = bars.map(({ amount, color }) => ({
    value: Math.abs(Number(amount)),
    itemStyle: { color },
    label: { show: true, position: 'top' as const, formatter: formatCompact(amount, 3) },
  }));
  return {
    bars,
    series: [
      { ...STACKED, silent: true, itemStyle: { color: 'none' }, data: feet },
      { ...STACKED, barMinHeight: 1, data: heights },
    ],
  };
}
