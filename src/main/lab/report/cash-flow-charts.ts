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
  UPRIGHT_GAP,
} from './parts';
import { inUnit, saidIn } from './units';

const TAIL_SHOWN = 0.1;
/** Finer bands than these would be mostly noise in the tail. */
const MOST_BANDS = 32;
const FLOW_AXIS = 'The year’s cash flow';

/** A line for each cover, in one order so that each keeps its colour, and one for no cover. */
function linesOf(
  { noCover }: CashFlowResult,
  covers: CoverResult[],
  pointsOf: (drawing: Drawing) => Point[],
): LineSeriesOption[] {
  const lines = covers.map((cover) => line(cover.id, pointsOf(cover)));
  return [...lines, line('No cover', pointsOf(noCover), REFERENCE)];
}

/** Most years are quiet, so on an even scale they make one spike and hide the rest. */
export function distribution(result: CashFlowResult, unit: string): Chart {
  const { from, width, count } = result.flowBins;
  const binsPerBand = [1, 2, 4].find((bins) => count / bins <= MOST_BANDS) ?? 8;
  const band = binsPerBand * width;
  const firstBin = Math.round(from / width);
  const series = linesOf(result, result.covers, ({ distribution: shares }) => {
    // Counted from 0, so that no band mixes gains with losses.
    const bands = new Map<number, number>();
    for (const [bin, share] of shares.slice(1, -1).entries()) {
      const place = Math.floor((firstBin + bin) / binsPerBand);
      bands.set(place, (bands.get(place) ?? 0) + share);
    }
    // The lowest band is left out if the bins hold only a part of it.
    const whole = [...bands].filter(([place]) => place * binsPerBand >= firstBin);
    return whole.flatMap(([place, share]): Point[] => [
      [place * band, share || null],
      [(place + 1) * band, share || null],
    ]);
  });
  return {
    kind: 'chart',
    title: 'Distribution of cash flow',
    note: `The share of years in each band of ${saidIn(unit, band)}, on a log scale. The rarest years at each end are left out.`,
    option: plot(inUnit(FLOW_AXIS, unit), 'Share of years', series, {
      x: { scale: true },
      y: { type: 'log' },
    }),
    axes: { y: 'percent' },
  };
}

export function tail(result: CashFlowResult, covers: CoverResult[], unit: string): Chart {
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
    option: plot(inUnit(FLOW_AXIS, unit), 'Chance', series, {
      x: { scale: true },
      y: { max: TAIL_SHOWN },
    }),
    axes: { y: 'percent' },
  };
}

function againstLoss(
  result: CashFlowResult,
  series: LineSeriesOption[],
  { name, unit, reach }: { name: string; unit: string; reach?: number },
): Chart {
  const { width, count } = result.lossBins;
  const steps = result.lossRates.flatMap((rate, bin): Point[] => [
    [bin * width, rate || null],
    [(bin + 1) * width, rate || null],
  ]);
  const x = { min: 0, max: reach ?? width * count };
  const option = plot(inUnit('The size of one loss', unit), inUnit(name, unit), series, { x });
  const index = result.covers.some(({ industry }) => industry)
    ? '. A bond on an industry table is drawn at its mean payout for such events'
    : ', whose index equals its loss';
  const hasEvents = result.lossRates.some((rate) => rate > 0);
  const backdropAxis = { type: 'log', name: 'Events a year' } as const;
  return {
    kind: 'chart',
    title: `${name} against loss`,
    note: `For a year with one event${index}. Shaded: events of that size.`,
    option: hasEvents ? overBackdrop(option, line('Events', steps), backdropAxis) : option,
  };
}

/** Each cover is used up where its own points end, so its line runs level to the longest's. */
function payoutLines(covers: CoverResult[]): { series: LineSeriesOption[]; reach: number } {
  const reach = Math.max(...covers.flatMap(({ oneLoss }) => oneLoss.map(({ loss }) => loss)));
  const series = covers.map(({ id, oneLoss }) => {
    const points = oneLoss.map(({ loss, payout }): Point => [loss, payout]);
    return line(id, [...points, [reach, oneLoss[oneLoss.length - 1].payout]]);
  });
  return { series, reach };
}

