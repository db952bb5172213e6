// What the studies' reports are built from.
import type { EChartsOption, LineSeriesOption, SeriesOption } from 'echarts';
import type { EstimatedFigures } from '@domain/lab/estimate';
import type { Column, Format, Row } from '../../reports/document';

/** Colours for what is no series. Each reads on a light page and on a dark screen. */
export const SHADES = { blue: '#3d7fe0', orange: '#e08a2e', grey: '#7f8998' };

/** From an upright axis to its name, past its figures. */
export const UPRIGHT_GAP = 40;
const LEGEND_LINE_LETTERS = 76;
const LEGEND_MARK_LETTERS = 4;

export type Point = [number, number | null];

/** A simulated figure's column, and beside it that of its standard error. */
export function withError(key: string, header: string, format: Format): Column[] {
  return [
    { key, header, format },
    { key: `${key}Error`, header: '±', format },
  ];
}

/** The cells that `withError` reads. A figure that is exact shows no error. */
export function cellsOf<Name extends string>(figures: EstimatedFigures<Name>): Row {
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
  y?: { min?: number; max?: number; scale?: boolean; type?: 'log' };
}

/** Series against two axes of figures. */
export function plot(
  xName: string,
  yName: string,
  series: SeriesOption[],
  ranges: Ranges = {},
): EChartsOption {
  return {
    ...legendOf(series.length > 1 ? series : []),
    tooltip: { trigger: 'axis' },
    xAxis: { type: 'value', ...axisNamed(xName), axisLine: { onZero: false }, ...ranges.x },
    yAxis: {
      type: 'value',
      ...axisNamed(yName, UPRIGHT_GAP),
      axisLine: { onZero: false },
      ...ranges.y,
    },
    series,
  };
}

/** A faint area on a second axis, behind a plot's own series. */
export function overBackdrop(
  option: EChartsOption,
  backdrop: LineSeriesOption,
  { type, name }: { type: 'value' | 'log'; name: string },
): EChartsOption {
  const faint = { color: SHADES.grey, z: 1, yAxisIndex: 1, lineStyle: { width: 0 } };
  const areaStyle = { opacity: 0.22, origin: 'start' } as const;
  const series = [...(option.series as SeriesOption[]), { ...backdrop, ...faint, areaStyle }];
  const axis = {
    type,
    ...axisNamed(name, UPRIGHT_GAP),
    splitLine: { show: false },
    axisLine: { show: false },
    axisTick: { show: false },
  };
  return {
    ...option,
    ...legendOf(series),
    yAxis: [option.yAxis, axis].flat() as EChartsOption['yAxis'],
    series,
  };
}
