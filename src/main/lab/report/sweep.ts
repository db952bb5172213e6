import { decimals, PERCENT } from '@domain/basics/table';
import type { CashFlowResult, CoverResult } from '@domain/lab/cash-flow/result';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { holdsPremium } from '@domain/lab/cash-flow/sweep';
import { isBeyondError } from '@domain/lab/estimate';
import type { Chart, Section, Table } from '../../reports/document';
import * as charts from './cash-flow-charts';
import { cellsOf, DOTTED, line, plot, type Point, REFERENCE, withError } from './parts';
import { type AmountFormat, amounts, inUnit, saidIn } from './units';
import { said } from './words';

type Swept = NonNullable<CashFlowResult['sweep']>;
type Formats = Record<'price' | 'flow', AmountFormat>;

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
  formats: Formats,
): Section {
  const [first] = result.covers;
  const isHeld = holdsPremium(sweep);
  const { unit } = formats.price;
  const isOfIndex = sweep.over === 'correlation';
  const payouts = isOfIndex ? charts.meanPayoutAgainstLoss : charts.payoutAgainstLoss;
  const covers = [first, ...sweep.covers];
  return {
    title: `Sweep of ${sweep.over}: ${study.sweep?.cover}`,
    note: isHeld ? heldNote(sweep, unit) : undefined,
    blocks: [
      sweepTable(sweep, first, formats),
      { ...payouts(result, covers, unit), title: 'The payout at each value' },
      { ...charts.tail(result, covers, unit), title: 'The tail at each value' },
      badYearChart(sweep, first, unit),
      ...(isHeld ? [premiumChart(sweep, unit)] : []),
      ...(isOfIndex ? scatters(sweep, unit) : []),
    ],
  };
}

function heldNote({ covers, values }: Swept, unit: string): string {
  const isUnderpriced = ({ fairPremium, premium, standardErrors }: CoverResult): boolean =>
    fairPremium > premium && isBeyondError(fairPremium - premium, standardErrors.fairPremium);
  const cheap = values
    .filter((_, index) => isUnderpriced(covers[index]))
    .map((one) => saidIn(unit, one, 4));
  const held = `The premium is held at ${saidIn(unit, covers[0].premium)}.`;
  if (cheap.length === 0) return held;
  return `${held} At ${new Intl.ListFormat('en-GB').format(cheap)} that is below the fair premium, so the bond looks better than any that could be sold.`;
}

function sweepTable(sweep: Swept, first: CoverResult, formats: Formats): Table {
  const { price, flow } = formats;
  const terms = holdsPremium(sweep)
    ? [
        ...withError('fairPremium', 'Fair premium', price),
        ...withError('pure', 'Fair pure spread', PERCENT),
        { key: 'paidLessLoading', label: 'Pure spread paid', format: PERCENT },
      ]
    : [...withError('premium', 'Premium', price), ...withError('trigger', 'First trigger', flow)];
  return {
    kind: 'table',
    columns: [
      {
        key: 'value',
        label: HEADERS[sweep.over],
        format: holdsPremium(sweep) ? amounts(price.unit) : decimals(),
      },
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

/** A panel for each index that is not the loss itself, since their points would hide one another. */
function scatters({ covers, values }: Swept, unit: string): Chart[] {
  return covers.flatMap((cover, index) => {
    if (cover.correlation === 1) return [];
    const title = `Index against loss, at a correlation of ${said(values[index], 6)}`;
    return charts.indexAgainstLoss([cover], unit).map((chart) => ({ ...chart, title }));
  });
}

function axisOf(sweep: Swept, unit: string): string {
  return holdsPremium(sweep) ? inUnit(HEADERS[sweep.over], unit) : HEADERS[sweep.over];
}

function along({ values, covers }: Swept, figureOf: (cover: CoverResult) => number): Point[] {
  const points = values.map((value, index): Point => [value, figureOf(covers[index])]);
  return points.sort(([a], [b]) => a - b);
}

function badYearChart(sweep: Swept, first: CoverResult, unit: string): Chart {
  const ofBond = along(sweep, (cover) => cover.quantile1);
  const ofFirst = along(sweep, () => first.quantile1);
  const series = [line('The bond', ofBond, DOTTED), line(first.id, ofFirst, REFERENCE)];
  return {
    kind: 'chart',
    title: 'The 1-in-100 year',
    note: 'Its cash flow. Higher is better.',
    option: plot(axisOf(sweep, unit), inUnit('Cash flow', unit), series, {
      x: { scale: true },
      y: { scale: true },
    }),
  };
}

function premiumChart(sweep: Swept, unit: string): Chart {
  const fair = along(sweep, (cover) => cover.fairPremium);
  const paid = along(sweep, (cover) => cover.premium);
  const series = [line('Fair premium', fair, DOTTED), line('Premium paid', paid, REFERENCE)];
  return {
    kind: 'chart',
    title: 'The fair premium and the one paid',
    option: plot(axisOf(sweep, unit), inUnit('Premium', unit), series, { x: { scale: true } }),
  };
}