export function payoutAgainstLoss(
  result: CashFlowResult,
  covers: CoverResult[],
  unit: string,
): Chart {
  const { series, reach } = payoutLines(covers);
  return againstLoss(result, series, { name: 'Payout', unit, reach });
}

/** Bonds that differ only in their index have the same steps, but not the same payout for a loss. */
export function meanPayoutAgainstLoss(
  result: CashFlowResult,
  covers: CoverResult[],
  unit: string,
): Chart {
  const { series, reach } = payoutLines(covers);
  const means = series.map((own, index) => ({
    ...own,
    data: covers[index].meanPayouts ?? own.data,
  }));
  return {
    ...againstLoss(result, means, { name: 'Mean payout', unit, reach }),
    note: 'For a year with one event, over all the indices that such a loss may have. Shaded: events of that size.',
  };
}

export function cashFlowAgainstLoss(result: CashFlowResult, unit: string): Chart {
  const series = linesOf(result, result.covers, ({ oneLoss }) =>
    oneLoss.map(({ loss, cashFlow }) => [loss, cashFlow]),
  );
  return againstLoss(result, series, { name: 'Cash flow', unit });
}

export function indexAgainstLoss(covers: CoverResult[], unit: string): Chart[] {
  // Every cover has a series, drawn or not, so that each keeps its colour.
  const series = covers.map((cover) =>
    scatterOf(cover, !cover.industry, ([loss, index]) => loss > 0 && index > 0),
  );
  const drawn = covers.filter((_, index) => series[index].data?.length);
  const isOwnLoss = drawn.every(({ correlation }) => correlation === 1);
  if (drawn.length === 0 || (isOwnLoss && covers.some(({ industry }) => industry))) return [];
  return [
    {
      kind: 'chart',
      title: 'Index against loss',
      note: isOwnLoss
        ? 'Some large events. Each index here is the loss itself: lower a bond’s correlation to see them part.'
        : 'Only events whose loss or index is large. A loss is not paid if its index is below every dashed trigger.',
      option: {
        ...legendOf(series.filter(({ data }) => data?.length)),
        xAxis: { type: 'log', ...axisNamed(inUnit('The loss', unit)), axisLine: { onZero: false } },
        yAxis: {
          type: 'log',
          ...axisNamed(inUnit('The index', unit), UPRIGHT_GAP),
          axisLine: { onZero: false },
        },
        series,
      },
    },
  ];
}

/** The claims are on an even scale, to show the events that trigger a bond and cost the fund nothing. */
export function industryAgainstLoss(covers: CoverResult[], unit: string): Chart[] {
  return covers.flatMap((bond): Chart[] => {
    if (!bond.industry) return [];
    const series = covers.map((cover) =>
      scatterOf(cover, cover === bond, ([, index]) => index > 0),
    );
    const option = plot(inUnit('The fund’s claims', unit), 'The industry’s loss', series, {
      y: { type: 'log' },
    });
    const title = `${bond.id}: the loss on ${bond.industry} against the fund’s`;
    const note =
      'Some large events. The bond pays on those above a dashed trigger, whatever they cost the fund.';
    return [{ kind: 'chart', title, note, option: { ...option, ...legendOf([]), tooltip: {} } }];
  });
}

function scatterOf(
  cover: CoverResult,
  isDrawn: boolean,
  isOnScale: (point: [number, number]) => boolean,
): ScatterSeriesOption {
  const { id } = cover;
  const { indexSample = [], triggers = [] }: Partial<CoverResult> = isDrawn ? cover : {};
  return {
    type: 'scatter',
    name: id,
    data: indexSample.filter(isOnScale),
    symbolSize: 5,
    itemStyle: { opacity: 0.55 },
    markLine: {
      symbol: 'none',
      silent: true,
      label: { show: false },
      data: triggers.filter((trigger) => trigger > 0).map((yAxis) => ({ yAxis })),
    },
  };
}
