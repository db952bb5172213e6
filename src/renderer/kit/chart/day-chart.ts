import type { EChartsOption, LineSeriesOption } from 'echarts';
import { type Day, dayFromNumber } from '@domain/basics/day';
import { formatCompact, formatDay } from '@domain/basics/format';

const MS_PER_DAY = 86_400_000;

export interface DayChart {
  /** A figure in the tooltip. */
  format(figure: string): string;
  /** Goes before the day in the tooltip. */
  subject?: string;
  /** More lines for a day's tooltip. */
  notesOn?(day: Day): string[];
  fromZero?: boolean;
}

interface PointedAt {
  seriesName: string;
  seriesType: string;
  marker: string;
  value: [number, string | null];
}

/** The figure stays a decimal, so that the tooltip shows it exactly. Null leaves a gap. */
export function dayPoint(day: Day, figure: string | number | null): [number, string | null] {
  return [Date.parse(day), figure === null ? null : String(figure)];
}

/** A line through one figure of each point. A single day has no line, so it gets a dot. */
export function dayLine<Point extends { date: Day }>(
  name: string,
  points: readonly Point[],
  figureOf: (point: Point) => string | number | null,
  style: LineSeriesOption = {},
): LineSeriesOption {
  const data = points.map((point) => dayPoint(point.date, figureOf(point)));
  const showSymbol = points.every(({ date }) => date === points[0].date);
  return { type: 'line', name, data, showSymbol, ...style };
}

/** The day nearest to a point on the time axis. */
export function dayAt(time: number): Day {
  return dayFromNumber(Math.round(time / MS_PER_DAY));
}

/** The canvas would read `{style|words}` as styling. A word joiner stops that, and is not seen. */
function asText(text: string): string {
  return text.replaceAll('{', '{\u2060');
}

function tooltipText(points: PointedAt[], { format, subject, notesOn }: DayChart): string {
  const day = dayAt(points[0].value[0]);
  const heading = subject ? [subject, formatDay(day)] : [formatDay(day)];
  const figures = points.flatMap(({ seriesType, seriesName, marker, value: [, figure] }) =>
    seriesType === 'line' && figure !== null
      ? `${marker}${asText(seriesName)}: ${format(figure)}`
      : [],
  );
  return [...heading.map(asText), ...figures, ...(notesOn?.(day) ?? []).map(asText)].join('\n');
}

/** The axes, legend and tooltip of a chart of `dayPoint`s. */
export function dayChart(chart: DayChart): EChartsOption {
  return {
    legend: { type: 'scroll' },
    tooltip: {
      trigger: 'axis',
      formatter: (points) => tooltipText(points as unknown as PointedAt[], chart),
    },
    xAxis: {
      type: 'time',
      minInterval: MS_PER_DAY,
      axisLabel: { formatter: { year: '{yyyy}', day: '{d} {MMM}' } },
    },
    yAxis: {
      type: 'value',
      scale: !chart.fromZero,
      splitNumber: 4,
      axisLabel: { formatter: (figure: number) => formatCompact(figure, 5) },
    },
  };
}
