<script setup lang="ts">
import { computed } from 'vue';
import { formatCount } from '@domain/basics/format';
import { AppButton, AppNotice, type Tone } from '@renderer/kit';
import { type CallResult, useQuery } from '@renderer/shell';
import { describeNotice, type BatchEntry } from './batch';

const MOST_NOTICES = 3;

const { reading, kinds } = defineProps<{ reading: BatchEntry; kinds: CallResult<'rows.kinds'> }>();
const emit = defineEmits<{ open: [] }>();

const parts = computed(() => reading.preview?.parts ?? []);
const contents = computed(() => {
  const added = parts.value.filter(({ counts }) => counts.new > 0);
  const each = added.map(({ kind, counts }) => {
    const label = kinds.find((spec) => spec.kind === kind)?.label ?? kind;
    return `${label}: ${formatCount(counts.new, 'new row')}.`;
  });
  return each.join(' ') || 'There is nothing new in it.';
});
const notes = computed(() => [
  ...(reading.preview?.notes ?? []),
  ...parts.value.flatMap((part) => part.notes),
]);

/** Only prices and losses can be found to move nothing. */
const effect = useQuery('import.effect', () => {
  const movesMarks = parts.value.some(({ kind }) => kind === 'prices' || kind === 'losses');
  return movesMarks && !reading.obstacle ? reading.source : null;
});
const cautions = computed(() => {
  const notices = reading.preview?.notices.map(describeNotice) ?? [];
  const more = notices.length - MOST_NOTICES;
  return [
    ...notices.slice(0, MOST_NOTICES),
    ...(more > 0 ? [`Its preview has ${formatCount(more, 'more thing')} to check.`] : []),
    ...(effect.data?.warnings ?? []),
  ];
});
const tone = computed((): Tone => {
  if (reading.obstacle) return 'accent';
  return cautions.value.length > 0 ? 'warning' : 'positive';
});
</script>

<template>
  <AppNotice :tone :title="reading.name" role="listitem">
    <p v-if="reading.obstacle">{{ reading.obstacle }} It comes up by itself after the others.</p>
    <template v-else>
      <p>{{ contents }}</p>
      <p v-for="line in cautions" :key="line">{{ line }}</p>
      <p v-if="notes.length > 0" class="muted small">{{ notes.join(' · ') }}</p>
    </template>
    <template #actions>
      <AppButton small :label="`Preview ${reading.name}`" @click="emit('open')">Preview</AppButton>
    </template>
  </AppNotice>
</template>
