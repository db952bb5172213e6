import { type Highlights, highlightsOver } from '@domain/accounts/highlights';
import { headlinePrices, returnsDiffer, returnSince } from '@domain/accounts/returns';
import type { SeenPeriod } from '@domain/accounts/seen-period';
import { type Big, big, fixed, fromNumber, sumOf } from '@domain/basics/decimal';
import { SHARE_PLACES } from '@domain/basics/money';
import { type Column, money, PERCENT, PRICE, type Row } from '@domain/basics/table';
import { closingOf, openingOf, type Period } from '@domain/nav/period';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';

const PER_SHARE = {
  opening: 'Opening price',
  income: 'Investment income',
  expenses: 'Expenses',
  managementFee: 'Management fee',
  performanceFee: 'Performance fee',
} as const;

const CLASS: Column = { key: 'class', label: 'Class' };

/** The gains take the rounding of the others, so that the row adds up as it is printed. */
function perShareRow({ class: id, perShare }: Highlights): Row {
  const rounded = (figure: number): Big => fromNumber(figure).round(SHARE_PLACES);
  const keys = [
    ...(Object.keys(PER_SHARE) as (keyof typeof PER_SHARE)[]),
    'distributions' as const,
  ];
  const cells = keys.map((key) => [key, fixed(rounded(perShare[key]), SHARE_PLACES)] as const);
  const closing = rounded(perShare.closing);
  const gains = closing.minus(sumOf(cells, ([, cell]) => big(cell)));
  return {
    class: id,
    ...Object.fromEntries(cells),
    gains: gains.toFixed(),
    closing: closing.toFixed(),
  };
}

function perShareTable(all: Highlights[]): Table {
  const parts = [...Object.entries(PER_SHARE), ['gains', 'Premium, losses and gains']];
  if (all.some(({ perShare }) => perShare.distributions !== 0)) {
    parts.push(['distributions', 'Distributions']);
  }
  const formula = parts.map(([key]) => `{${key}}`).join('+');
  return {
    kind: 'table',
    title: 'For one share',
    note:
      "A share of the lead series in the main pool, held throughout, in the class's currency. " +
      'Another series, or a side pocket, can have fared differently.',
    columns: [
      CLASS,
      ...parts.map(([key, label]) => ({ key, label, format: PRICE })),
      { key: 'closing', label: 'Closing price', format: PRICE, formula },
    ],
    rows: all.map(perShareRow),
    whenEmpty: 'No shares were in issue.',
  };
}

function returnsTable(
  all: Highlights[],
  period: Period,
  { headlines, snapshot }: Valuation,
): Table {
  const wholeOf = (id: string): number | null =>
    returnSince(headlinePrices(headlines, id, snapshot), openingOf(period)?.date ?? '');
  const hasParted = all.some((each) => returnsDiffer(wholeOf(each.class), each.returnAfterFee));
  const pockets =
    " The class's return is over all pools, with the fee credit. The others are the main pool's.";
  return {
    kind: 'table',
    title: 'Total return',
    note: `For the period, and not for a year.${hasParted ? pockets : ''}`,
    columns: [
      CLASS,
      ...(hasParted ? [{ key: 'whole', label: 'All pools, after fees', format: PERCENT }] : []),
      { key: 'before', label: 'Before the performance fee', format: PERCENT },
      { key: 'fee', label: 'Performance fee', format: PERCENT },
      {
        key: 'after',
        label: 'After the performance fee',
        format: PERCENT,
        formula: '{before}+{fee}',
      },
    ],
    rows: all.map(({ class: id, returnBeforeFee: before, returnAfterFee: after }) => ({
      class: id,
      whole: wholeOf(id),
      before,
      fee: after - before,
      after,
    })),
  };
}

function ratiosTable(all: Highlights[], currency: string): Table {
  const ratio = (key: string, label: string, formula?: string): Column => ({
    key,
    label,
    format: PERCENT,
    formula,
  });
  return {
    kind: 'table',
    title: 'Ratios to average net assets',
    note:
      'Over all of a class, side pockets included. All but the performance fee are for a year. ' +
      'Investment income leaves out premium.',
    columns: [
      CLASS,
      { key: 'average', label: `Average net assets, ${currency}`, format: money(currency) },
      ratio('managementFee', 'Management fee'),
      ratio('expenses', 'Other expenses'),
      ratio('ongoing', 'Expenses before performance fee', '{managementFee}+{expenses}'),
      ratio('performanceFee', 'Performance fee'),
      ratio('total', 'Total expenses', '{ongoing}+{performanceFee}'),
      ratio('income', 'Investment income'),
      ratio('netIncome', 'Net investment income', '{income}-{total}'),
    ],
    rows: all.map(({ class: id, averageNetAssets: average, ratios }) => {
      const ongoing = ratios.managementFee + ratios.expenses;
      const total = ongoing + ratios.performanceFee;
      return { class: id, average, ...ratios, ongoing, total, netIncome: ratios.income - total };
    }),
  };
}

export function highlightsSection(period: SeenPeriod, valuation: Valuation): Section {
  const all = highlightsOver(period);
  const others =
    all.length > 0
      ? [returnsTable(all, period, valuation), ratiosTable(all, closingOf(period).currency)]
      : [];
  return {
    title: 'Financial highlights',
    startsPage: true,
    blocks: [perShareTable(all), ...others],
  };
}
