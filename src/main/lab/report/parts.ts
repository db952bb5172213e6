// What the studies' reports are built from.
import type { EChartsOption, LineSeriesOption, SeriesOption } from 'echarts';
import { formatCompact } from '@domain/basics/format';
import type { Figures } from '@domain/lab/estimate';
import { type Column, decimals, type Format, type Row } from '../../reports/document';

/** Colours for what is no series. Each reads on a light page and on a dark screen. */
const GREY = '#8a94a3';
export const SHADES = { blue: '#3d7fe0', orange: '#e08a2e' };

export type Point = [number, number | null];

/** A figure in a sentence. */
export const said = (figure: number, digits = 3): string => formatCompact(figure, digits);

/** Enough decimals to show four digits of an amount of this size. */
export function amountsLike(size: number): Format {
  const digitsBeforePoint = size > 0 ? Math.floor(Math.log10(size)) + 1 : 1;
  return decimals(Math.min(Math.max(4 - digitsBeforePoint, 0), 8));
}

export function unitNote({ unit }: { unit?: string }): string {
  return unit ? `Amounts are in ${unit}.` : '';
}

export function sentences(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

export function errorClause(isSure: boolean): string {
  return `a difference ${isSure ? 'larger than' : 'within'} the simulation’s error`;
}

/** A simulated figure's column, and beside it that of its standard error. */
export function withError(key: string, header: string, format: Format): Column[] {
  // An error is small, and must not round to nothing.
  const finer = format.type === 'number' && format.places ? decimals(format.places + 1) : format;
  return [
    { key, header, format },
    { key: `${key}Error`, header: '±', format: finer },
  ];
}

/** The cells that `withError` reads. */
export function cellsOf<Name extends string>(figures: Figures<Name>): Row {
  const names = Object.keys(figures.standardErrors) as Name[];
  return Object.fromEntries(
    names.flatMap((name) => [
      [name, figures[name]],
      [`${name}Error`, figures.standardErrors[name]],
    ]),
  ) as Row;
}

export function line(name: string, data: Point[], style: LineSeriesOption = {}): LineSeriesOption {
  return { type: 'line', name, data, showSymbol: false, ...style };
}

export const DOTTED: LineSeriesOption = { showSymbol: true, symbol: 'circle', symbolSize: 6 };
export const REFERENCE: LineSeriesOption = { color: GREY, lineStyle: { type: 'dashed' } };

export function axisNamed(name: string, gap = 24) {
  return { name, nameLocation: 'middle', nameGap: gap } as const;
}

interface Ranges {
  x?: { min?: number; max?: number; scale?: boolean };
  y?: { min?: number; max?: number; scale?: boolean };
}

/** Series against two axes of figures. The chart's title says what is on the upright one. */
export function plot(xName: string, series: SeriesOption[], ranges: Ranges = {}): EChartsOption {
  return {
    legend: { type: 'scroll', show: series.length > 1 },
    tooltip: { trigger: 'axis' },
    xAxis: { type: 'value', ...axisNamed(xName), axisLine: { onZero: false }, ...ranges.x },
    yAxis: { type: 'value', axisLine: { onZero: false }, ...ranges.y },
    series,
  };
}

/** A faint area on a second axis, behind a plot's own series. */
export function overBackdrop(
  option: EChartsOption,
  backdrop: LineSeriesOption,
  type: 'value' | 'log',
): EChartsOption {
  const faint = { color: GREY, z: 1, yAxisIndex: 1, lineStyle: { width: 0 } };
  const areaStyle = { opacity: 0.22, origin: 'start' } as const;
  const axis = { type, splitLine: { show: false }, axisLine: { show: false } };
  return {
    ...option,
    legend: { type: 'scroll' },
    yAxis: [option.yAxis, axis].flat() as EChartsOption['yAxis'],
    series: [...(option.series as SeriesOption[]), { ...backdrop, ...faint, areaStyle }],
  };
}
