import type { BarSeriesOption } from 'echarts';
import { exposureByPeril, type PerilExposure } from '@domain/accounts/exposure';
import { type Decimal, isZero, sumOf, toNumber } from '@domain/basics/decimal';
import { formatPeril } from '@domain/basics/format';
import { decimals, money, PERCENT, summed } from '@domain/basics/table';
import type { Nav } from '@domain/nav/types';
import type { Chart, Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { shareOf } from './net-assets';

const MOST_BARS = 12;

function hasProtection(exposures: PerilExposure[]): boolean {
  return exposures.some(({ protection }) => !isZero(protection));
}

export function exposureSection({ nav, snapshot }: Valuation): Section {
  const exposures = exposureByPeril(nav, snapshot);
  return {
    title: 'Exposure by peril',
    note:
      'A position is shared among its perils by their weights. "Whole cover" counts all the cover ' +
      'of each position with the peril, so it has no total. Expected loss runs to the end of each position.' +
      (hasProtection(exposures)
        ? ' Cover and expected loss are before the protection bought.'
        : ''),
    startsPage: true,
    blocks: [tableOf(exposures, nav), ...chartOf(exposures.slice(0, MOST_BARS))],
  };
}

function tableOf(exposures: PerilExposure[], { currency }: Nav): Table {
  const total: Decimal = sumOf(exposures, ({ value }) => value).toFixed();
  return {
    kind: 'table',
    columns: [
      { key: 'peril', label: 'Peril' },
      { key: 'positions', label: 'Positions', format: decimals(0) },
      summed('value', 'Fair value', currency),
      { key: 'share', label: 'Share', format: PERCENT, formula: '{value}/{total:value}' },
      summed('cover', 'Cover on risk', currency),
      { key: 'wholeCover', label: 'Whole cover', format: money(currency) },
      summed('expectedLoss', 'Expected loss left', currency),
      ...(hasProtection(exposures) ? [summed('protection', 'Protection bought', currency)] : []),
    ],
    rows: exposures.map(
      ({ peril, positions, value, cover, wholeCover, expectedLoss, protection }) => ({
        peril: formatPeril(peril),
        positions,
        value: value.toFixed(),
        share: shareOf(value.toFixed(), total),
        cover: cover.toFixed(),
        wholeCover: wholeCover.toFixed(),
        expectedLoss: expectedLoss.toFixed(),
        protection: protection.toFixed(),
      }),
    ),
    whenEmpty: 'No position bears catastrophe risk.',
  };
}

function chartOf(exposures: PerilExposure[]): Chart[] {
  if (exposures.length < 2) return [];
  const bars = (name: string, key: 'value' | 'cover'): BarSeriesOption => ({
    type: 'bar',
    name,
    barMaxWidth: 26,
    data: exposures.map((exposure) => toNumber(exposure[key])),
  });
  const axisLabel = { interval: 0, width: 640 / exposures.length, overflow: 'break' as const };
  return [
    {
      kind: 'chart',
      height: 180,
      option: {
        legend: {},
        xAxis: {
          type: 'category',
          data: exposures.map(({ peril }) => formatPeril(peril)),
          axisLabel,
        },
        yAxis: { type: 'value', splitNumber: 4 },
        series: [bars('Fair value', 'value'), bars('Cover on risk', 'cover')],
      },
    },
  ];
}
