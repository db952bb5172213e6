<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatAmount, formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { summed } from '@domain/basics/table';
import { resultSteps } from '@domain/basics/waterfall';
import type { Bridge, BridgeCause, BridgeLine } from '@domain/nav/types';
import { AppCard, type GridColumn, DataTable, EChart } from '@renderer/kit';
import { useStrikeScreen } from '../strike-screen';
import { waterfall } from './waterfall';

type Part = BridgeLine['parts'][number];

const { bridge, currency } = defineProps<{ bridge: Bridge; currency: Currency }>();

const screen = useStrikeScreen();
const picked = ref<BridgeCause>();

const lines = computed(() => bridge.lines.filter(({ parts }) => parts.length > 0));
const drawn = computed(() => resultSteps(bridge.lines));
const opened = computed(
  () => lines.value.find(({ cause }) => cause === picked.value) ?? lines.value.at(0),
);
const chart = computed(() => waterfall(drawn.value, currency));
const columns = computed((): GridColumn<Part>[] => [
  { key: 'label', label: opened.value?.label ?? 'Part' },
  summed('amount', currency, currency),
]);
</script>

<template>
  <div class="bridge fill">
    <AppCard>
      <slot />
      <table class="plain-table" aria-label="Bridge">
        <tbody>
          <tr>
            <th scope="row">
              <template v-if="bridge.isFromTakeOn">As taken on</template>
              <template v-else>{{ bridge.from ? formatDay(bridge.from) : 'At launch' }}</template>
            </th>
            <th class="number">{{ formatAmount(bridge.opening, currency) }}</th>
          </tr>
          <tr v-for="line in lines" :key="line.cause" :class="{ opened: line === opened }">
            <td>
              <button
                type="button"
                class="link"
                :aria-pressed="line === opened"
                @click="picked = line.cause"
              >
                {{ line.label }}
              </button>
            </td>
            <td class="number">{{ formatAmount(line.amount, currency) }}</td>
          </tr>
          <tr v-if="Number(bridge.unexplained) !== 0" class="negative">
            <td>Unexplained</td>
            <td class="number">{{ formatAmount(bridge.unexplained, currency) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{{ formatDay(bridge.to) }}</th>
            <td class="number">{{ formatAmount(bridge.closing, currency) }}</td>
          </tr>
        </tfoot>
      </table>
      <p class="muted small">Net assets after dealing, in {{ currency }}.</p>
    </AppCard>
    <div class="stack">
      <AppCard v-if="drawn.length > 0" title="The result, without dealing">
        <template #actions><slot name="actions" /></template>
        <EChart
          :option="chart"
          label="The result, by cause"
          :height="200"
          @pick="picked = drawn[$event.dataIndex]?.cause ?? picked"
        />
      </AppCard>
      <DataTable
        label="Parts of the line"
        :rows="opened?.parts ?? []"
        :columns
        bare
        fill
        empty="Nothing has moved."
        @open="$event.position && screen.openPosition($event.position)"
      />
    </div>
  </div>
</template>

<style scoped>
.bridge {
  display: grid;
  flex: 1 0 auto;
  grid-template-columns: 310px minmax(0, 1fr);
  gap: var(--gap);
}

.opened {
  background: var(--accent-soft);
}
</style>
