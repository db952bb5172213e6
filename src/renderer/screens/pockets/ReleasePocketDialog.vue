<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { unlessEmpty } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { OpenPocket } from '@domain/pockets/overview';
import {
  AppNotice,
  AppTabs,
  CheckField,
  DayField,
  ErrorList,
  FormDialog,
  QueryView,
  TextField,
} from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useBook, useQuery } from '@renderer/shell';
import SplitTable from './SplitTable.vue';

const PARTS = [
  { value: 'all', label: 'All of it' },
  { value: 'part', label: 'Only a part' },
] as const;

const { pocket, firstDate } = defineProps<{ pocket: OpenPocket; firstDate: Day }>();
const emit = defineEmits<{ close: [] }>();

const { name } = pocket;
const { currency } = useBook();
const date = ref(firstDate);
const extent = ref<'all' | 'part'>('all');
const amount = ref('');
const ticked = reactive<Record<string, boolean>>({});
const held = pocket.held.filter(({ isClosed }) => !isClosed);

const release = computed(() => {
  const whole = { date: date.value, pocket: name, action: 'release' } as const;
  if (!date.value || extent.value === 'all') return date.value ? whole : null;
  const positions = unlessEmpty(held.map(({ id }) => id).filter((id) => ticked[id]));
  const cash = amount.value.trim() || undefined;
  return positions || cash ? { ...whole, positions, amount: cash } : null;
});
const preview = useQuery('pockets.preview', () => release.value);
const enter = useAction('pockets.enter');

const unsettled = computed(() =>
  (preview.data?.pocket?.held ?? [])
    .filter(({ id, isClosed }) => !isClosed && (extent.value === 'all' || ticked[id]))
    .map(({ id }) => id),
);

async function submit(): Promise<void> {
  const done = release.value && (await enter.run(release.value));
  if (!done) return;
  const what = extent.value === 'all' ? name : `Part of ${name}`;
  announceChange(`${what} is released when ${formatDay(date.value)} is struck`, done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Release ${name}`"
    description="Its shares return to the main pool when the day is struck. Owners who have left are paid out."
    :submit-label="extent === 'all' ? 'Release the pocket' : 'Release the part'"
    :width="820"
    :action="enter"
    :disabled="preview.loading || !preview.data"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="fields"><DayField v-model="date" name="date" label="Released on" required /></div>
    <AppTabs v-model="extent" label="How much to release" :tabs="PARTS" segmented />
    <div v-if="extent === 'part'" class="fields">
      <TextField
        v-model="amount"
        name="amount"
        label="Cash"
        numeric
        :suffix="currency"
        :hint="`It has ${formatMoney(pocket.cash, currency)}, and owes ${formatMoney(pocket.feesPayable, currency)} in fees.`"
      />
      <CheckField
        v-for="{ id, baseValue } in held"
        :key="id"
        v-model="ticked[id]"
        :label="id"
        :hint="formatMoney(baseValue, currency)"
      />
    </div>
    <QueryView v-if="release" v-slot="{ data }" :query="preview" label="Working out the split">
      <AppNotice v-if="unsettled.length > 0" tone="warning">
        Still held on that day: {{ unsettled.join(', ') }}. After the release, any later change in
        value falls on all the main pool's investors.
      </AppNotice>
      <ErrorList title="This would stop the strike until it is put right" :errors="data.errors" />
      <SplitTable :preview="data" action="release" />
    </QueryView>
  </FormDialog>
</template>
