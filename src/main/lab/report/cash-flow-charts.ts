import type { LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { CashFlowResult, CoverResult, Drawing } from '@domain/lab/cash-flow/result';
import type { Chart } from '../../reports/document';
import {
  axisNamed,
  legendOf,
  line,
  overBackdrop,
  plot,
  type Point,
  REFERENCE,
  said,
} from './parts';

const TAIL_SHOWN = 0.1;

/** A line for each cover, in one order so that each keeps its colour, and one for no cover. */
function linesOf(
  { noCover }: CashFlowResult,
  covers: CoverResult[],
  pointsOf: (drawing: Drawing) => Point[],
): LineSeriesOption[] {
  const lines = covers.map((cover) => line(cover.id, pointsOf(cover)));
  return [...lines, line('No cover', pointsOf(noCover), REFERENCE)];
}

export function distribution(result: CashFlowResult): Chart {
  const { from, width } = result.flowBins;
  const series = linesOf(result, result.covers, ({ distribution: shares }) =>
    shares.slice(1, -1).map((share, bin) => [from + (bin + 0.5) * width, share]),
  );
  return {
    kind: 'chart',
    title: 'Distribution of cash flow',
    note: `The share of years in each band of ${said(width)}.`,
    option: plot('The year’s cash flow', series),
    axes: { y: 'percent' },
  };
}

export function tail(result: CashFlowResult, covers: CoverResult[]): Chart {
  const { from, width } = result.flowBins;
  const series = linesOf(result, covers, ({ distribution: shares }) => {
    let worse = 0;
    const points = shares.slice(0, -1).map((share, edge): [number, number] => {
      worse += share;
      return [from + edge * width, worse];
    });
    // One point past the top of the chart, so that the line reaches it.
    return points.filter((_, edge) => edge === 0 || points[edge - 1][1] < TAIL_SHOWN);
  });
  return {
    kind: 'chart',
    title: 'The tail, enlarged',
    note: 'The chance of a worse year. Lower is better.',
    option: plot('The year’s cash flow', series, { x: { scale: true }, y: { max: TAIL_SHOWN } }),
    axes: { y: 'percent' },
  };
}

function againstLoss(result: CashFlowResult, title: string, series: LineSeriesOption[]): Chart {
  const { width, count } = result.lossBins;
  const steps = result.lossRates.flatMap((rate, bin): Point[] => [
    [bin * width, rate || null],
    [(bin + 1) * width, rate || null],
  ]);
  const option = plot('The size of one loss', series, { x: { min: 0, max: width * count } });
  const hasEvents = result.lossRates.some((rate) => rate > 0);
  return {
    kind: 'chart',
    title,
    note: 'For a year with one event. Shaded: events a year of that size, on the right-hand scale.',
    option: hasEvents ? overBackdrop(option, line('Events', steps), 'log') : option,
  };
}

export function payoutAgainstLoss(result: CashFlowResult): Chart {
  const series = linesOf(result, result.covers, ({ oneLoss }) =>
    oneLoss.map(({ loss, payout }) => [loss, payout]),
  );
  return againstLoss(result, 'Payout against loss', series.slice(0, -1));
}

export function cashFlowAgainstLoss(result: CashFlowResult): Chart {
  const series = linesOf(result, result.covers, ({ oneLoss }) =>
    oneLoss.map(({ loss, cashFlow }) => [loss, cashFlow]),
  );
  return againstLoss(result, 'Cash flow against loss', series);
}

export function indexAgainstLoss(covers: CoverResult[]): Chart[] {
  const series = covers.map(scatterOf);
  const drawn = covers.filter((_, index) => series[index].data?.length);
  if (drawn.length === 0) return [];
  const isOwnLoss = drawn.every(({ correlation }) => correlation === 1);
  return [
    {
      kind: 'chart',
      title: 'Index against loss',
      note: isOwnLoss
        ? 'Some large events. Each index here is the loss itself: lower a bond’s correlation to see them part.'
        : 'Some large events. A loss whose index is below the dashed trigger is not paid.',
      option: {
        ...legendOf(series.filter(({ data }) => data?.length)),
        xAxis: { type: 'log', ...axisNamed('The loss'), axisLine: { onZero: false } },
        yAxis: { type: 'log', ...axisNamed('The index', 36), axisLine: { onZero: false } },
        series,
      },
    },
  ];
}

function scatterOf({ id, indexSample = [], triggers = [] }: CoverResult): ScatterSeriesOption {
  return {
    type: 'scatter',
    name: id,
    data: indexSample.filter(([loss, index]) => loss > 0 && index > 0),
    symbolSize: 5,
    itemStyle: { opacity: 0.55 },
    markLine: {
      symbol: 'none',
      silent: true,
      label: { show: false },
      data: triggers[0] > 0 ? [{ yAxis: triggers[0] }] : [],
    },
  };
}
