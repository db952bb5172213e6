import {
  cumulativeReturns,
  headlinePrices,
  linkedPrices,
  returnsDiffer,
  returnSince,
} from '@domain/accounts/returns';
import { formatClass, formatCount, formatDay, formatPercent } from '@domain/basics/format';
import { money, PRICE } from '@domain/basics/table';
import { openingDateOf } from '@domain/facts/opening-date';
import type { ClassNav } from '@domain/nav/types';
import type { Chart, Labelled, Section } from '../document';
import type { Valuation } from '../valuation';

/** The rest are in the table of classes. */
const MOST_CLASSES = 6;

export function summarySection(valuation: Valuation): Section {
  const { nav } = valuation;
  const format = money(nav.currency);
  const items: Labelled[] = [
    {
      label: 'Net assets before dealing',
      value: nav.netAssets,
      format,
      note: formatCount(nav.positions.length, 'position'),
    },
    {
      label: 'Net assets after dealing',
      value: nav.netAssetsAfterDealing,
      format,
      note: formatCount(nav.investors.length, 'investor'),
    },
    ...nav.classes.slice(0, MOST_CLASSES).map((priced) => priceFigure(priced, valuation)),
  ];
  return { title: 'Summary', blocks: [{ kind: 'figures', items }, ...priceChart(valuation)] };
}

function priceFigure(
  { id, price, inIssue, currency }: ClassNav,
  { headlines, bridge, snapshot }: Valuation,
): Labelled {
  const figure = {
    label: `${formatClass(id)} share price${currency ? `, ${currency}` : ''}`,
    value: price,
    format: PRICE,
  };
  if (!inIssue) return { ...figure, note: 'initial price' };
  const { from } = bridge;
  if (!from) return figure;
  const [change, inMainPool] = [headlinePrices, linkedPrices].map((pricesOf) =>
    returnSince(pricesOf(headlines, id, snapshot), from),
  );
  if (change === null) return figure;
  const signed = (part: number): string => `${part > 0 ? '+' : ''}${formatPercent(part)}`;
  const note = `${signed(change)} since ${formatDay(from)}`;
  if (inMainPool === null || !returnsDiffer(change, inMainPool)) return { ...figure, note };
  return { ...figure, note: `${note}; main pool ${signed(inMainPool)}` };
}

export function priceChart({ nav, headlines, snapshot }: Valuation): Chart[] {
  const series = nav.classes
    .map(({ id }) => ({
      type: 'line' as const,
      name: formatClass(id),
      showSymbol: false,
      data: cumulativeReturns(headlinePrices(headlines, id, snapshot)).map(({ date, gain }) => [
        Date.parse(date),
        gain,
      ]),
    }))
    .filter(({ data }) => data.length > 1);
  if (series.length === 0) return [];
  const start = openingDateOf(snapshot)
    ? "each class's first known price"
    : 'each class was first issued';
  const labels = { year: '{MMM} {yyyy}', month: '{MMM} {yyyy}', day: '{d} {MMM}', hour: '' };
  return [
    {
      kind: 'chart',
      title: `Return since ${start}, after fees`,
      axes: { y: 'percent' },
      height: nav.classes.length > 2 ? 150 : 215,
      option: {
        legend: { icon: 'rect', itemHeight: 2 },
        xAxis: {
          type: 'time',
          axisLine: { onZero: false },
          axisLabel: { formatter: labels, hideOverlap: true },
        },
        yAxis: { type: 'value' },
        series,
      },
    },
  ];
}
