<script setup lang="ts">
import { computed, onActivated, reactive } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatCompact, formatMoney } from '@domain/basics/format';
import type { SavedScenario } from '@main/what-if/saved';
import {
  AppButton,
  AppCard,
  chartColors,
  type ChartOption,
  CheckField,
  EChart,
  EmptyState,
  QueryView,
} from '../../../kit';
import { useBook, useQuery } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import ComparedMarks from './ComparedMarks.vue';

const BAR_HEIGHT = 34;

const { date } = defineProps<{ date: Day }>();
const emit = defineEmits<{ open: [scenario?: SavedScenario] }>();

const book = useBook();
const hidden = reactive(new Set<string>());
const saved = useQuery('scenarios.list', () => ({}));
const names = computed(() =>
  (saved.data ?? []).map(({ name }) => name).filter((name) => !hidden.has(name)),
);
const comparison = useQuery('scenarios.compare', () =>
  names.value.length > 0 ? { date, names: names.value } : null,
);

// Saving a scenario adds no fact, so nothing else says that these are out of date.
onActivated(async () => {
  await saved.reload();
  await comparison.reload();
});

const cautions = computed(() =>
  (comparison.data?.scenarios ?? []).flatMap(({ name, result, errors }) => [
    ...errors.map(({ cause }) => `"${name}" cannot run on this day. ${cause}`),
    ...(result?.cautions ?? []),
  ]),
);

const gains = computed(() =>
  (comparison.data?.scenarios ?? []).flatMap(({ name, result }) =>
    result ? { name, gain: Number(result.gain) } : [],
  ),
);

const chart = computed((): ChartOption => {
  const { positive, negative } = chartColors();
  return {
    grid: { top: 4 },
    tooltip: {
      trigger: 'axis',
      valueFormatter: (value) => formatMoney(Number(value), book.currency),
    },
    xAxis: { type: 'value', axisLabel: { formatter: (value: number) => formatCompact(value) } },
    yAxis: {
      type: 'category',
      inverse: true,
      data: gains.value.map(({ name }) => name),
      axisLabel: { width: 260, overflow: 'truncate' },
    },
    series: {
      type: 'bar',
      barMaxWidth: 18,
      data: gains.value.map(({ gain }) => ({
        value: gain,
        itemStyle: { color: gain < 0 ? negative : positive },
      })),
    },
  };
});

function open(name: string): void {
  emit(
    'open',
    saved.data?.find((scenario) => scenario.name === name),
  );
}
</script>

<template>
  <div class="stack">
    <EmptyState
      v-if="saved.data?.length === 0"
      title="No scenario is saved"
      text="Save some scenarios, and they appear here side by side."
    >
      <AppButton variant="primary" @click="emit('open')">Build a scenario</AppButton>
    </EmptyState>
    <div v-else class="row choices" role="group" aria-label="Scenarios to compare">
      <CheckField
        v-for="{ name } in saved.data"
        :key="name"
        :label="name"
        :model-value="!hidden.has(name)"
        @update:model-value="$event ? hidden.delete(name) : hidden.add(name)"
      />
    </div>
    <QueryView v-slot="{ data }" :query="comparison">
      <AnswerLead :summary="data.summary" :cautions="[...new Set(cautions)]" />
      <template v-if="gains.length > 0">
        <AppCard>
          <div class="scroller" tabindex="0" role="region" aria-label="Scenarios side by side">
            <table class="plain-table">
              <thead>
                <tr>
                  <td />
                  <th scope="col" class="number">Now</th>
                  <th
                    v-for="{ name } in data.scenarios"
                    :key="name"
                    scope="col"
                    class="number name"
                  >
                    <button type="button" class="link" @click="open(name)">{{ name }}</button>
                  </th>
                </tr>
              </thead>
              <tbody>
                <tr v-for="{ label, now, cells } in data.rows" :key="label">
                  <th scope="row">{{ label }}</th>
                  <td class="number muted">{{ now }}</td>
                  <td v-for="(cell, index) in cells" :key="index" class="number">{{ cell }}</td>
                </tr>
              </tbody>
            </table>
          </div>
        </AppCard>
        <AppCard :title="`Gain or loss, in ${book.currency}`">
          <EChart
            :option="chart"
            label="Each scenario’s gain or loss"
            :height="BAR_HEIGHT * (gains.length + 1)"
        /></AppCard>
        <ComparedMarks :scenarios="data.scenarios" />
      </template>
    </QueryView>
  </div>
</template>

<style scoped>
.choices {
  gap: 8px 20px;
}

.scroller {
  overflow-x: auto;
}

.name {
  max-width: 200px;
  white-space: normal;
}

thead th {
  vertical-align: bottom;
}

.name button {
  text-align: right;
}
</style>
