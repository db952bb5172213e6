import { formatDay, formatMoment, formatPercent } from '@domain/basics/format';
import type { Settings } from '@domain/facts/settings';
import type { SignOff } from '@domain/nav/types';
import type { Restatement } from '../valuation/restating';
import {
  DAY,
  type Details,
  type Format,
  money,
  PRICE,
  type ReportDocument,
  type Section,
  type Stamp,
  summed,
  type Table,
} from './document';

const ERROR: Format = { type: 'percent', places: 4 };
const BASES = { price: 'Share price', pool: "Main pool's capital" };

function signOffDetails({ by, at, approvedBy, restatementReason }: SignOff): Details {
  const items = [
    { label: 'Reason', value: restatementReason },
    { label: 'Restated by', value: `${by}, ${formatMoment(at)}` },
    { label: 'Approved by', value: approvedBy },
  ];
  return { kind: 'details', items: items.filter(({ value }) => value !== undefined) };
}

function owedSection({ investors, currency }: Restatement, signOff?: SignOff): Section {
  const owed = summed('owed', `Owed by the fund, ${currency}`, currency);
  const byInvestor: Table = {
    kind: 'table',
    title: 'By investor',
    columns: [{ key: 'investor', header: 'Investor' }, owed],
    rows: investors.map(({ investor, owed: amount }) => ({ investor, owed: amount })),
    whenEmpty: 'Nobody dealt at a price that has moved.',
  };
  const byDeal: Table = {
    kind: 'table',
    title: 'By deal',
    columns: [
      { key: 'investor', header: 'Investor' },
      { key: 'date', header: 'Dealt', format: DAY },
      { key: 'type', header: 'Type' },
      { key: 'series', header: 'Series' },
      { key: 'amount', header: 'Amount', format: money(currency) },
      { key: 'basis', header: 'Measured by' },
      { key: 'change', header: 'Error', format: ERROR },
      owed,
    ],
    rows: investors
      .flatMap(({ deals }) => deals)
      .map(({ measure, basis, ...deal }) => ({
        ...deal,
        basis: BASES[basis],
        change: measure.change,
      })),
  };
  return {
    title: 'What each investor is owed',
    note:
      'A negative amount is owed to the fund. Restating deals each order again at the right price. ' +
      'An order for an amount is put right in the register, and needs no payment. One for shares, ' +
      'or for all, needs the difference to be paid or reclaimed.',
    blocks: [
      ...(signOff ? [signOffDetails(signOff)] : []),
      byInvestor,
      ...(investors.length > 0 ? [byDeal] : []),
    ],
  };
}

function movesSection({ moves, currency, materiality }: Restatement): Section {
  const netAssets: Table = {
    kind: 'table',
    title: 'Net assets',
    columns: [
      { key: 'date', header: 'NAV', format: DAY },
      { key: 'struck', header: `As struck, ${currency}`, format: money(currency) },
      { key: 'restated', header: `Restated, ${currency}`, format: money(currency) },
      { key: 'error', header: 'Largest error', format: ERROR },
      { key: 'material', header: 'Material' },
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
      { key: 'date', header: 'NAV', format: DAY },
      { key: 'class', header: 'Class' },
      { key: 'struck', header: 'As struck', format: PRICE },
      { key: 'restated', header: 'Restated', format: PRICE },
      { key: 'change', header: 'Change', format: ERROR },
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
