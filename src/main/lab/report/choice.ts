import type { LineSeriesOption } from 'echarts';
import { formatPercent } from '@domain/basics/format';
import { type Format, PERCENT } from '@domain/basics/table';
import type { ChoicePoint, ChoiceResult, ChoiceStudy } from '@domain/lab/choice';
import type { Block, Chart, Section, Table } from '../../reports/document';
import { beliefSection, CHANCE_AXIS, CHOICES } from './beliefs';
import { line, overBackdrop, plot, type Point, SHADES } from './parts';
import { amountsLike, inUnit, saidIn, unitOf } from './units';

interface Region {
  choice: string;
  from: number;
  to: number;
  shade?: string;
}

export function choiceReport(study: ChoiceStudy, result: ChoiceResult): Section[] {
  const unit = unitOf(study);
  const amount = amountsLike(study.claim, unit);
  const regions = regionsOf(result);
  const table: Table = {
    kind: 'table',
    columns: [
      { key: 'choice', label: 'Choice' },
      { key: 'from', label: 'Chance of the loss from', format: PERCENT },
      { key: 'to', label: 'Up to', format: PERCENT },
    ],
    rows: regions.map(({ choice, from, to }) => ({ choice, from, to })),
  };
  return [
    { title: 'The answer', blocks: [{ kind: 'text', text: answerOf(result, unit) }, table] },
    {
      title: 'The regions',
      note: 'The grey area is the density of investors’ belief, on the right-hand scale.',
      blocks: panels(result, regions, unit),
    },
    { title: 'Cases', blocks: [...ownCase(result, amount), ...twoTypes(result, amount)] },
    beliefSection(result, amount),
  ];
}

/** Reinsurance wins where it overlaps the pool. */
function regionsOf({ reinsureBelow, securitiseAbove }: ChoiceResult): Region[] {
  const retainFrom = Math.max(reinsureBelow, 0);
  const retainTo = Math.max(securitiseAbove ?? 1, retainFrom);
  const regions = [
    { choice: CHOICES.reinsure, from: 0, to: retainFrom, shade: SHADES.blue },
    { choice: CHOICES.retain, from: retainFrom, to: retainTo },
    { choice: CHOICES.securitise, from: retainTo, to: 1, shade: SHADES.orange },
  ];
  return regions.filter(({ from, to }) => to > from);
}

function answerOf(
  { reinsureBelow, securitiseAbove, poolPremium, own }: ChoiceResult,
  unit: string,
): string {
  const reinsuring =
    reinsureBelow > 0
      ? `An insurer reinsures if its chance of the loss is below ${formatPercent(reinsureBelow, 1)}.`
      : 'At this markup no insurer reinsures.';
  const pooling =
    securitiseAbove === null || poolPremium === null
      ? 'No pool forms: for every insurer, the subsidy to worse risks outweighs the distress avoided.'
      : `Above ${formatPercent(Math.max(securitiseAbove, reinsureBelow), 1)} it securitises, for the pool’s premium of ${saidIn(unit, poolPremium, 4)}.`;
  if (!own) return `${reinsuring} ${pooling}`;
  const advice =
    own.wealthWithoutLoss < 0
      ? `the model has it ${own.choice}, but the premium would leave its wealth at ${saidIn(unit, own.wealthWithoutLoss, 4)}`
      : `it should ${own.choice}`;
  return `${reinsuring} ${pooling} At ${formatPercent(own.p, 1)}, ${advice}.`;
}

function panels({ curve, reinsureBelow }: ChoiceResult, regions: Region[], unit: string): Chart[] {
  const panel = (
    title: string,
    names: Partial<Record<keyof ChoicePoint, string>>,
    max = 1,
  ): Chart => {
    const shown = curve.filter(({ p }) => p <= max);
    const lineOf = (key: string, name: string): LineSeriesOption =>
      line(
        name,
        shown.map((point): Point => [point.p, point[key as keyof ChoicePoint]]),
      );
    const [first, second] = Object.entries(names).map(([key, name]) => lineOf(key, name));
    const series = [{ ...first, markArea: shading(regions, max) }, second];
    const option = plot(CHANCE_AXIS, inUnit('Cost', unit), series, { x: { min: 0, max } });
    const overBelief = overBackdrop(option, lineOf('beliefDensity', 'Belief'), {
      type: 'value',
      name: 'Density',
    });
    return { kind: 'chart', title, option: overBelief, axes: { x: 'percent' } };
  };
  // The premium soars as the loss grows certain, so this panel stops soon after the lines cross.
  const reach = Math.min(Math.ceil(10 * (Math.max(reinsureBelow, 0) + 0.15)) / 10, 1);
  return [
    panel(
      'Reinsure or retain',
      { reinsuranceCost: 'Reinsurance premium', retentionCost: 'Expected claim' },
      reach,
    ),
    panel('Securitise or retain', {
      subsidy: 'Subsidy to the pool',
      distressAvoided: 'Distress avoided',
    }),
  ];
}

function shading(regions: Region[], reach: number): LineSeriesOption['markArea'] {
  return {
    silent: true,
    label: { position: 'insideTop', opacity: 1, color: SHADES.grey, textBorderWidth: 0 },
    data: regions
      .filter(({ from }) => from < reach)
      .map(({ choice, from, to, shade }) => [
        { name: choice, xAxis: from, itemStyle: { color: shade ?? 'transparent', opacity: 0.15 } },
        { xAxis: Math.min(to, reach) },
      ]),
  };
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
