// Draws a chart that a kind of holding has described.
import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { Day } from '@domain/basics/day';
import { formatMoney, formatPrice } from '@domain/basics/format';
import type { HistoryChart, Flags, History, HistoryLine } from '@domain/holdings/history';
import type { ListedPosition } from '@domain/holdings/position-on-day';
import { chartColors, type ChartOption, dayChart, dayLine, dayPoint } from '@renderer/kit';

export interface Charted {
  position: ListedPosition;
  history: History;
  day: Day;
}

const DASHED: LineSeriesOption = { lineStyle: { width: 1.5, type: 'dashed' }, z: 1 };

function lineStyle(role: HistoryLine['role']): LineSeriesOption {
  const { series, muted, negative } = chartColors();
  const styles: Record<HistoryLine['role'], LineSeriesOption> = {
    main: { color: series[0] },
    second: { color: series[1] },
    'without-losses': { color: series[2], ...DASHED },
    straight: { color: muted, ...DASHED },
    filled: { color: series[1], step: 'end', areaStyle: { opacity: 0.15 } },
    limit: { color: negative, ...DASHED },
  };
  return styles[role];
}

function flagStyle(role: Flags['role'], index: number): ScatterSeriesOption {
  const { series, text, negative } = chartColors();
  const styles: Record<Flags['role'], ScatterSeriesOption> = {
    loss: { color: negative },
    news: { color: series[3], symbol: 'diamond', symbolSize: 13, z: 4 },
    cash: { color: series[1], symbol: 'rect' },
    trade: { color: text, symbol: 'diamond' },
    quote: { color: series[2 + (index % 6)], symbolSize: 3.5, z: 1 },
  };
  return styles[role];
}

/** No series at all where there is nothing to flag, so that the legend stays short. */
function flagSeries({ name, role, points }: Flags, index: number): ScatterSeriesOption[] {
  if (points.length === 0) return [];
  const data = points.map(({ date, figure }) => dayPoint(date, figure));
  return [{ type: 'scatter', name, data, symbolSize: 9, z: 5, ...flagStyle(role, index) }];
}

/** An upright line on the valuation day. */
function dayMarker(day: Day): LineSeriesOption {
  const lineStyle = { color: chartColors().axis, type: 'solid' } as const;
  const data = [{ xAxis: Date.parse(day) }];
  return { type: 'line', markLine: { silent: true, label: { show: false }, lineStyle, data } };
}

export function historyChart(
  { position, history, day }: Charted,
  chart: HistoryChart,
): ChartOption {
  const { unit, fromZero, lines, flags = [] } = chart;
  const format = (figure: string): string =>
    unit === 'price' ? formatPrice(figure) : formatMoney(figure, position.currency);
  const notesOn = (on: Day): string[] =>
    history.notes.filter(({ date }) => date === on).map(({ text }) => text);
  const days = history.dates.map((date, index) => ({ date, index }));
  return {
    ...dayChart({ format, subject: position.name, notesOn, fromZero }),
    series: [
      ...lines.map(({ name, role, values }) =>
        dayLine(name, days, ({ index }) => values[index], lineStyle(role)),
      ),
      ...flags.flatMap(flagSeries),
      dayMarker(day),
    ],
  };
}
