// A plan, as a paper for an investment committee.
import { groupBy } from '@domain/basics/collections';
import { sumOf } from '@domain/basics/decimal';
import { formatDay, formatPercent } from '@domain/basics/format';
import { percent, WHOLE } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import { eachOf, RISK_LABELS } from '@domain/portfolio/figures';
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
      ...(deals.length < plan.lines.filter(isWritten).length ? [termsSection(plan)] : []),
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
  const isIdle: Record<string, boolean> = {
    cedant: lines.every(({ cedant }) => !cedant),
    side: lines.every(({ side }) => side === 'Written'),
  };
  const table: Table = {
    kind: 'table',
    note: `Amounts are at the fund’s share, in ${book.currency}.`,
    columns: plan.columns.filter(({ key }) => !isIdle[key]),
    rows: lines.map(({ isTicked: _isTicked, isFixed: _isFixed, ...line }) => line),
  };
  const unpriced = refused.map(
    ({ name, errors }) => `"${name}" cannot be priced on this day. ${errors[0].cause}`,
  );
  const cautions = [...together.cautions, ...unpriced].map((text) => paragraph(`Warning: ${text}`));
  return {
    title: 'The lines',
    note: plan.horizon,
    blocks: [
      headline(plan),
      paragraph(plan.summary),
      ...cautions,
      table,
      ...(isIdle.cedant ? [] : [byCedant(plan)]),
    ],
  };
}

function byCedant({ lines, columns }: Plan): Table {
  const summed = ['limit', 'premium', 'expectedGain', 'cash'] as const;
  const written = lines.filter((line) => isWritten(line) && line.side === 'Written');
  const rows = [...groupBy(written, ({ cedant }) => cedant ?? 'None named')].map(
    ([cedant, some]) => ({
      cedant,
      ...eachOf(summed, (key) => sumOf(some, (line) => line[key] ?? '0').toFixed()),
    }),
  );
  return {
    kind: 'table',
    title: 'The lines written, by cedant',
    columns: ['cedant', ...summed].flatMap((wanted) =>
      columns
        .filter(({ key }) => key === wanted)
        .map((column) => ({ ...column, only: undefined, total: wanted !== 'cedant' })),
    ),
    rows,
  };
}

function sharesByPlan({ lines }: Plan, saved: ComparedPlan[]): Table {
  const keyOf = (place: number): string => `plan${place}`;
  return {
    kind: 'table',
    title: 'Shares in each saved plan',
    columns: [
      { key: 'id', label: 'Deal' },
      ...saved.map(({ name }, place) => ({ key: keyOf(place), label: name, format: percent(4) })),
    ],
    rows: lines.map(({ id }) => ({
      id,
      ...Object.fromEntries(saved.map(({ choices }, place) => [keyOf(place), choices.shares[id]])),
    })),
  };
}

function riskSection({ plan, frontier, saved }: PlanPaper): Section {
  const { book, asItStands, together, constraints } = plan;
  const sides = {
    usual: asItStands ?? book,
    without: book,
    planned: together.risk,
    change: together.risk.change,
  };
  const rowOf = (label: string, of: (side: typeof sides.usual) => { amount: string }) => ({
    label,
    ...Object.fromEntries(Object.entries(sides).map(([key, side]) => [key, of(side).amount])),
  });
  const measures: Table = {
    kind: 'table',
    title: 'Return and claims',
    columns: [
      { key: 'label', label: `In ${book.currency}` },
      ...(asItStands ? [{ key: 'usual', label: 'Renewed as it stands', format: WHOLE }] : []),
      { key: 'without', label: 'With no lines', format: WHOLE },
      { key: 'planned', label: 'Planned book', format: WHOLE },
      { key: 'change', label: 'The lines add', format: WHOLE },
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
      ...(saved.length > 1 ? [sharesByPlan(plan, saved)] : []),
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
