<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatMoney, formatPrice } from '@domain/basics/format';
import type { BondDay, BondHistory } from '@domain/marks/history';
import type { PositionOnDay } from '@domain/marks/position-on-day';
import { AppCard, chartColors, type ChartOption, dayChart } from '@renderer/kit';
import { dayMarker, flags, line } from './chart-parts';
import DayChart from './DayChart.vue';

const { position, history, day } = defineProps<{
  position: PositionOnDay;
  history: BondHistory;
  day: Day;
}>();

const money = (figure: string): string => formatMoney(figure, position.currency);

function notesOn(date: Day): string[] {
  const isOnDay = (fact: { date: Day }): boolean => fact.date === date;
  return [
    ...history.bids
      .filter(isOnDay)
      .map(({ broker, bid = '0' }) => `${broker}: ${formatPrice(bid)}`),
    ...history.trades
      .filter(isOnDay)
      .map(({ face, price }) => `Traded ${money(face)} at ${formatPrice(price)}`),
    ...(history.writeDowns.includes(date) ? ['Written down'] : []),
  ];
}

const priceChart = computed((): ChartOption => {
  const { series, text, negative } = chartColors();
  const { days, bids, trades, writeDowns } = history;
  const fromBids = ({ mark }: BondDay) => (mark?.source === 'bids' ? mark.price : null);
  const withoutBids = ({ mark }: BondDay) => (mark && mark.source !== 'bids' ? mark.price : null);
  const prices = new Map(days.map(({ date, mark }) => [date, mark?.price]));
  const byBroker = [...groupBy(bids, ({ broker }) => broker)].flatMap(([broker, own], index) => {
    const points = own.map(({ date, bid }) => ({ date, figure: bid }));
    return flags(broker, series[2 + (index % 6)], points, { symbolSize: 3.5, z: 1 });
  });
  return {
    ...dayChart({ format: formatPrice, subject: position.name, notesOn }),
    series: [
      line('From bids', series[0], days, fromBids),
      ...(days.some(withoutBids) ? [line('Model or held', series[1], days, withoutBids)] : []),
      ...byBroker,
      ...flags(
        'Trade',
        text,
        trades.map(({ date, price }) => ({ date, figure: price })),
        { symbol: 'diamond' },
      ),
      ...flags(
        'Write-down',
        negative,
        writeDowns.map((date) => ({ date, figure: prices.get(date) })),
      ),
      dayMarker(day),
    ],
  };
});

const valueChart = computed((): ChartOption => ({
  ...dayChart({ format: money, subject: position.name, notesOn }),
  series: [
    line(
      'Value with accrued interest',
      chartColors().series[0],
      history.days,
      ({ mark }) => mark?.value ?? null,
    ),
    dayMarker(day),
  ],
}));
</script>

<template>
  <div class="columns lead">
    <AppCard title="Price">
      <DayChart
        :option="priceChart"
        label="The daily price, with each broker's bids"
        :height="252"
      />
    </AppCard>
    <AppCard :title="`Value in ${position.currency}`">
      <DayChart :option="valueChart" label="The daily value" :height="252" />
    </AppCard>
  </div>
</template>
