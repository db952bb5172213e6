import type { LineSeriesOption } from 'echarts';
import { formatPercent } from '@domain/basics/format';
import type { ChoicePoint, ChoiceResult, ChoiceStudy, OwnChoice } from '@domain/lab/choice';
import {
  type Block,
  type Chart,
  type Format,
  PERCENT,
  type Section,
  type Table,
} from '../../reports/document';
import { amountsLike, line, overBackdrop, plot, type Point, said, SHADES, unitNote } from './parts';

interface Region {
  choice: string;
  from: number;
  to: number;
  shade: string;
}

const CHOICES: Record<OwnChoice['choice'], string> = {
  reinsure: 'Reinsure',
  retain: 'Retain',
  securitise: 'Securitise',
};

export function choiceReport(study: ChoiceStudy, result: ChoiceResult): Section[] {
  const amount = amountsLike(study.claim);
  const regions = regionsOf(result);
  const table: Table = {
    kind: 'table',
    note: unitNote(study),
    columns: [
      { key: 'choice', header: 'Choice' },
      { key: 'from', header: 'Chance of the loss from', format: PERCENT },
      { key: 'to', header: 'Up to', format: PERCENT },
    ],
    rows: regions.map(({ choice, from, to }) => ({ choice, from, to })),
  };
  return [
    { title: 'The answer', blocks: [{ kind: 'text', text: answerOf(result) }, table] },
    {
      title: 'The regions',
      note: 'The grey area is the density of investors’ belief, on the right-hand scale.',
      blocks: panels(study, result, regions),
    },
    { title: 'Cases', blocks: [...ownCase(result, amount), ...twoTypes(result, amount)] },
  ];
}

/** Reinsurance wins where it overlaps the pool. */
function regionsOf({ reinsureBelow, securitiseAbove }: ChoiceResult): Region[] {
  const retainFrom = Math.max(reinsureBelow, 0);
  const retainTo = Math.max(securitiseAbove ?? 1, retainFrom);
  const regions = [
    { choice: CHOICES.reinsure, from: 0, to: retainFrom, shade: `${SHADES.blue}26` },
    { choice: CHOICES.retain, from: retainFrom, to: retainTo, shade: '#00000000' },
    { choice: CHOICES.securitise, from: retainTo, to: 1, shade: `${SHADES.orange}26` },
  ];
  return regions.filter(({ from, to }) => to > from);
}

function answerOf({ reinsureBelow, securitiseAbove, poolPremium, own }: ChoiceResult): string {
  const reinsuring =
    reinsureBelow > 0
      ? `An insurer reinsures if its chance of the loss is below ${formatPercent(reinsureBelow, 1)}.`
      : 'At this markup no insurer reinsures.';
  const pooling =
    securitiseAbove === null || poolPremium === null
      ? 'No pool forms: for every insurer, the subsidy to worse risks outweighs the distress avoided.'
      : `Above ${formatPercent(Math.max(securitiseAbove, reinsureBelow), 1)} it securitises, for the pool’s premium of ${said(poolPremium, 4)}.`;
  const chosen = own ? ` At ${formatPercent(own.p, 1)}, it should ${own.choice}.` : '';
  return `${reinsuring} ${pooling}${chosen}`;
}

function panels(study: ChoiceStudy, { curve }: ChoiceResult, regions: Region[]): Chart[] {
  const markArea: LineSeriesOption['markArea'] = {
    silent: true,
    label: { position: 'insideTop' },
    data: regions.map(({ choice, from, to, shade }) => [
      { name: choice, xAxis: from, itemStyle: { color: shade } },
      { xAxis: to },
    ]),
  };
  const lineOf = (name: string, key: keyof ChoicePoint): LineSeriesOption => {
    const points = curve.map((point): Point => [point.p, point[key]]);
    return line(name, points);
  };
  const panel = (title: string, series: LineSeriesOption[], max?: number): Chart => {
    const shaded = [{ ...series[0], markArea }, series[1]];
    const option = plot('The chance of the loss', shaded, { x: { min: 0, max: 1 }, y: { max } });
    const belief = lineOf('Belief', 'beliefDensity');
    return {
      kind: 'chart',
      title,
      option: overBackdrop(option, belief, 'value'),
      axes: { x: 'percent' },
    };
  };
  return [
    panel(
      'Reinsure or retain',
      [lineOf('Reinsurance premium', 'reinsuranceCost'), lineOf('Expected claim', 'retentionCost')],
      study.claim,
    ),
    panel('Securitise or retain', [
      lineOf('Subsidy to the pool', 'subsidy'),
      lineOf('Distress avoided', 'distressAvoided'),
    ]),
  ];
}

function ownCase({ own }: ChoiceResult, format: Format): Block[] {
  if (!own) return [];
  const items = [
    { label: 'Choice', value: CHOICES[own.choice] },
    { label: 'Premium', value: own.premium, format },
    { label: 'Payout', value: own.payout, format },
    { label: 'Wealth without the loss', value: own.wealthWithoutLoss, format },
    { label: 'Wealth with the loss', value: own.wealthWithLoss, format },
  ];
  return [{ kind: 'details', title: `At a chance of ${formatPercent(own.p, 1)}`, items }];
}

function twoTypes({ twoTypes: pool }: ChoiceResult, format: Format): Block[] {
  if (!pool) return [];
  const items = [
    { label: 'The low risk joins the pool', value: pool.lowRiskJoins ? 'Yes' : 'No' },
    { label: 'The pool’s chance of the loss', value: pool.meanChance, format: PERCENT },
    { label: 'The pool’s premium', value: pool.poolPremium, format },
    { label: 'The low risk’s subsidy', value: pool.subsidy, format },
  ];
  return [{ kind: 'details', title: 'With two types of insurer', items }];
}
