// The choice under several of the investors' beliefs, side by side.
import { decimals, PERCENT } from '@domain/basics/table';
import type { Belief, ChoiceResult } from '@domain/lab/choice';
import type { Chart, Section, Table } from '../../reports/document';
import { line, plot, type Point, REFERENCE } from './parts';
import { type AmountFormat, inUnit } from './units';
import { said } from './words';

export const CHOICES = { reinsure: 'Reinsure', retain: 'Retain', securitise: 'Securitise' };
export const CHANCE_AXIS = 'The chance of the loss';

const nameOf = ({ beliefExponent }: Belief): string => `h = ${said(beliefExponent, 6)}`;

export function beliefSection(result: ChoiceResult, amount: AmountFormat): Section {
  return {
    title: 'Under other beliefs',
    note: 'The higher the exponent h, the riskier investors take insurers to be. Reinsurance does not depend on it.',
    blocks: [beliefTable(result, amount), subsidyChart(result, amount.unit), shareChart(result)],
  };
}

function beliefTable({ beliefs, reinsureBelow, own }: ChoiceResult, format: AmountFormat): Table {
  const ownColumns = [
    { key: 'choice', label: 'This insurer’s choice' },
    { key: 'wealth', label: 'Its wealth without the loss', format },
  ];
  return {
    kind: 'table',
    columns: [
      { key: 'h', label: 'Belief exponent h', format: decimals() },
      { key: 'forms', label: 'A pool forms' },
      { key: 'above', label: 'Securitise above', format: PERCENT },
      { key: 'premium', label: 'The pool’s premium', format },
      ...(own ? ownColumns : []),
    ],
    rows: beliefs.map(({ beliefExponent, securitiseAbove, poolPremium, own: chosen }) => ({
      h: beliefExponent,
      forms: securitiseAbove === null ? 'No' : 'Yes',
      above: securitiseAbove === null ? null : Math.max(securitiseAbove, reinsureBelow),
      premium: poolPremium,
      choice: chosen && CHOICES[chosen.choice],
      wealth: chosen?.wealthWithoutLoss,
    })),
  };
}

function subsidyChart({ beliefs, curve }: ChoiceResult, unit: string): Chart {
  const subsidies = beliefs.map((belief) => {
    const points = belief.curve.map(({ p, subsidy }): Point => [p, subsidy]);
    return line(nameOf(belief), points);
  });
  const avoided = curve.map(({ p, distressAvoided }): Point => [p, distressAvoided]);
  const series = [...subsidies, line('Distress avoided', avoided, REFERENCE)];
  return {
    kind: 'chart',
    title: 'The subsidy to the pool',
    note: 'An insurer securitises where the dashed line is above the subsidy.',
    option: plot(CHANCE_AXIS, inUnit('Subsidy', unit), series),
    axes: { x: 'percent' },
  };
}

function shareChart({ beliefs }: ChoiceResult): Chart {
  const series = beliefs.map((belief) => {
    const points = belief.curve.map(({ p }): Point => [p, p ** belief.beliefExponent]);
    return line(nameOf(belief), points);
  });
  return {
    kind: 'chart',
    title: 'What investors believe',
    note: 'The share of insurers that they take to have a lower chance of the loss.',
    option: plot(CHANCE_AXIS, 'Share of insurers', series),
    axes: { x: 'percent', y: 'percent' },
  };
}
