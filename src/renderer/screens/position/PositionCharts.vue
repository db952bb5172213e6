<script setup lang="ts">
import { computed } from 'vue';
import { formatDay } from '@domain/basics/format';
import { AppCard } from '@renderer/kit';
import { useBook } from '@renderer/shell';
import DayChart from './DayChart.vue';
import { type Charted, historyChart } from './history-chart';

const HEIGHT = 236;
/** The subtitle that only the first card has. */
const SUBTITLE_HEIGHT = 16;

const props = defineProps<Charted>();

const book = useBook();
const charts = computed(() =>
  props.history.charts.map((chart) => ({ ...chart, option: historyChart(props, chart) })),
);
const others = computed(() => charts.value.slice(1));
const subtitle = computed(() =>
  (props.history.dates.at(-1) ?? '') > book.today
    ? `After ${formatDay(book.today)}, as if no more is reported. Click to choose a day.`
    : 'Click to choose a day.',
);
</script>

<template>
  <div class="columns" :class="{ lead: others.length > 0 }">
    <AppCard :title="charts[0].title" :subtitle>
      <DayChart :option="charts[0].option" :label="charts[0].label" :height="HEIGHT" />
    </AppCard>
    <AppCard v-if="others.length > 0" :title="others.map(({ title }) => title).join(', and ')">
      <DayChart
        v-for="{ option, label } in others"
        :key="label"
        :option
        :label
        :height="(HEIGHT + SUBTITLE_HEIGHT) / others.length"
      />
    </AppCard>
  </div>
</template>
