import drawSvg from '@pdfmake/svg-to-pdfkit';
import { type EChartsOption, init } from 'echarts';
import { formatCompact } from '@domain/basics/format';
import type { AxisStyle, Chart } from '../../document';
import { PALETTE } from '../palette';
import { BASE_FONT } from './fonts';
import type { Box } from './layout';
import type { Typesetter } from './text';

const DEFAULT_HEIGHT = 190;
/** A plain space at the end of a run would be trimmed. */
const NO_BREAK_SPACE = '\u00a0';
const TEXT = { fontFamily: BASE_FONT, fontSize: 8, color: PALETTE.muted };

const AXIS = {
  axisLabel: TEXT,
  nameTextStyle: TEXT,
  axisLine: { lineStyle: { color: PALETTE.muted, width: 0.5 } },
  axisTick: { lineStyle: { color: PALETTE.muted, width: 0.5 } },
  splitLine: { lineStyle: { color: PALETTE.rule, width: 0.5 } },
};

const THEME = {
  color: PALETTE.series,
  textStyle: TEXT,
  grid: { left: 4, right: 16, top: 26, bottom: 4 },
  legend: { top: 0, left: 0, bottom: 'auto', textStyle: TEXT, itemWidth: 14, itemHeight: 7 },
  visualMap: { textStyle: TEXT },
  line: { lineStyle: { width: 1.25 }, label: TEXT },
  bar: { label: TEXT },
  categoryAxis: AXIS,
  valueAxis: AXIS,
  logAxis: AXIS,
  timeAxis: AXIS,
};

const AXIS_LABELS: Record<AxisStyle, (value: number) => string> = {
  compact: (value) => formatCompact(value, 6),
  percent: (value) => `${formatCompact(value * 100)}%`,
};

export function chartBox(chart: Chart, width: number, typesetter: Typesetter): Box {
  const height = chart.height ?? DEFAULT_HEIGHT;
  const svg = withFonts(svgOf(chart, width, height), typesetter);
  const fontCallback = (family: string): string => typesetter.fontNamed(family).name;
  const options = { width, height, assumePt: true, fontCallback };
  return { height, draw: (x, y) => drawSvg(typesetter.pdf, svg, x, y, options) };
}

function svgOf(chart: Chart, width: number, height: number): string {
  const drawing = init(null, THEME, { renderer: 'svg', ssr: true, width, height });
  try {
    drawing.setOption({
      ...chart.option,
      xAxis: labelled(chart.option.xAxis, chart.axes?.x),
      yAxis: labelled(chart.option.yAxis, chart.axes?.y),
      animation: false,
      useUTC: true,
    });
    return drawing.renderToSVGString();
  } finally {
    drawing.dispose();
  }
}

type Axes = EChartsOption['xAxis'] | EChartsOption['yAxis'];

function labelled(axes: Axes, style: AxisStyle = 'compact'): object[] | undefined {
  if (!axes) return undefined;
  return [axes].flat().map((axis) => {
    if (axis.type !== 'value' && axis.type !== 'log') return axis;
    return { ...axis, axisLabel: { formatter: AXIS_LABELS[style], ...axis.axisLabel } };
  });
}

/** ECharts has escaped the text, and its entities are ASCII, so no run ends inside one. */
function withFonts(svg: string, typesetter: Typesetter): string {
  return svg.replace(/(<text\b[^>]*>)([^<]*)/g, (_, tag: string, text: string) => {
    const spans = typesetter
      .runs(text.replaceAll(' ', NO_BREAK_SPACE))
      .map((run) => `<tspan font-family="${run.font.name}">${run.text}</tspan>`);
    return tag + spans.join('');
  });
}
