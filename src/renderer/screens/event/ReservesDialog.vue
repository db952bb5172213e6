<script setup lang="ts">
import { computed, reactive } from 'vue';
import { formatAmount, formatCount } from '@domain/basics/format';
import { CheckField, FormDialog, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { type CallResult, useAction } from '@renderer/shell';

const { event, estimate } = defineProps<{
  event: string;
  estimate: CallResult<'events.estimate'>;
}>();
const emit = defineEmits<{ booked: []; close: [] }>();

const book = useAction('events.reserve');
const shown = (amount: string, currency: string): string =>
  amount && formatAmount(amount, currency);
const rows = reactive(
  estimate.reserves.map((row) => ({
    ...row,
    reserve: shown(row.reserve, row.currency),
    high: shown(row.high, row.currency),
    isChosen: row.status === 'proposed',
  })),
);
const chosen = computed(() => rows.filter(({ isChosen }) => isChosen));

async function submit(): Promise<void> {
  const reserves = chosen.value.map(({ id, reserve, high, modelMeanLoss }) => ({
    id,
    reserve,
    high,
    modelMeanLoss,
  }));
  const done = await book.run({ event, reserves, basis: estimate.basis });
  if (!done) return;
  const count = formatCount(reserves.length, 'position');
  announceChange(`Reserved for ${event} on ${count}`, done.result.change);
  emit('booked');
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Reserves for ${event}`"
    description="Each reserve is the model’s mean, all of it IBNR, and its high estimate is the 90th percentile. Both are the fund’s share, in the position’s currency. Change any of them. A cedant’s advice replaces a reserve when you record it."
    :submit-label="`Book ${formatCount(chosen.length, 'reserve')}`"
    :width="1080"
    :action="book"
    :disabled="chosen.length === 0"
    @submit="submit"
    @close="emit('close')"
  >
    <table aria-label="Proposed reserves">
      <thead class="small muted">
        <tr>
          <th scope="col">Position</th>
          <th scope="col">In the book now</th>
          <th scope="col">Ccy</th>
          <th scope="col" class="number amount">Reserve</th>
          <th scope="col" class="number amount">High estimate</th>
          <th scope="col">Note</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.id">
          <td>
            <CheckField
              v-model="row.isChosen"
              :label="row.id"
              :hint="row.name === row.id ? undefined : row.name"
              :disabled="row.status === 'barred'"
            />
          </td>
          <td class="small">
            <template v-if="row.standing">
              {{ formatAmount(row.standing.amount, row.currency) }}
              <div class="muted">{{ row.standing.basis }}</div>
            </template>
          </td>
          <td class="muted small">{{ row.currency }}</td>
          <td>
            <TextField
              v-model="row.reserve"
              :name="`${row.id}.reserve`"
              :label="`Reserve for ${row.id}`"
              hide-label
              numeric
              :disabled="row.status === 'barred'"
              @update:model-value="row.isChosen = true"
            />
          </td>
          <td>
            <TextField
              v-model="row.high"
              :name="`${row.id}.high`"
              :label="`High estimate for ${row.id}`"
              hide-label
              numeric
              :disabled="row.status === 'barred'"
              @update:model-value="row.isChosen = true"
            />
          </td>
          <td class="small muted note">{{ row.note }}</td>
        </tr>
      </tbody>
    </table>
  </FormDialog>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
}

th {
  font-weight: 500;
}

th:not(.number) {
  text-align: left;
}

th,
td {
  padding: 4px 6px;
  border-bottom: 1px solid var(--border);
}

.amount {
  width: 150px;
}

.note {
  width: 250px;
}
</style>
