<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '@domain/basics/collections';
import { formatCount, formatDay } from '@domain/basics/format';
import { TextField } from '@renderer/kit';
import { type CheckGroup, needsReason } from './checks';

const { group, shownDate } = defineProps<{
  group: CheckGroup;
  /** The NAV on show, to tell a reason that was given for it from one that was carried. */
  shownDate?: string;
  /** Without it, only the reasons that stand are shown. */
  asks?: boolean;
  required?: boolean;
}>();
const typed = defineModel<string>();

const open = computed(() => group.checks.filter(needsReason).length);
const placeholder = computed(() =>
  group.code === 'loss-while-dealing'
    ? 'The pack prints it. It is asked for again at each dealing.'
    : 'The pack prints it, and it carries forward until the facts change.',
);
const standing = computed(() => {
  const accepted = group.checks.flatMap((check) => check.accepted ?? []);
  const alike = groupBy(accepted, ({ since, reason }) => `${since} ${reason}`);
  return [...alike.values()].map(({ 0: { reason, since }, length }) => {
    const some = length < group.checks.length ? `${length} of them, ` : '';
    const how = since === shownDate ? 'accepted because' : `carried from ${formatDay(since)}`;
    return { lead: `${some}${how}:`, reason };
  });
});
</script>

<template>
  <p v-for="{ lead, reason } in standing" :key="lead + reason" class="standing">
    <strong>{{ lead }}</strong> {{ reason }}
  </p>
  <TextField
    v-if="asks && open > 0"
    v-model="typed"
    class="reason"
    :name="`reasons.${group.code}`"
    :label="`Reason for accepting ${formatCount(open, 'warning')}`"
    :placeholder
    :required
  />
</template>

<style scoped>
.standing::first-letter {
  text-transform: uppercase;
}

.standing,
.reason {
  margin-top: 6px;
}
</style>
