import { formatDay, formatMoment, formatPercent } from '@domain/basics/format';
import { describeApprover } from '@domain/basics/sign-off-names';
import { type Column, DAY, type Format, money, PRICE } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import type { SignOff } from '@domain/nav/types';
import type { Restatement } from '../valuation/restating';
import type { Details, ReportDocument, Section, Stamp, Table } from './document';
import { isTable } from './writers/cells';

const ERROR: Format = { type: 'percent', places: 4 };

function signOffDetails(signOff: SignOff): Details {
  const { by, at, restatementReason } = signOff;
  const items = [
    { label: 'Reason', value: restatementReason },
    { label: 'Restated by', value: `${by}, ${formatMoment(at)}` },
    { label: 'Approved by', value: describeApprover(signOff) },
  ];
  return { kind: 'details', items: items.filter(({ value }) => value !== undefined) };
}

const DEAL_COLUMNS: Column[] = [
  { key: 'investor', label: 'Investor' },
  { key: 'class', label: 'Class' },
  { key: 'type', label: 'Type' },
];

function owedSection({ shares, cash }: Restatement, signOff?: SignOff): Section {
  const cashOwed: Table = {
    kind: 'table',
    title: 'Cash owed',
    note:
      'The price fixed these amounts, and they have been paid. The difference stays payable, or ' +
      'receivable if negative, until it is settled or written off.',
    columns: [
      ...DEAL_COLUMNS,
      { key: 'date', label: 'Paid on', format: DAY },
      { key: 'currency', label: 'Ccy' },
      { key: 'struck', label: 'As struck', format: money() },
      { key: 'restated', label: 'Restated', format: money() },
      { key: 'owed', label: 'Owed by the fund', format: money() },
    ],
    rows: cash.map((owed) => ({ ...owed })),
    whenEmpty: 'No cash is owed either way.',
  };
  const sharesCorrected: Table = {
    kind: 'table',
    title: 'Shares corrected',
    note: 'The register has been put right, so these need no payment.',
    columns: [
      ...DEAL_COLUMNS,
      { key: 'date', label: 'Dealt', format: DAY },
      { key: 'struck', label: 'As struck', format: PRICE },
      { key: 'restated', label: 'Restated', format: PRICE },
      { key: 'change', label: 'Change in holding', format: PRICE },
    ],
    rows: shares.map((corrected) => ({ ...corrected })),
    whenEmpty: 'No count of shares changes.',
  };
  return {
    title: 'What it does to each investor',
    blocks: [...(signOff ? [signOffDetails(signOff)] : []), cashOwed, sharesCorrected],
  };
}

function movesSection({ moves, currency, materiality }: Restatement): Section {
  const netAssets: Table = {
    kind: 'table',
    title: 'Net assets',
    columns: [
      { key: 'date', label: 'NAV', format: DAY },
      { key: 'struck', label: `As struck, ${currency}`, format: money(currency) },
      { key: 'restated', label: `Restated, ${currency}`, format: money(currency) },
      { key: 'error', label: 'Largest error', format: ERROR },
      { key: 'material', label: 'Material' },
    ],
    rows: moves.map(({ date, error, material, ...move }) => ({
      ...move.netAssets,
      date,
      error,
      material: material ? 'Yes' : 'No',
    })),
    whenEmpty: 'No NAV moves.',
  };
  const prices: Table = {
    kind: 'table',
    title: 'Share prices',
    columns: [
      { key: 'date', label: 'NAV', format: DAY },
      { key: 'class', label: 'Class' },
      { key: 'struck', label: 'As struck', format: PRICE },
      { key: 'restated', label: 'Restated', format: PRICE },
      { key: 'change', label: 'Change', format: ERROR },
    ],
    rows: moves.flatMap((move) => move.prices.map((price) => ({ ...price, date: move.date }))),
    whenEmpty: 'No price moves.',
  };
  return {
    title: 'The NAVs that move',
    note: `An error is material beyond ${formatPercent(materiality)} of net assets or of a share price.`,
    blocks: [netAssets, prices],
  };
}

export function restatementTables(restatement: Restatement): Table[] {
  const sections = [movesSection(restatement), owedSection(restatement)];
  return sections.flatMap(({ blocks }) => blocks.filter(isTable));
}

/** With no sign-off it is a preview, and marked as a draft. */
export function restatementReport(
  restatement: Restatement & { signOff?: SignOff },
  settings: Settings,
): ReportDocument {
  const { signOff, from } = restatement;
  const stamps: Stamp[] = signOff ? [] : ['draft'];
  if (settings.sample) stamps.push('sample');
  return {
    title: 'Restatement',
    subtitle: `Of the NAVs from ${formatDay(from)}`,
    owner: settings.name,
    stamps,
    landscape: true,
    sections: [owedSection(restatement, signOff), movesSection(restatement)],
  };
}
