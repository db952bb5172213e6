import type { CashFlowResult, CoverResult } from '@domain/lab/cash-flow/result';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { holdsPremium } from '@domain/lab/cash-flow/sweep';
import { isBeyondError } from '@domain/lab/estimate';
import { type Chart, type Format, PERCENT, type Section, type Table } from '../../reports/document';
import { indexAgainstLoss, tail } from './cash-flow-charts';
import { cellsOf, DOTTED, line, plot, type Point, REFERENCE, said, withError } from './parts';

type Swept = NonNullable<CashFlowResult['sweep']>;

const HEADERS = {
  steps: 'Steps',
  correlation: 'Correlation',
  trigger: 'First trigger',
  principal: 'Principal',
};

export function sweepSection(
  study: CashFlowStudy,
  result: CashFlowResult,
  sweep: Swept,
  formats: { price: Format; flow: Format },
): Section {
  const [first] = result.covers;
  const isHeld = holdsPremium(sweep);
  const extraChart = isHeld ? [premiumChart(sweep)] : [];
  const leastCorrelated = sweep.covers.toSorted(
    (a, b) => Math.abs(a.correlation ?? 1) - Math.abs(b.correlation ?? 1),
  );
  const scatter = sweep.over === 'correlation' ? indexAgainstLoss(leastCorrelated.slice(-3)) : [];
  return {
    title: `Sweep of ${sweep.over}: ${study.sweep?.cover}`,
    note: isHeld ? heldNote(sweep) : undefined,
    blocks: [
      sweepTable(sweep, first, formats),
      badYearChart(sweep, first),
      { ...tail(result, [first, ...sweep.covers]), title: 'The tail at each value' },
      ...extraChart,
      ...scatter,
    ],
  };
}

function heldNote({ covers, values }: Swept): string {
  const isUnderpriced = ({ fairPremium, premium, standardErrors }: CoverResult): boolean =>
    fairPremium > premium && isBeyondError(fairPremium - premium, standardErrors.fairPremium);
  const cheap = values
    .filter((_, index) => isUnderpriced(covers[index]))
    .map((one) => said(one, 4));
  const held = `The premium is held at ${said(covers[0].premium)}.`;
  if (cheap.length === 0) return held;
  return `${held} At ${cheap.join(', ')} that is below the fair premium, so the bond looks better than any that could be sold.`;
}

function sweepTable(sweep: Swept, first: CoverResult, formats: Record<string, Format>): Table {
  const { price, flow } = formats;
  const terms = holdsPremium(sweep)
    ? [
        ...withError('fairPremium', 'Fair premium', price),
        ...withError('pure', 'Fair pure spread', PERCENT),
        { key: 'paidLessLoading', header: 'Pure spread paid', format: PERCENT },
      ]
    : [...withError('premium', 'Premium', price), ...withError('trigger', 'First trigger', flow)];
  return {
    kind: 'table',
    columns: [
      { key: 'value', header: HEADERS[sweep.over], format: { type: 'number' } },
      ...terms,
      ...withError('chanceOfLoss', 'Chance of a loss', PERCENT),
      ...withError('quantile1', '1-in-100 year', flow),
      ...withError('worstMean1OverFirst', `Worst 1% against ${first.id}`, flow),
    ],
    rows: sweep.covers.map((cover, index) => ({
      value: sweep.values[index],
      trigger: cover.triggers?.[0],
      triggerError: cover.triggerError,
      ...cellsOf(cover),
      ...(cover.spreads && cellsOf(cover.spreads)),
    })),
  };
}

function along({ values, covers }: Swept, figureOf: (cover: CoverResult) => number): Point[] {
  const points = values.map((value, index): Point => [value, figureOf(covers[index])]);
  return points.sort(([a], [b]) => a - b);
}

function badYearChart(sweep: Swept, first: CoverResult): Chart {
  const ofBond = along(sweep, (cover) => cover.quantile1);
  const ofFirst = along(sweep, () => first.quantile1);
  const series = [line('The bond', ofBond, DOTTED), line(first.id, ofFirst, REFERENCE)];
  return {
    kind: 'chart',
    title: 'The 1-in-100 year',
    note: 'Its cash flow. Higher is better.',
    option: plot(HEADERS[sweep.over], series, { x: { scale: true }, y: { scale: true } }),
  };
}

function premiumChart(sweep: Swept): Chart {
  const fair = along(sweep, (cover) => cover.fairPremium);
  const paid = along(sweep, (cover) => cover.premium);
  const series = [line('Fair premium', fair, DOTTED), line('Premium paid', paid, REFERENCE)];
  return {
    kind: 'chart',
    title: 'The fair premium and the one paid',
    option: plot(HEADERS[sweep.over], series, { x: { scale: true } }),
  };
}
