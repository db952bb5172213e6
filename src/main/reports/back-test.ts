import type { BackTest, MeanErrors } from '@domain/accounts/back-test';
import type { Currency } from '@domain/basics/money';
import { type Column, DAY, decimals, money, PERCENT, type Row, summed } from '@domain/basics/table';
import type { Settings } from '@domain/facts/settings';
import type { OutcomeType } from '@domain/holdings/outcome';
import { kindOf } from '@domain/holdings/registry';
import type { NavView } from '@domain/nav/types';
import type { ReportDocument, Section, Table } from './document';
import { periodHeading } from './heading';

const OUTCOMES: Record<OutcomeType, string> = {
  sale: 'Sale',
  commutation: 'Commutation',
  maturity: 'Maturity',
  'final-loss': 'Final loss',
  'first-bid': 'First bid',
};

export const NOTHING_TO_COMPARE =
  'Nothing was sold, settled or repaid, and no bid replaced a model price.';

function meansTable(title: string, label: string, rows: Row[], currency: Currency): Table {
  const columns: Column[] = [
    { key: 'group', label, ems: 14 },
    { key: 'count', label: 'Comparisons', format: decimals(0) },
    { key: 'meanError', label: `Mean error, ${currency}`, format: money(currency) },
    { key: 'meanSize', label: `Mean size of error, ${currency}`, format: money(currency) },
    { key: 'meanRelativeError', label: 'Mean error, of the mark', format: PERCENT },
    { key: 'meanRelativeSize', label: 'Mean size, of the mark', format: PERCENT },
  ];
  return { kind: 'table', title, columns, rows };
}

function meansSection({ all, byKind, byLevel, byType, currency }: BackTest): Section[] {
  if (!all) return [];
  const row = (group: string, means: MeanErrors): Row => ({ ...means, group });
  const kinds = [...byKind.map((each) => row(kindOf(each).many, each)), row('All', all)];
  const levels = byLevel.map((each) => row(`Level ${each.level}`, each));
  const types = byType.map((each) => row(OUTCOMES[each.type], each));
  return [
    {
      title: 'Mean errors',
      note:
        'An error is what was realised, less what was carried, so it is negative where the mark was ' +
        'too high. Its size ignores its sign. A mark of 0 is in no percentage.',
      blocks: [
        meansTable('By kind', 'Kind', kinds, currency),
        meansTable('By level', 'Level of the mark', levels, currency),
        meansTable('By outcome', 'Outcome', types, currency),
      ],
    },
  ];
}

function comparisonsSection({ comparisons, currency }: BackTest): Section {
  const table: Table = {
    kind: 'table',
    columns: [
      { key: 'outcome', label: 'Outcome' },
      { key: 'date', label: 'Date', format: DAY },
      { key: 'id', label: 'Position' },
      { key: 'name', label: 'Name' },
      { key: 'kind', label: 'Kind' },
      { key: 'marked', label: 'NAV before', format: DAY },
      { key: 'level', label: 'Level', format: decimals(0) },
      summed('carried', 'Carried', currency),
      summed('realised', 'Realised', currency),
      summed('error', 'Error', currency, '{realised}-{carried}'),
      { key: 'relativeError', label: 'Of the mark', format: PERCENT },
    ],
    rows: comparisons.map((each) => ({
      ...each,
      id: each.position,
      outcome: OUTCOMES[each.type],
      kind: kindOf(each).many,
    })),
    whenEmpty: NOTHING_TO_COMPARE,
  };
  return {
    title: 'Comparisons',
    note:
      `In ${currency}, at the mark's exchange rate, and without a bond's accrued interest. An error ` +
      'includes what was earned or learned between the NAV and the outcome.',
    blocks: [table],
  };
}

/** The comparisons come first, since a CSV file holds the first table. */
export function backTestReport(
  test: BackTest & Pick<NavView, 'status'>,
  settings: Pick<Settings, 'name' | 'sample'>,
): ReportDocument {
  return {
    ...periodHeading('Back-test', test, settings),
    landscape: true,
    sections: [comparisonsSection(test), ...meansSection(test)],
  };
}
