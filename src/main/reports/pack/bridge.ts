import { formatCompact, formatDay, formatFirstFew } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { summed } from '@domain/basics/table';
import { waterfallOf } from '@domain/basics/waterfall';
import type { Bridge, BridgeLine } from '@domain/nav/types';
import type { Chart, Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { PALETTE } from '../writers/palette';

/** The workbook lists them all. */
const PARTS_NAMED = 3;

export function bridgeSection({ bridge, nav }: Valuation): Section {
  const start = bridge.isFromTakeOn ? 'the register' : 'the NAV';
  const since = bridge.from ? `${start} of ${formatDay(bridge.from)}` : "the fund's beginning";
  return {
    title: 'Bridge from the last NAV',
    note: `Why net assets after dealing have changed since ${since}.`,
    startsPage: true,
    blocks: [linesOf(bridge, nav.currency), ...chartOf(bridge), partsOf(bridge, nav.currency)],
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

/** Dealing is left out: beside it, a week's gains would be too small to see. */
function chartOf({ lines }: Bridge): Chart[] {
  const steps = lines
    .filter(({ cause }) => cause !== 'subscriptions' && cause !== 'redemptions')
    .filter(({ amount }) => Number(amount) !== 0);
  if (steps.length === 0) return [];
  const colors = { gain: PALETTE.gain, loss: PALETTE.loss, net: PALETTE.accent };
  const { bars, series } = waterfallOf(steps, 'Result', colors);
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
          axisLabel: { interval: 0 },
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
