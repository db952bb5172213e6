<script setup lang="ts">
import { computed } from 'vue';
import { formatDay } from '@domain/basics/format';
import { AppCard } from '@renderer/kit';
import { useBook } from '@renderer/shell';
import { type Charted, erosionChart, expectedLossChart, valueChart } from './contract-charts';
import DayChart from './DayChart.vue';

const HEIGHT = 236;

const props = defineProps<Charted>();

const book = useBook();
const value = computed(() => valueChart(props));
const expectedLoss = computed(() => expectedLossChart(props));
const erosion = computed(() =>
  Number(props.history.deductible) > 0 ? erosionChart(props) : undefined,
);
const subtitle = computed(() =>
  props.position.end > book.today
    ? `After ${formatDay(book.today)}, as if no more is reported. Click to choose a day.`
    : 'Click to choose a day.',
);
</script>

<template>
  <div class="columns lead">
    <AppCard :title="`Value in ${position.currency}`" :subtitle>
      <DayChart :option="value" label="The daily value beside the straight line" :height="HEIGHT" />
    </AppCard>
    <AppCard :title="erosion ? 'Risk left, and the deductible' : 'Risk left'">
      <DayChart
        :option="expectedLoss"
        label="The expected loss left"
        :height="erosion ? HEIGHT / 2 + 2 : HEIGHT + 16"
      />
      <DayChart
        v-if="erosion"
        :option="erosion"
        label="The deductible's erosion"
        :height="HEIGHT / 2 + 2"
      />
    </AppCard>
  </div>
</template>
