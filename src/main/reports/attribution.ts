import type { Attribution } from '@domain/accounts/attribution/attribution';
import { big } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import {
  GROUPING_NAMES,
  type Grouping,
  GROUPINGS,
  LINKING,
  resultColumns,
  sourceColumns,
} from '@domain/basics/groupings';
import type { FileType } from '@domain/basics/reports';
import { type Column, onSheets, percent, summed } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import type { NavView } from '@domain/nav/types';
import type { ReportDocument, Section, Table } from './document';
import { periodHeading } from './heading';

export const ALL_DEALS = 'All deals';
export const HOW_DEALS_ARE_SHARED =
  "A deal's result includes what its currency did. On a deal with several perils, a loss goes to its event's peril, and the rest by the perils' weights.";

function namingColumns(grouping: Grouping): Column[] {
  if (grouping !== 'deal') return [{ key: 'name', label: GROUPINGS[grouping], ems: 16 }];
  return [
    { key: 'id', label: 'ID' },
    { key: 'name', label: 'Name' },
    ...onSheets({ key: 'instrument', label: 'Instrument' }, { key: 'cedant', label: 'Cedant' }),
  ];
}

/** With the lines that belong to no deal, so that each table adds up to the fund's result. */
function tableBy(grouping: Grouping, { by, others, currency }: Attribution): Table {
  return {
    kind: 'table',
    title: `By ${grouping}`,
    columns: [...namingColumns(grouping), ...sourceColumns(currency), ...resultColumns(currency)],
    rows: [...by[grouping], ...others],
    totalLabel: "The fund's result",
    whenEmpty: 'Nothing was gained or lost.',
  };
}

function summaryOf(attribution: Attribution): Section {
  const { from, to, currency, opening, dealing, total, inPockets } = attribution;
  const asReturn = (label: string, points: string) => ({
    label,
    value: big(points).div('10000').toFixed(),
    format: percent(4),
  });
  const returns = [
    asReturn("The fund's return, after fees", total.basisPoints),
    ...(inPockets ? [asReturn('Of which in side pockets', inPockets.basisPoints)] : []),
  ];
  const bridge: Table = {
    kind: 'table',
    title: 'Net assets',
    columns: [{ key: 'name', label: 'After dealing' }, summed('amount', currency, currency)],
    rows: [
      { name: from ? `On ${formatDay(from)}` : 'At the start', amount: opening },
      { name: "The fund's result", amount: total.amount },
      { name: 'Subscriptions, less redemptions and distributions', amount: dealing },
    ],
    totalLabel: `On ${formatDay(to)}`,
  };
  return { title: 'Summary', note: LINKING, blocks: [{ kind: 'details', items: returns }, bridge] };
}

export function attributionSections(attribution: Attribution): Section[] {
  return [
    summaryOf(attribution),
    {
      title: 'The result',
      note: `In ${attribution.currency}. ${HOW_DEALS_ARE_SHARED}`,
      blocks: GROUPING_NAMES.map((grouping) => tableBy(grouping, attribution)),
    },
  ];
}

/** A CSV file holds one table, which is that of the deals. */
export function attributionReport(
  attribution: Attribution & Pick<NavView, 'status'>,
  settings: Pick<Settings, 'name' | 'sample'>,
  type: FileType,
): ReportDocument {
  const { status, from, to } = attribution;
  return {
    ...periodHeading('What made the return', { status, from, date: to }, settings),
    landscape: true,
    sections:
      type === 'csv'
        ? [{ title: 'Deals', blocks: [tableBy('deal', attribution)] }]
        : attributionSections(attribution),
  };
}
