<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { AppButton, AppNotice, FormDialog, TextField } from '@renderer/kit';
import { useAction, useBook, usePreferences, useQuery } from '@renderer/shell';

const { date } = defineProps<{ /** The last NAV that the approval must cover. */ date: Day }>();

const book = useBook();
const isRequired = computed(() => book.info?.settings.requireApproval);
const calendar = useQuery('nav.calendar', () => (isRequired.value ? {} : null));
const approve = useAction('nav.approve');
const isApproving = ref(false);
const by = ref(usePreferences().userName);

const approval = computed(() => {
  const given = calendar.data?.approval;
  return given && given.date >= date ? given : undefined;
});

async function submit(): Promise<void> {
  if (await approve.run({ date, by: by.value })) isApproving.value = false;
}
</script>

<template>
  <AppNotice v-if="calendar.data" :tone="approval ? 'positive' : 'accent'">
    <template v-if="approval">
      {{ approval.by }} has approved the NAVs up to {{ formatDay(approval.date) }}. Someone else
      must strike them.
    </template>
    <template v-else>This needs the approval of a second person.</template>
    <template v-if="!approval" #actions>
      <AppButton small @click="isApproving = true">Approve…</AppButton>
    </template>
  </AppNotice>
  <!-- Out of any form that this notice is in. -->
  <Teleport v-if="isApproving" to="body">
    <FormDialog
      :title="`Approve the NAVs up to ${formatDay(date)}`"
      description="Any later change to the book withdraws the approval. Someone else then strikes."
      submit-label="Approve"
      :action="approve"
      @submit="submit"
      @close="isApproving = false"
    >
      <TextField v-model="by" name="by" label="Approved by" required />
    </FormDialog>
  </Teleport>
</template>
