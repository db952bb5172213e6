<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount, formatNumber } from '@domain/basics/format';
import AppButton from '../AppButton.vue';

const { shown, all } = defineProps<{
  label: string;
  groupings: readonly { key: string; label: string }[];
  shown: number;
  all: number;
}>();
const filter = defineModel<string>('filter', { required: true });
const groupKey = defineModel<string>('groupKey', { required: true });
const emit = defineEmits<{ copy: [] }>();

const count = computed(() => {
  const rows = formatCount(all, 'row');
  return shown === all ? rows : `${formatNumber(shown, 0)} of ${rows}`;
});
</script>

<template>
  <div class="toolbar row">
    <input
      v-model="filter"
      class="control filter"
      type="search"
      placeholder="Filter"
      :aria-label="`Filter ${label}`"
    />
    <select v-if="groupings.length > 0" v-model="groupKey" class="control" aria-label="Group by">
      <option value="">No groups</option>
      <option v-for="column in groupings" :key="column.key" :value="column.key">
        Group by {{ column.label.toLowerCase() }}
      </option>
    </select>
    <span class="count muted small" role="status">{{ count }}</span>
    <slot />
    <AppButton :icon="Copy" :disabled="shown === 0" @click="emit('copy')">Copy</AppButton>
  </div>
</template>

<style scoped>
.toolbar {
  padding: 8px 10px;
  border-bottom: 1px solid var(--border);
}

.filter {
  width: 200px;
}

.count {
  flex: 1 0 auto;
}

select {
  width: auto;
}
</style>
