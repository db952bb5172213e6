import type { HeatmapSeriesOption, LineSeriesOption } from 'echarts';
import { formatCompact, formatCount, formatPercent } from '@domain/basics/format';
import { PERCENT } from '@domain/basics/table';
import { isBeyondError } from '@domain/lab/estimate';
import type { HeatMap, HeatMapAxis, Mix, MixResult } from '@domain/lab/mix/run';
import type { MixStudy } from '@domain/lab/mix/schema';
import type { Chart, Section, Table } from '../../reports/document';
import * as parts from './parts';
import { withError } from './parts';
import { type AmountFormat, amounts, amountsLike, inUnit, saidIn, unitOf } from './units';
import { errorClause, said, sentences } from './words';

const AXIS_NAMES: Record<HeatMapAxis, string> = {
  loading: 'Reinsurance loading',
  assetRatio: 'Reinsurer’s asset ratio',
  sigma: 'Loss volatility',
  frequency: 'Events a year',
};
const BOND_SIZE = 'Size of the bond';
const MOST_LABELLED_COLUMNS = 13;

export function mixReport(study: MixStudy, result: MixResult): Section[] {
  const [cheapest, next] = result.mixes.toSorted((a, b) => a.total - b.total);
  const unit = unitOf(study);
  const amount = amountsLike(cheapest.total, unit);
  const note = sentences(
    `± is one standard error, from ${formatCount(result.paths, 'path')} with seed ${result.seed}.`,
    `The total counts each unit of shortfall as ${said(study.shortfallWeight)}.`,
  );
  return [
    {
      title: 'The answer',
      blocks: [
        { kind: 'text', text: answerOf(study, cheapest, next) },
        { ...costTable(result.mixes, amount), note },
      ],
    },
    {
      title: 'The cost curve',
      blocks: [...costCharts(result.mixes, unit), ...assetRatioCharts(result, unit)],
    },
    {
      title: 'What moves the cheapest mix',
      note: `Each cell is a total cost, in ${unit}. The cheapest of each row is outlined, and dearer ones are shaded.`,
      blocks: [
        ...result.heatMaps.map((map) => heatMapChart(map, result.mixes, unit)),
        heatMapTable(result, amount),
      ],
    },
  ];
}

function answerOf(study: MixStudy, cheapest: Mix, next?: Mix): string {
  const { cover } = study;
  const unit = unitOf(study);
  const splitOf = ({ bondFace }: Mix): string => {
    if (bondFace === 0) return 'all reinsurance';
    if (bondFace === cover) return 'all bond';
    return `a bond of ${saidIn(unit, bondFace, 4)} under ${saidIn(unit, cover - bondFace, 4)} of reinsurance`;
  };
  const best = `The cheapest mix is ${splitOf(cheapest)}, at a total cost of ${saidIn(unit, cheapest.total)}.`;
  if (!next) return best;
  const isSure = isBeyondError(next.overCheapest, next.standardErrors.overCheapest);
  return `${best} The next, ${splitOf(next)}, costs ${saidIn(unit, next.overCheapest, 2)} more, ${errorClause(isSure)}.`;
}

function costTable(mixes: Mix[], amount: AmountFormat): Table {
  return {
    kind: 'table',
    columns: [
      { key: 'bondFace', label: 'Bond', format: amounts(amount.unit) },
      ...withError('reinsurancePremium', 'Reinsurance premium', amount),
      ...withError('bondPremium', 'Bond premium', amount),
      ...withError('shortfall', 'Shortfall', amount),
      ...withError('total', 'Total', amount),
      ...withError('overCheapest', 'Over the cheapest', amount),
      ...withError('insurerDefault', 'Insurer defaults', PERCENT),
    ],
    rows: mixes.map((mix) => ({ bondFace: mix.bondFace, ...parts.cellsOf(mix) })),
  };
}

function costCharts(mixes: Mix[], unit: string): Chart[] {
  const [size, cost] = [inUnit(BOND_SIZE, unit), inUnit('Cost', unit)];
  const lineOf = (name: string, figureOf: (mix: Mix) => number): LineSeriesOption => {
    const points = mixes.map((mix): parts.Point => [mix.bondFace, figureOf(mix)]);
    return parts.line(name, points, parts.DOTTED);
  };
  const total = lineOf('Total', (mix) => mix.total);
  const pieces = [
    lineOf('Reinsurance premium', (mix) => mix.reinsurancePremium),
    lineOf('Bond premium', (mix) => mix.bondPremium),
    lineOf('Shortfall', (mix) => mix.shortfall),
  ];
  return [
    {
      kind: 'chart',
      title: 'Total cost',
      option: parts.plot(size, cost, [total], { y: { scale: true } }),
    },
    { kind: 'chart', title: 'Its parts', option: parts.plot(size, cost, pieces) },
  ];
}

