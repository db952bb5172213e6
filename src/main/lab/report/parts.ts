// What the studies' reports are built from.
import type { EChartsOption, LineSeriesOption, SeriesOption } from 'echarts';
import { formatCompact, formatNumber } from '@domain/basics/format';
import type { Figures } from '@domain/lab/estimate';
import { type Column, decimals, type Format, type Row } from '../../reports/document';

/** Colours for what is no series. Each reads on a light page and on a dark screen. */
export const SHADES = { blue: '#3d7fe0', orange: '#e08a2e', grey: '#7f8998' };

const LEGEND_LINE_LETTERS = 76;
const LEGEND_MARK_LETTERS = 4;

export type Point = [number, number | null];

/** A figure in a sentence: in full below a million, and as `1.25m` from there. */
export function said(figure: number, digits = 3): string {
  const rounded = Number(figure.toPrecision(digits));
  if (Math.abs(rounded) < 1000 || Math.abs(rounded) >= 1e6) return formatCompact(rounded, digits);
  return formatNumber(rounded, String(rounded).split('.').at(1)?.length ?? 0);
}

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
  return [
    { key, header, format },
    { key: `${key}Error`, header: '±', format },
  ];
}

/** The cells that `withError` reads. A figure that is exact shows no error. */
export function cellsOf<Name extends string>(figures: Figures<Name>): Row {
  const names = Object.keys(figures.standardErrors) as Name[];
  return Object.fromEntries(
    names.flatMap((name) => [
      [name, figures[name]],
      [`${name}Error`, figures.standardErrors[name] || null],
    ]),
  ) as Row;
}

export function line(name: string, data: Point[], style: LineSeriesOption = {}): LineSeriesOption {
  return { type: 'line', name, data, showSymbol: false, ...style };
}

export const DOTTED: LineSeriesOption = { showSymbol: true, symbol: 'circle', symbolSize: 6 };
export const REFERENCE: LineSeriesOption = { color: SHADES.grey, lineStyle: { type: 'dashed' } };

export function axisNamed(
  name: string,
  gap = 24,
): { name: string; nameLocation: 'middle'; nameGap: number } {
  return { name, nameLocation: 'middle', nameGap: gap };
}

/** A legend, with room above the plot for as many lines as it may wrap to. */
export function legendOf(series: SeriesOption[]): EChartsOption {
  const names = series.map(({ name }) => String(name));
  const letters = names.reduce((sum, name) => sum + name.length + LEGEND_MARK_LETTERS, 0);
  const lines = Math.ceil(letters / LEGEND_LINE_LETTERS);
  return { legend: { show: names.length > 0, data: names }, grid: { top: 14 + 22 * lines } };
}

interface Ranges {
  x?: { min?: number; max?: number; scale?: boolean };
  y?: { min?: number; max?: number; scale?: boolean };
}

/** Series against two axes of figures. The chart's title says what is on the upright one. */
export function plot(xName: string, series: SeriesOption[], ranges: Ranges = {}): EChartsOption {
  return {
    ...legendOf(series.length > 1 ? series : []),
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
  const faint = { color: SHADES.grey, z: 1, yAxisIndex: 1, lineStyle: { width: 0 } };
  const areaStyle = { opacity: 0.22, origin: 'start' } as const;
  const series = [...(option.series as SeriesOption[]), { ...backdrop, ...faint, areaStyle }];
  const axis = { type, splitLine: { show: false }, axisLine: { show: false } };
  return {
    ...option,
    ...legendOf(series),
    yAxis: [option.yAxis, axis].flat() as EChartsOption['yAxis'],
    series,
  };
}
