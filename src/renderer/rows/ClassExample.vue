<script setup lang="ts">
import { computed } from 'vue';
import { formatAmount, formatMoney, formatPercent } from '@domain/basics/format';
import type { RowText } from '@main/import/cells/write-cell';
import { signed } from '../kit';
import { useQuery } from '../shell';

const METHODS = {
  series: {
    name: 'Series',
    text: "Each dealing day's money gets its own series and high-water mark, so everyone pays on their own gain.",
  },
  class: {
    name: 'Class',
    text: 'One price and one mark for all. It is simpler, but money that comes in below the mark pays nothing until it is passed.',
  },
};

/** The class form's fields, as a command takes them. */
const { typed } = defineProps<{ typed: RowText }>();

const hasFee = computed(() => Number.parseFloat(typed.performance_fee) > 0);
// The name and the price change no fee, so the example need not wait for them.
const example = useQuery('investors.classExample', () => {
  if (!hasFee.value || !typed.management_fee) return null;
  return {
    values: { ...typed, class: typed.class || 'New', initial_price: typed.initial_price || '100' },
  };
});
</script>

<template>
  <section v-if="hasFee" class="columns example">
    <dl class="stack small">
      <div
        v-for="({ name, text }, method) in METHODS"
        :key="method"
        :class="{ muted: method !== example.data?.method }"
      >
        <dt>
          <strong>{{ name }}</strong>
        </dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
    <div v-if="example.data">
      <table class="plain-table small" aria-label="Worked example">
        <thead>
          <tr>
            <th>On {{ formatMoney(example.data.invested, example.data.currency) }}, if</th>
            <th class="number">Management fee</th>
            <th class="number">Performance fee</th>
            <th class="number">Worth at the year end</th>
            <th class="number">Return</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="line in example.data.lines" :key="line.story">
            <th scope="row">{{ line.story }}</th>
            <td
              v-for="figure in ['managementFee', 'performanceFee', 'value'] as const"
              :key="figure"
              class="number"
            >
              {{ formatAmount(line[figure], example.data.currency) }}
            </td>
            <td class="number">{{ signed(formatPercent(line.gain)) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="typed.hurdle_index" class="muted small">
        {{ typed.hurdle_index }} is taken as
        {{
          example.data.indexRate === null
            ? '0%, since the book has no rate for it yet'
            : `${formatPercent(example.data.indexRate)}, its latest rate`
        }}.
      </p>
    </div>
    <p v-else class="muted small">
      {{ example.errors.at(0)?.cause ?? 'A worked example appears once both fees are filled in.' }}
    </p>
  </section>
</template>

<style scoped>
.example {
  grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
}

dl,
dd {
  margin: 0;
}
</style>
