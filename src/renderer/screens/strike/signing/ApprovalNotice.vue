<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { ApprovedAction } from '@domain/facts/types';
import { AppButton, AppNotice } from '@renderer/kit';
import { useBook, useQuery } from '@renderer/shell';
import ApproveDialog from './ApproveDialog.vue';

const { date, only, restateFrom, withdrawal } = defineProps<{
  /** The last NAV that the approval must cover. */
  date: Day;
  /** That NAV alone, and not each that is due up to it. */
  only?: boolean;
  restateFrom?: Day;
  withdrawal?: boolean;
}>();

const book = useBook();
const people = useQuery('people.list', () => ({}));
const hasPeople = computed(() => Boolean(people.data?.length));
const isRequired = computed(
  () => hasPeople.value || (book.info?.settings.requireApproval && !withdrawal),
);
const calendar = useQuery('nav.calendar', () => (isRequired.value ? {} : null));
const isApproving = ref(false);

const action = computed((): ApprovedAction => {
  if (withdrawal) return 'withdraw';
  return restateFrom ? 'restate' : 'strike';
});
const what = computed(() => {
  const day = formatDay(date);
  if (withdrawal) return `withdrawing the NAV of ${day}`;
  if (restateFrom) return `restating from ${formatDay(restateFrom)}`;
  return only ? `the NAV of ${day}` : `the NAVs up to ${day}`;
});
const approver = computed(() => {
  const given = calendar.data?.approval;
  const covers = given && given.date >= date && (given.action ?? action.value) === action.value;
  return covers ? given.by : undefined;
});
</script>

<template>
  <AppNotice v-if="calendar.data" :tone="approver ? 'positive' : 'accent'">
    <template v-if="approver"
      >{{ approver }} has approved. Someone else must {{ action }}.</template
    >
    <template v-else>This needs the approval of a second person.</template>
    <template v-if="!approver || hasPeople" #actions>
      <AppButton small @click="isApproving = true">
        {{ approver ? 'Approve again…' : 'Approve…' }}
      </AppButton>
    </template>
  </AppNotice>
  <!-- Out of any form that this notice is in. -->
  <Teleport v-if="isApproving" to="body">
    <ApproveDialog
      :what
      :request="{ date, only, restateFrom, withdrawal }"
      @close="isApproving = false"
    />
  </Teleport>
</template>