/** The curves again for each strength of the reinsurer, on the same paths. */
function assetRatioCharts({ heatMaps, mixes }: MixResult, unit: string): Chart[] {
  const rows = heatMaps.find(({ over }) => over === 'assetRatio')?.rows ?? [];
  const pointsOf = (figures: number[]): parts.Point[] =>
    mixes.map(({ bondFace }, column) => [bondFace, figures[column]]);
  const costs = rows.map(({ value, totals, cheapestBondFace }) => {
    const data = pointsOf(totals).map((point) => ({
      value: point,
      symbolSize: point[0] === cheapestBondFace ? 9 : 0,
    }));
    return parts.line(said(value, 4), [], { ...parts.DOTTED, data });
  });
  const defaults = rows.map(({ value, insurerDefaults }) =>
    parts.line(said(value, 4), pointsOf(insurerDefaults)),
  );
  const size = inUnit(BOND_SIZE, unit);
  return [
    {
      kind: 'chart',
      title: 'Total cost, by the reinsurer’s asset ratio',
      note: 'A line for each ratio of its assets to its liabilities. The dot is the cheapest mix.',
      option: parts.plot(size, inUnit('Cost', unit), costs, { y: { scale: true } }),
    },
    {
      kind: 'chart',
      title: 'The insurer’s default, by the reinsurer’s asset ratio',
      note: 'The chance that it cannot pay at the year’s end.',
      option: parts.plot(size, 'Chance', defaults),
      axes: { y: 'percent' },
    },
  ];
}

/** Three digits, with their trailing zeros so that a row lines up. */
function cellLabel(total: number): string {
  return total >= 0.01 && total < 999 ? total.toPrecision(3) : formatCompact(total, 3);
}

function heatMapChart({ over, rows }: HeatMap, mixes: Mix[], unit: string): Chart {
  const cells = rows.flatMap(({ totals, cheapestBondFace }, row) => {
    const [least, most] = [Math.min(...totals), Math.max(...totals)];
    return totals.map((total, column) => ({
      value: [column, row, total, most > least ? (total - least) / (most - least) : 0],
      label: { formatter: cellLabel(total) },
      ...(mixes[column].bondFace === cheapestBondFace && {
        itemStyle: { borderColor: parts.SHADES.orange, borderWidth: 2.5 },
      }),
    }));
  });
  const series: HeatmapSeriesOption = {
    type: 'heatmap',
    label: { show: mixes.length <= MOST_LABELLED_COLUMNS, color: '#1b2430', fontSize: 9 },
    data: cells,
  };
  const rowName = (value: number): string =>
    over === 'loading' ? formatPercent(value, 1) : said(value, 4);
  const color = ['rgba(61, 127, 224, 0.02)', 'rgba(61, 127, 224, 0.55)'];
  return {
    kind: 'chart',
    title: AXIS_NAMES[over],
    option: {
      grid: { top: 6 },
      xAxis: {
        type: 'category',
        data: mixes.map(({ bondFace }) => said(bondFace, 4)),
        ...parts.axisNamed(inUnit(BOND_SIZE, unit)),
      },
      yAxis: { type: 'category', data: rows.map(({ value }) => rowName(value)) },
      visualMap: { show: false, dimension: 3, min: 0, max: 1, inRange: { color } },
      series: [series],
    },
  };
}

function heatMapTable({ heatMaps, mixes }: MixResult, amount: AmountFormat): Table {
  const plain = { type: 'number' } as const;
  return {
    kind: 'table',
    title: 'Heat maps',
    only: 'sheet',
    columns: [
      { key: 'input', label: 'Input' },
      { key: 'value', label: 'Value', format: plain },
      { key: 'bondFace', label: 'Bond', format: amounts(amount.unit) },
      ...withError('total', 'Total', amount),
      { key: 'cheapest', label: 'Cheapest' },
    ],
    rows: heatMaps.flatMap(({ over, rows }) =>
      rows.flatMap((row) =>
        mixes.map(({ bondFace }, column) => ({
          input: AXIS_NAMES[over],
          value: row.value,
          bondFace,
          total: row.totals[column],
          totalError: row.standardErrors[column],
          cheapest: bondFace === row.cheapestBondFace ? 'Yes' : null,
        })),
      ),
    ),
  };
}
