<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCompact, formatNumber, formatOrdinal } from '@domain/basics/format';
import type { RowText } from '@main/import/cells/write-cell';
import { TextField } from '../kit';
import { useQuery } from '../shell';
import TowerDrawing from './TowerDrawing.vue';

const NEEDED = ['type', 'inception', 'expiry', 'attachment', 'limit'];

const { typed, replaces } = defineProps<{
  /** The contract form's fields, as a command takes them. */
  typed: RowText;
  replaces?: string;
}>();

const events = ref('');
const tower = useQuery('contracts.tower', () => {
  if (NEEDED.some((name) => !typed[name])) return null;
  return { values: typed, replaces, events: events.value.split(';').filter((each) => each.trim()) };
});
const obstacle = computed(
  () =>
    tower.errors.at(0)?.cause ??
    'The tower appears once the term, the attachment and the limit are filled in.',
);
const whole = (amount: string): string => formatNumber(amount, 0);
</script>

<template>
  <div class="columns tower">
    <TowerDrawing v-if="tower.data" :tower="tower.data" />
    <p v-else class="muted small">{{ obstacle }}</p>
    <div class="stack">
      <TextField
        v-model="events"
        label="Try some events"
        placeholder="190m; 120m"
        hint="Their losses in order, joined by semicolons. Every layer is taken to cover all of each. Nothing is recorded."
      />
      <table
        v-if="tower.data?.losses.length"
        class="plain-table small"
        aria-label="What the events would pay"
      >
        <thead>
          <tr>
            <th scope="col">Recovers, in {{ tower.data.currency }}</th>
            <th v-for="(loss, place) in tower.data.losses" :key="place" scope="col" class="number">
              The {{ formatOrdinal(place + 1) }}, {{ formatCompact(loss, 4) }}
            </th>
            <th scope="col" class="number">The fund’s share</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="layer in tower.data.layers" :key="layer.id">
            <th scope="row">{{ layer.id }}</th>
            <td v-for="(recovery, place) in layer.recoveries" :key="place" class="number">
              {{ whole(recovery) }}
            </td>
            <td class="number">
              {{ layer.fundShare === null ? 'Inures' : whole(layer.fundShare) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.tower {
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
}
</style>
