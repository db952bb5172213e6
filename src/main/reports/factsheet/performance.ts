import {
  headlinePrices,
  isPricedAt,
  linkedPrices,
  type PricePoint,
  returnsDiffer,
  returnSince,
} from '@domain/accounts/returns';
import { unique } from '@domain/basics/collections';
import { addDays, addMonths, type Day, dayOf, partsOf } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import { DAY, PERCENT, PRICE, type Row } from '@domain/basics/table';
import { yearEndBefore } from '@domain/facts/fund-year';
import { openingDateOf } from '@domain/facts/opening-date';
import type { Section, Table } from '../document';
import { returnsOf } from '../pack/returns';
import { priceChart } from '../pack/summary';
import type { Valuation } from '../valuation';

/** What one page holds, between the table of classes and the grid. */
const MOST_CLASSES = 6;
const MOST_ROWS = 14;
const SPANS = ['month', 'year', 'twelveMonths', 'all'] as const;

/** `rowsTaken` is the room that the section above needs beyond its usual. */
export function performanceSection(whole: Valuation, rowsTaken: number): Section {
  const inIssue = whole.nav.classes.filter((each) => each.inIssue || each.seriesCount > 0);
  const classes = inIssue.slice(0, MOST_CLASSES);
  const valuation = { ...whole, nav: { ...whole.nav, classes } };
  const others = inIssue.length - classes.length;
  const more =
    others > 0
      ? ` The valuation pack has ${formatCount(others, 'more class', 'more classes')}.`
      : '';
  const table = classesTable(valuation);
  const hasParted = table.rows.length > classes.length;
  const whose = hasParted
    ? ', for an investor who has held throughout, with their side pockets and fee credit'
    : '';
  const room = MOST_ROWS - rowsTaken - table.rows.length;
  // The latest year's returns matter more than the chart.
  const charts = room >= classes.length ? priceChart(valuation) : [];
  return {
    title: 'Performance',
    note: `Total returns after fees, in each class's currency${whose}. Past returns are no guide to future ones.${more}`,
    blocks: [
      table,
      ...charts.map((chart) => ({ ...chart, height: table.rows.length > 3 ? 120 : 150 })),
      latestYears(returnsOf(valuation, { byPool: false }), room),
    ],
  };
}

/** Nothing for a class that is younger than that, or that had no price then. */
function returnOverAll(prices: readonly PricePoint[], since: Day): number | null {
  return isPricedAt(prices, since) ? returnSince(prices, since) : null;
}

function classesTable({ nav, headlines, snapshot }: Valuation): Table {
  const { year, month } = partsOf(nav.date);
  const monthBefore = addDays(dayOf(year, month, 1), -1);
  const yearAgo = addDays(addMonths(addDays(nav.date, 1), -12), -1);
  // A new class's year runs from its launch, but one that was taken on has a past that is not known.
  const opening = openingDateOf(snapshot) ?? '';
  const toDate = (prices: PricePoint[], since: Day): number | null => {
    const isIssuedSince = prices[0].date > opening && prices[0].date > since;
    return isIssuedSince ? returnSince(prices, since) : returnOverAll(prices, since);
  };
  const returnsOn = (prices: PricePoint[]): Record<(typeof SPANS)[number], number | null> => ({
    month: toDate(prices, monthBefore),
    year: toDate(prices, yearEndBefore(snapshot, nav.date)),
    twelveMonths: returnOverAll(prices, yearAgo),
    all: returnSince(prices, ''),
  });
  const rows = nav.classes.flatMap(({ id, price, currency = nav.currency }): Row[] => {
    const prices = headlinePrices(headlines, id, snapshot);
    const [whole, main] = [prices, linkedPrices(headlines, id, snapshot)].map(returnsOn);
    const row = { id, currency, ...whole, first: prices[0].date };
    const differs = SPANS.some((span) => returnsDiffer(whole[span], main[span]));
    return differs
      ? [row, { id: `${id}, main pool only`, currency, price, ...main }]
      : [{ ...row, price }];
  });
  return {
    kind: 'table',
    columns: [
      { key: 'id', label: 'Class' },
      { key: 'currency', label: 'Currency' },
      { key: 'price', label: 'Share price', format: PRICE },
      { key: 'month', label: 'Month', format: PERCENT },
      { key: 'year', label: 'Year to date', format: PERCENT },
      { key: 'twelveMonths', label: '12 months', format: PERCENT },
      { key: 'all', label: 'Since first price', format: PERCENT },
      { key: 'first', label: 'First price', format: DAY },
    ],
    rows,
    whenEmpty: 'No shares are in issue.',
  };
}

/** As many whole years as fit in `room` rows, and at least one. */
function latestYears(grid: Table, room: number): Table {
  const since = (first: number): Row[] => grid.rows.filter(({ year }) => Number(year) >= first);
  const years = unique(grid.rows.map(({ year }) => Number(year))).sort((a, b) => a - b);
  const first = years.find((year) => since(year).length <= room) ?? years[years.length - 1];
  return { ...grid, title: 'Returns by month', rows: since(first) };
}
