<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { AppNotice, DayField, ErrorList, FormDialog, QueryView } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useQuery } from '@renderer/shell';
import SplitTable from './SplitTable.vue';

const { name, firstDate } = defineProps<{ name: string; firstDate: Day }>();
const emit = defineEmits<{ close: [] }>();

const date = ref(firstDate);
const release = computed(() => ({ date: date.value, pocket: name, action: 'release' }) as const);
const preview = useQuery('pockets.preview', () => (date.value ? release.value : null));
const enter = useAction('pockets.enter');

const unsettled = computed(() =>
  (preview.data?.pocket?.held ?? []).filter(({ isClosed }) => !isClosed).map(({ id }) => id),
);

async function submit(): Promise<void> {
  const done = await enter.run(release.value);
  if (!done) return;
  announceChange(`${name} is released when ${formatDay(date.value)} is struck`, done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Release ${name}`"
    description="Its shares return to the main pool when the day is struck. Owners who have left are paid out."
    submit-label="Release the pocket"
    :width="820"
    :action="enter"
    :disabled="preview.loading || !preview.data"
    @submit="submit"
    @close="emit('close')"
  >
    <div class="fields"><DayField v-model="date" name="date" label="Released on" required /></div>
    <QueryView v-slot="{ data }" :query="preview" label="Working out the split">
      <AppNotice v-if="unsettled.length > 0" tone="warning">
        Still held on that day: {{ unsettled.join(', ') }}. After the release, any later change in
        value falls on all the main pool's investors.
      </AppNotice>
      <ErrorList title="This would stop the strike until it is put right" :errors="data.errors" />
      <SplitTable :preview="data" action="release" />
    </QueryView>
  </FormDialog>
</template>
