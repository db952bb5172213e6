import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { chartColors, dayLine, dayPoint } from '@renderer/kit';

export function line<Point extends { date: Day }>(
  name: string,
  color: string,
  points: readonly Point[],
  figureOf: (point: Point) => Decimal | null,
  style: LineSeriesOption = {},
): LineSeriesOption {
  return dayLine(name, points, figureOf, { color, ...style });
}

export const COMPARISON: LineSeriesOption = { lineStyle: { width: 1.5, type: 'dashed' }, z: 1 };

export interface Flag {
  date: Day;
  figure: Decimal | null | undefined;
}

/** No series at all where there is nothing to flag, so that the legend stays short. */
export function flags(
  name: string,
  color: string,
  all: readonly Flag[],
  style: ScatterSeriesOption = {},
): ScatterSeriesOption[] {
  const data = all.flatMap(({ date, figure }) => (figure ? [dayPoint(date, figure)] : []));
  if (data.length === 0) return [];
  return [{ type: 'scatter', name, color, data, symbolSize: 9, z: 5, ...style }];
}

/** An upright line on the valuation day. */
export function dayMarker(day: Day): LineSeriesOption {
  const lineStyle = { color: chartColors().axis, type: 'solid' } as const;
  const data = [{ xAxis: Date.parse(day) }];
  return { type: 'line', markLine: { silent: true, label: { show: false }, lineStyle, data } };
}
