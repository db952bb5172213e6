<script setup lang="ts">
import { computed, reactive } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay, formatMoney, formatPercent } from '@domain/basics/format';
import { money } from '@domain/basics/table';
import type { Mark } from '@domain/holdings/mark';
import {
  type GridColumn,
  DataTable,
  DayField,
  ErrorList,
  FormDialog,
  QueryView,
  TextField,
} from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useBook, useQuery } from '@renderer/shell';
import type { Proposal } from './pockets';
import SplitTable from './SplitTable.vue';

/** The split is the same under any name, so the preview need not follow each keystroke. */
const PREVIEW_NAME = 'The new pocket';

const { proposal } = defineProps<{ proposal: Proposal }>();
const emit = defineEmits<{ opened: [name: string, date: Day]; close: [] }>();

const book = useBook();
const form = reactive({ date: proposal.date, name: proposal.name });
const ticked = reactive(new Set(proposal.positions));
const marks = useQuery('marks.on', () => (form.date ? { date: form.date } : null));

const candidates = computed(() => {
  const held = (marks.data?.positions ?? []).filter(({ pool }) => pool === 'main');
  const rank = ({ id }: Mark): number => (proposal.positions.includes(id) ? 0 : 1);
  return held.sort((a, b) => rank(a) - rank(b));
});
const opening = computed(() => {
  const positions = candidates.value.map(({ id }) => id).filter((id) => ticked.has(id));
  return { date: form.date, action: 'open', positions, event: proposal.event } as const;
});
const notHeld = computed(() =>
  marks.data ? [...ticked].filter((id) => !opening.value.positions.includes(id)) : [],
);
const preview = useQuery('pockets.preview', () =>
  opening.value.positions.length > 0 ? { ...opening.value, pocket: PREVIEW_NAME } : null,
);
const enter = useAction('pockets.enter');

const columns: GridColumn<Mark>[] = [
  { key: 'tick', label: '', width: 36, value: () => '' },
  { key: 'id', label: 'Position' },
  { key: 'name', label: 'Name' },
  { key: 'baseValue', label: `Value, ${book.currency}`, format: money(book.currency) },
];

function toggle({ id }: Mark): void {
  if (!ticked.delete(id)) ticked.add(id);
}

async function submit(): Promise<void> {
  const name = form.name.trim();
  const done = await enter.run({ ...opening.value, pocket: name });
  if (!done) return;
  announceChange(`${name} opens when ${formatDay(form.date)} is struck`, done.result.change);
  emit('opened', name, form.date);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Open a side pocket"
    description="It opens before that day's dealing, when the day is struck."
    submit-label="Open the pocket"
    :width="860"
    :action="enter"
    :disabled="marks.loading || preview.loading || !preview.data"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="choices">
      <div class="stack">
        <TextField v-model="form.name" name="pocket" label="Name" required />
        <DayField v-model="form.date" name="date" label="Opens on" required />
        <p v-if="notHeld.length > 0" class="warning small">
          Left out, as not in the main pool that day: {{ notHeld.join(', ') }}.
        </p>
      </div>
      <DataTable
        label="Positions"
        :rows="candidates"
        :columns
        :max-rows="5"
        :is-selected="({ id }) => ticked.has(id)"
        empty="The main pool holds nothing on this day."
        @open="toggle"
      >
        <template #cell-tick="{ row }">
          <input
            type="checkbox"
            tabindex="-1"
            :aria-label="row.id"
            :checked="ticked.has(row.id)"
            @change="toggle(row)"
          />
        </template>
      </DataTable>
    </div>
    <p v-if="opening.positions.length === 0" class="muted">
      Tick the positions, to see each investor's split.
    </p>
    <QueryView v-slot="{ data }" :query="preview" label="Working out the split">
      <p v-if="data.pocket">
        <strong>{{ formatMoney(data.pocket.openingValue, data.currency) }}</strong>
        moves into the pocket, which is {{ formatPercent(data.pocket.opening.fraction) }} of every
        holding.
        <template v-if="Number(data.pocket.opening.seed) > 0">
          {{ formatMoney(data.pocket.opening.seed, data.currency) }} of it is cash, so that a later
          recovery has owners.
        </template>
      </p>
      <ErrorList title="This would stop the strike until it is put right" :errors="data.errors" />
      <SplitTable :preview="data" action="open" />
    </QueryView>
  </FormDialog>
</template>

<style scoped>
.choices {
  display: grid;
  grid-template-columns: 200px minmax(0, 1fr);
  gap: var(--gap);
}
</style>
