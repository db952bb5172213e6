<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { formatCompact } from '@domain/basics/format';
import type { LossEvent, LossTable } from '@domain/facts/types';
import type { Unreached } from '@domain/what-if/storm-report';
import { AppButton, EmptyState } from '@renderer/kit';
import { type CallResult, useQuery } from '@renderer/shell';
import StormSource from '../what-if/storm/StormSource.vue';
import StormView from '../what-if/storm/StormView.vue';
import { useStormQuestion } from '../what-if/storm/use-storm-question';
import ReservesDialog from './ReservesDialog.vue';

const { event, tables, dropped } = defineProps<{
  event: LossEvent;
  /** Those of industry losses. */
  tables: Pick<LossTable, 'name' | 'perils'>[];
  /** A new object for each drop, since a newer list may have the same name. */
  dropped?: { file: string };
}>();
const emit = defineEmits<{ booked: []; import: [file: string] }>();

const hasItsPeril = ({ perils = [] }: (typeof tables)[number]): boolean =>
  perils.some((name) => name === event.peril);
const table = ref((tables.find(hasItsPeril) ?? tables[0]).name);
const perils = computed(() => tables.find(({ name }) => name === table.value)?.perils ?? []);
const peril = ref('');
const unreached = shallowRef<Unreached[]>([]);
const question = useStormQuestion(
  () => unreached.value,
  event.industryLoss && formatCompact(event.industryLoss),
);
const estimate = useQuery('events.estimate', () => {
  const ofPeril = question.asked?.size && peril.value ? { peril: peril.value } : {};
  return (
    question.asked && { event: event.event, table: table.value, ...ofPeril, ...question.asked }
  );
});
const proposed = shallowRef<CallResult<'events.estimate'>>();

watch(perils, (names) => (peril.value = names.find((name) => name === event.peril) ?? ''), {
  immediate: true,
});
// They stay on show while a figure that is typed for one of them is refused.
watch(
  () => estimate.data,
  (data) => (unreached.value = data?.unreached ?? unreached.value),
);
watch(
  () => dropped,
  () => {
    if (dropped && dropped.file === question.file) void estimate.reload();
    question.file = dropped?.file;
  },
  { immediate: true },
);
</script>

<template>
  <StormView
    :model-value="question"
    :storm="estimate"
    :unreached="question.asked ? unreached : []"
    hint="A size, or a range such as 40bn-65bn."
  >
    <template #fields>
      <StormSource
        v-model:table="table"
        v-model:peril="peril"
        :tables="tables.map(({ name }) => name)"
        :perils="question.file ? [] : perils"
        :hide-labels="Boolean(question.file)"
      />
    </template>
    <template #actions>
      <AppButton
        v-if="question.file && estimate.errors.some(({ field }) => field === 'file')"
        @click="emit('import', question.file)"
        >It is no list: import it</AppButton
      >
      <AppButton
        variant="primary"
        :disabled="!estimate.data?.reserves.length || estimate.loading || !question.isSettled"
        @click="proposed = estimate.data"
        >Propose reserves…</AppButton
      >
    </template>
  </StormView>
  <EmptyState
    v-if="!question.asked"
    title="Drop a vendor’s list of similar events here"
    text="It has a column headed EventId, and may have one headed Weight. Or type the range of industry losses above."
  />
  <ReservesDialog
    v-if="proposed"
    :event="event.event"
    :estimate="proposed"
    @booked="emit('booked')"
    @close="proposed = undefined"
  />
</template>
