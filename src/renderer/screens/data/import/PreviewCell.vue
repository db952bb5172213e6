<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import type { PreviewRow } from '@main/import/preview';

const { row, name } = defineProps<{ row: PreviewRow; name: string; label: string; text: string }>();
const emit = defineEmits<{ correct: [value: string] }>();

/** What is being typed, while the cell is open. */
const typed = ref<string>();
const input = useTemplateRef('input');

const mark = computed(() => {
  const [error, notice] = [row.errors, row.notices].map((all) =>
    all.find(({ field }) => field === name),
  );
  if (error) return { tone: 'negative', title: error.cause };
  return notice || name in row.was ? { tone: 'warning', title: notice?.cause } : undefined;
});

async function open(): Promise<void> {
  typed.value = row.cells[name];
  await nextTick();
  input.value?.select();
}

function close(): void {
  const value = typed.value;
  typed.value = undefined;
  if (value !== undefined && value !== row.cells[name]) emit('correct', value);
}
</script>

<template>
  <input
    v-if="typed !== undefined"
    ref="input"
    v-model="typed"
    class="control"
    :aria-label="`${label} in row ${row.line}`"
    @keydown.enter="close"
    @keydown.esc="typed = undefined"
    @blur="close"
  />
  <span v-else class="cell" @click.stop="open">
    <mark v-if="mark" :data-tone="mark.tone" :title="mark.title">{{ text || 'blank' }}</mark>
    <template v-else>{{ text }}</template>
  </span>
</template>

<style scoped>
.cell {
  display: block;
  min-height: 1lh;
  overflow: hidden;
  text-overflow: ellipsis;
  cursor: text;
}

input {
  width: 100%;
  height: 24px;
  min-height: 0;
  padding: 0 4px;
  text-align: inherit;
  vertical-align: middle;
}

mark {
  padding: 1px 2px;
  color: var(--tone);
  background: var(--tone-soft);
  border-radius: 2px;
}
</style>
