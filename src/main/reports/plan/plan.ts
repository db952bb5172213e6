// A plan, as a paper for an investment committee.
import { formatDay, formatPercent } from '@domain/basics/format';
import { WHOLE } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import { RISK_LABELS } from '@domain/portfolio/figures';
import { LOSS_MEASURES } from '@domain/portfolio/measure';
import type { PricedDeal } from '@domain/what-if/deal-sheet';
import { type ComparedPlan, type FrontierPoint, isWritten, type Plan } from '@domain/what-if/plan';
import {
  COMPARED_COLUMNS,
  CONSTRAINT_COLUMNS,
  FRONTIER_COLUMNS,
} from '@domain/what-if/plan-columns';
import type { Block, KeyFigures, ReportDocument, Section, Table } from '../document';
import { dealSection, paragraph } from './deal';

export interface PlanPaper {
  name?: string;
  plan: Plan;
  /** Those that get a page of their own. */
  deals: PricedDeal[];
  frontier: FrontierPoint[];
  saved: ComparedPlan[];
}

export function planDocument(paper: PlanPaper, settings: Settings): ReportDocument {
  const { name, plan, deals } = paper;
  const { book } = plan;
  return {
    title: name ? `Deal sheet: ${name}` : 'Deal sheet',
    subtitle: formatDay(book.date),
    owner: settings.name,
    footer: 'None of these deals is in the book, and none moves a NAV.',
    stamps: settings.sample ? ['sample'] : [],
    landscape: true,
    sections: [
      linesSection(plan),
      riskSection(paper),
      assumptionsSection(plan),
      ...(deals.length > 0 ? [] : [termsSection(plan)]),
      ...deals.map((deal) => dealSection(deal, book.currency)),
    ],
  };
}

function headline({ together: { risk, cash }, book, lines }: Plan): KeyFigures {
  const { currency, base } = book;
  const { amount, share } = risk.claims.tvar100;
  return {
    kind: 'figures',
    items: [
      { label: 'Lines', value: `${lines.filter(isWritten).length} of ${lines.length}` },
      {
        label: `Expected gain (${currency})`,
        value: risk.change.expectedGain.amount,
        format: WHOLE,
      },
      {
        label: `TVaR 1 in 100 (${currency})`,
        value: amount,
        format: WHOLE,
        note: share === null ? undefined : `${formatPercent(share)} of ${base.label}`,
      },
      { label: `Cash needed (${currency})`, value: cash.needed, format: WHOLE },
    ],
  };
}

function linesSection(plan: Plan): Section {
  const { book, lines, together, refused } = plan;
  const hasCedants = lines.some(({ cedant }) => cedant);
  const table: Table = {
    kind: 'table',
    note: `Amounts are at the fund’s share, in ${book.currency}.`,
    columns: plan.columns.filter(({ key }) => key !== 'cedant' || hasCedants),
    rows: lines.map(({ isTicked: _isTicked, isFixed: _isFixed, ...line }) => line),
  };
  const unpriced = refused.map(
    ({ name, errors }) => `"${name}" cannot be priced on this day. ${errors[0].cause}`,
  );
  const cautions = [...together.cautions, ...unpriced].map((text) => paragraph(`Warning: ${text}`));
  return {
    title: 'The lines',
    note: plan.horizon,
    blocks: [headline(plan), paragraph(plan.summary), ...cautions, table],
  };
}

function riskSection({ plan, frontier, saved }: PlanPaper): Section {
  const { book, together, constraints } = plan;
  const sides = { without: book, planned: together.risk, change: together.risk.change };
  const rowOf = (label: string, of: (side: typeof sides.change) => { amount: string }) => ({
    label,
    ...Object.fromEntries(Object.entries(sides).map(([key, side]) => [key, of(side).amount])),
  });
  const measures: Table = {
    kind: 'table',
    title: 'Return and claims',
    isHalf: true,
    columns: [
      { key: 'label', label: `In ${book.currency}` },
      { key: 'without', label: 'With no lines', format: WHOLE },
      { key: 'planned', label: 'Planned book', format: WHOLE },
      { key: 'change', label: 'Change', format: WHOLE },
    ],
    rows: [
      rowOf(RISK_LABELS.expectedGain, (side) => side.expectedGain),
      ...LOSS_MEASURES.map((name) =>
        rowOf(`Claims: ${RISK_LABELS[name]}`, (side) => side.claims[name]),
      ),
    ],
  };
  const limits: Table = {
    kind: 'table',
    title: 'Limits',
    isHalf: true,
    columns: CONSTRAINT_COLUMNS,
    rows: constraints.map((each) => ({ ...each })),
    whenEmpty: 'The plan has no caps, and the fund has no limits.',
  };
  const compared: Table = {
    kind: 'table',
    title: 'Saved plans',
    columns: COMPARED_COLUMNS.filter(
      ({ key }) => key !== 'remarks' || saved.some(({ remarks }) => remarks),
    ),
    rows: saved.map(({ choices: _choices, ...each }) => each),
  };
  return {
    title: 'The planned book',
    startsPage: true,
    blocks: [
      measures,
      limits,
      ...frontierBlocks(plan, frontier),
      ...(saved.length > 0 ? [compared] : []),
    ],
  };
}

function frontierBlocks({ together: { risk }, book }: Plan, frontier: FrontierPoint[]): Block[] {
  if (frontier.length < 2) return [];
  const title = 'Frontier';
  const note = `The most expected gain from the lines at each 1 in 100 TVaR of the planned book, in ${book.currency}.`;
  const own = [risk.claims.tvar100.amount, risk.change.expectedGain.amount].map(Number);
  const option = {
    legend: {},
    xAxis: { type: 'value' as const, scale: true },
    yAxis: { type: 'value' as const, splitNumber: 4 },
    series: [
      {
        type: 'line' as const,
        name: 'The best plans',
        data: frontier.map(({ tvar100, expectedGain }) => [Number(tvar100), Number(expectedGain)]),
      },
      { type: 'scatter' as const, name: 'This plan', symbolSize: 10, data: [own] },
    ],
  };
  const rows = frontier.map((point) => ({ ...point }));
  return [
    { kind: 'chart', title, note, option, height: 170 },
    { kind: 'table', only: 'sheet', title, note, columns: FRONTIER_COLUMNS, rows },
  ];
}

function assumptionsSection({ book, assumptions }: Plan): Section {
  const texts = assumptions.map(({ status, text }) =>
    status === 'left-out' ? `Left out: ${text}` : text,
  );
  return {
    title: 'What is modelled, and what is assumed',
    blocks: [...book.cautions, ...texts].map((text) => paragraph(text)),
  };
}

function termsSection({ lines }: Plan): Section {
  const table: Table = {
    kind: 'table',
    columns: [
      { key: 'id', label: 'Deal' },
      { key: 'terms', label: 'Terms, at 100%' },
    ],
    rows: lines
      .filter(isWritten)
      .map(({ id, kind, terms }) => ({ id, terms: `${kind}. ${terms}` })),
    whenEmpty: 'The plan has no lines.',
  };
  return { title: 'Terms', blocks: [table] };
}
