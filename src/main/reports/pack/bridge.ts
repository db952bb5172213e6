import type { Decimal } from '@domain/basics/decimal';
import { formatCompact, formatDay, formatFirstFew } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { type Row, summed } from '@domain/basics/table';
import { resultSteps, waterfallOf } from '@domain/basics/waterfall';
import { bridgeOver } from '@domain/nav/bridge';
import { closingOf, lastMonthOf, type Period } from '@domain/nav/period';
import type { Bridge, BridgeLine } from '@domain/nav/types';
import type { Chart, Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { PALETTE } from '../writers/palette';

/** The workbook lists them all. */
const PARTS_NAMED = 3;

export function bridgeSection({ bridge, nav, year }: Valuation): Section {
  const start = bridge.isFromTakeOn ? 'the register' : 'the NAV';
  const since = bridge.from ? `${start} of ${formatDay(bridge.from)}` : "the fund's beginning";
  return {
    title: 'Bridge from the last NAV',
    note: `Why net assets after dealing have changed since ${since}.`,
    startsPage: true,
    blocks: [
      linesOf(bridge, nav.currency),
      ...chartOf(bridge),
      partsOf(bridge, nav.currency),
      ...toDate(year),
    ],
  };
}

function largestParts({ parts }: BridgeLine): string {
  const named = parts.map(
    ({ label, position = label, amount }) => `${position} ${formatCompact(amount, 3)}`,
  );
  return formatFirstFew(named, PARTS_NAMED);
}

function linesOf(bridge: Bridge, currency: Currency): Table {
  const { from, to, opening, lines, unexplained } = bridge;
  const start = bridge.isFromTakeOn ? "The register's net assets" : 'Net assets';
  return {
    kind: 'table',
    columns: [
      { key: 'label', label: 'Cause' },
      { key: 'parts', label: 'Largest parts', only: 'page' },
      summed('amount', currency, currency),
    ],
    rows: [
      {
        label: from ? `${start} on ${formatDay(from)}` : 'Net assets at the start',
        amount: opening,
      },
      ...lines.map((line) => ({
        label: line.label,
        parts: largestParts(line),
        amount: line.amount,
      })),
      { label: 'Unexplained', amount: unexplained },
    ],
    totalLabel: `Net assets on ${formatDay(to)}`,
  };
}

function chartOf({ lines }: Bridge): Chart[] {
  const steps = resultSteps(lines);
  if (steps.length === 0) return [];
  const colors = { gain: PALETTE.gain, loss: PALETTE.loss, net: PALETTE.accent };
  const { bars, series } = waterfallOf(steps, colors);
  return [
    {
      kind: 'chart',
      title: 'The result, without dealing',
      height: 150,
      option: {
        grid: { top: 14 },
        xAxis: {
          type: 'category',
          data: bars.map(({ label }) => label),
          axisLabel: { interval: 0, width: 680 / bars.length, overflow: 'break' },
          axisTick: { show: false },
        },
        yAxis: { type: 'value', show: false },
        series,
      },
    },
  ];
}

function partsOf({ lines }: Bridge, currency: Currency): Table {
  return {
    kind: 'table',
    title: 'Bridge in detail',
    only: 'sheet',
    columns: [
      { key: 'cause', label: 'Cause' },
      { key: 'position', label: 'Position' },
      { key: 'label', label: 'Part' },
      summed('amount', currency, currency),
    ],
    rows: lines.flatMap((line) => line.parts.map((part) => ({ ...part, cause: line.label }))),
    totalLabel: 'Change in net assets',
  };
}

/** Left out at the year's first NAV, whose own bridge says the same. */
function toDate(year: Period): Table[] {
  if (year.navs.length < 2) return [];
  const { currency, date } = closingOf(year);
  const bridges = { month: bridgeOver(lastMonthOf(year)), year: bridgeOver(year) };
  const row = (label: string, amountOf: (bridge: Bridge) => Decimal): Row => ({
    label,
    month: amountOf(bridges.month),
    year: amountOf(bridges.year),
  });
  const causes = new Map(
    [...bridges.year.lines, ...bridges.month.lines].map(({ cause, label }) => [cause, label]),
  );
  const since = ({ from }: Bridge): string => `since ${from ? formatDay(from) : 'launch'}`;
  return [
    {
      kind: 'table',
      title: 'The month and the year',
      note: `In ${currency}, after dealing.`,
      columns: [
        { key: 'label', label: 'Cause' },
        summed('month', `Month, ${since(bridges.month)}`, currency),
        summed('year', `Year, ${since(bridges.year)}`, currency),
      ],
      rows: [
        row('Opening net assets', ({ opening }) => opening),
        ...[...causes].map(([cause, label]) =>
          row(label, ({ lines }) => lines.find((line) => line.cause === cause)?.amount ?? '0'),
        ),
        row('Unexplained', ({ unexplained }) => unexplained),
      ],
      totalLabel: `Net assets on ${formatDay(date)}`,
    },
  ];
}
