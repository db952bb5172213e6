import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { DAY, money, PERCENT, WHOLE } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import type { BasisRisk } from '@domain/portfolio/basis-risk';
import type { DealMarks } from '@domain/what-if/deal-marks';
import type { DealEffect, DealSheet, PricedDeal } from '@domain/what-if/deal-sheet';
import type { Block, ReportDocument, Section, Table } from './document';

/** More deals than this need the page turned. */
const MOST_UPRIGHT = 3;

const paragraph = (text: string, title?: string): Block => ({ kind: 'text', title, text });

export function dealSheetDocument(sheet: DealSheet, settings: Settings): ReportDocument {
  const { book, deals, together } = sheet;
  const effects = together ? [...deals, together] : deals;
  const refused = sheet.refused.map(
    ({ name, errors }) => `"${name}" cannot be priced on this day. ${errors[0].cause}`,
  );
  const ofAll = together ? [together.risk.summary, ...together.cautions] : [];
  const comparison: Section = {
    title: deals.length > 1 ? 'Side by side' : 'Summary',
    note: sheet.horizon,
    blocks: [
      byDeal(sheet, effects),
      byLine(sheet, effects),
      ...[...ofAll, ...refused, ...book.cautions].map((text) => paragraph(text)),
      paragraph(book.summary, 'The book without them'),
      ...book.assumptions.map(({ status, text }) =>
        paragraph(status === 'left-out' ? `Left out: ${text}` : text),
      ),
    ],
  };
  return {
    title: 'Deal sheet',
    subtitle: formatDay(book.date),
    owner: settings.name,
    footer: 'None of these deals is in the book, and none moves a NAV.',
    stamps: settings.sample ? ['sample'] : [],
    landscape: effects.length > MOST_UPRIGHT + 1,
    sections: [comparison, ...deals.map((deal) => dealSection(deal, book.currency))],
  };
}

/** A page reads down the lines. */
function byLine({ lines }: DealSheet, effects: readonly DealEffect[]): Table {
  const cellsOf = (texts: string[]): Record<string, string> =>
    Object.fromEntries(texts.map((text, place) => [`deal${place}`, text]));
  return {
    kind: 'table',
    only: 'page',
    columns: [
      { key: 'section', label: '' },
      { key: 'label', label: '' },
      ...effects.map(({ name }, place) => ({
        key: `deal${place}`,
        label: name,
        readsAsFigure: true,
      })),
    ],
    rows: lines.map(({ section, label, texts }, index) => ({
      section: section === lines[index - 1]?.section ? '' : section,
      label,
      ...cellsOf(texts),
    })),
  };
}

/** A sheet has a row for each deal, so that every column has one format and holds numbers. */
function byDeal({ lines }: DealSheet, effects: readonly DealEffect[]): Table {
  return {
    kind: 'table',
    only: 'sheet',
    title: 'Figures',
    columns: [
      { key: 'name', label: 'Deal' },
      ...lines.map(({ label, format, isChange }, index) => ({
        key: `line${index}`,
        label: isChange ? `Change in ${label}` : label,
        format,
      })),
    ],
    rows: effects.map(({ name }, place) => ({
      name,
      ...Object.fromEntries(lines.map(({ values }, index) => [`line${index}`, values[place]])),
    })),
  };
}

function dealSection(deal: PricedDeal, base: Currency): Section {
  const { name, risk, marks, basisRisk, limits } = deal;
  return {
    title: name,
    note: `${deal.kind}. ${deal.terms.map(({ label, text }) => `${label}: ${text}`).join(' · ')}`,
    startsPage: true,
    blocks: [
      paragraph([risk.summary, deal.verdict, risk.assumption.text].join(' ')),
      ...deal.cautions.map((text) => paragraph(`Warning: ${text}`)),
      ...(marks ? marksBlocks(name, marks) : []),
      ...(basisRisk ? basisBlocks(name, basisRisk, base) : []),
      ...(limits.length > 0 ? [limitsTable(deal)] : []),
    ],
  };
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
    { kind: 'chart', title: 'Its marks through the term', note, option, height: 170 },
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

function limitsTable({ name, limits }: PricedDeal): Table {
  return {
    kind: 'table',
    title: `Limits, ${name}`,
    columns: [
      { key: 'label', label: 'Limit' },
      { key: 'largest', label: 'Largest' },
      { key: 'share', label: 'With the deal', format: PERCENT },
      { key: 'most', label: 'At most', format: PERCENT },
      { key: 'status', label: 'Status' },
    ],
    rows: limits.map(({ label, largest, share, most, breaches, notice }) => ({
      ...{ label, largest, share, most },
      status: breaches.length > 0 ? 'Over' : (notice ?? 'Within'),
    })),
  };
}
