// One line's page of a plan's paper.
import { groupBy } from '@domain/basics/collections';
import { formatDay, formatRate } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { DAY, money, PERCENT, WHOLE } from '@domain/basics/table';
import type { BasisRisk } from '@domain/portfolio/basis-risk';
import type { DealMarks } from '@domain/what-if/deal-marks';
import type { DealFigure, PricedDeal } from '@domain/what-if/deal-sheet';
import type { Block, Section, Table } from '../document';

export const paragraph = (text: string, title?: string): Block => ({ kind: 'text', title, text });

export function dealSection(deal: PricedDeal, base: Currency): Section {
  const { name, risk, marks, basisRisk, figures } = deal;
  return {
    title: `${name}, at ${formatRate(deal.share)}`,
    note: `${deal.kind}. ${deal.terms}`,
    startsPage: true,
    blocks: [
      paragraph([risk.summary, deal.verdict, risk.assumption?.text].join(' ')),
      ...deal.cautions.map((text) => paragraph(`Warning: ${text}`)),
      ...figureTables(figures),
      ...(marks ? marksBlocks(name, marks) : []),
      ...(basisRisk ? basisBlocks(name, basisRisk, base) : []),
    ],
  };
}

function figureTables(figures: DealFigure[]): Table[] {
  return [...groupBy(figures, ({ section }) => section)].map(([section, some]) => ({
    ...{ kind: 'table', only: 'page', isHalf: true },
    columns: [
      { key: 'label', label: section },
      { key: 'text', label: '', readsAsFigure: true },
    ],
    rows: some.map(({ label, text }) => ({ label, text })),
  }));
}

function marksBlocks(name: string, { currency, loss, points }: DealMarks): Block[] {
  const note = `In ${currency}. The loss is ${loss.label} on ${formatDay(loss.date)}.`;
  const lineOf = (label: string, key: 'value' | 'afterLoss') => ({
    type: 'line' as const,
    name: label,
    showSymbol: false,
    data: points.map((point) => point[key] && Number(point[key])),
  });
  const option = {
    legend: {},
    xAxis: { type: 'category' as const, data: points.map(({ date }) => formatDay(date)) },
    yAxis: { type: 'value' as const, splitNumber: 4 },
    series: [lineOf('With no loss', 'value'), lineOf('After the loss', 'afterLoss')],
  };
  const columns = [
    { key: 'date', label: 'Date', format: DAY },
    { key: 'value', label: 'With no loss', format: money(currency) },
    { key: 'afterLoss', label: 'After the loss', format: money(currency) },
  ];
  return [
    { kind: 'chart', title: 'Its marks through the term', note, option, height: 130, isHalf: true },
    { kind: 'table', only: 'sheet', title: `Marks, ${name}`, note, columns, rows: points },
  ];
}

function basisBlocks(name: string, { tails, years }: BasisRisk, base: Currency): Block[] {
  const byTail: Table = {
    kind: 'table',
    title: `Basis risk, ${name}`,
    note: 'Years with no claims are left out.',
    columns: [
      { key: 'years', label: 'The fund’s worst years' },
      { key: 'meanClaims', label: `Mean claims (${base})`, format: WHOLE },
      { key: 'meanRecovery', label: `Mean recovery (${base})`, format: WHOLE },
      { key: 'unpaid', label: 'With no payout', format: PERCENT },
    ],
    rows: tails.map((tail) => ({ ...tail, years: `1 in ${tail.returnPeriod}` })),
    whenEmpty: 'The fund has no claims for it to meet.',
  };
  const byYear: Table = {
    kind: 'table',
    title: `Bad years unpaid, ${name}`,
    columns: [
      { key: 'tableYears', label: 'The table’s years' },
      { key: 'claims', label: `The fund’s claims (${base})`, format: WHOLE },
    ],
    rows: years.map(({ tableYears, claims }) => ({ tableYears, claims })),
  };
  return years.length > 0 ? [byTail, byYear] : [byTail];
}
