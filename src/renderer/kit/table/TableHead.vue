<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { isFigure } from '@domain/basics/table';
import type { Sort } from './arrange';
import type { GridColumn } from './columns';

const { order } = defineProps<{ columns: readonly GridColumn<Row>[]; order?: Sort }>();
const emit = defineEmits<{ sort: [column: GridColumn<Row>] }>();

function directionOf({ key }: GridColumn<Row>): 'ascending' | 'descending' | undefined {
  if (order?.key !== key) return undefined;
  return order.descending ? 'descending' : 'ascending';
}
</script>

<template>
  <div class="table-line table-head" role="row" aria-rowindex="1">
    <div
      v-for="column in columns"
      :key="column.key"
      role="columnheader"
      :aria-sort="directionOf(column)"
      :title="column.hint"
    >
      <button
        v-if="column.label"
        type="button"
        :class="{ reversed: isFigure(column.format) }"
        @click="emit('sort', column)"
      >
        <span class="truncate">{{ column.label }}</span>
        <component
          :is="order?.descending ? ArrowDown : ArrowUp"
          v-if="directionOf(column)"
          :size="12"
          aria-hidden="true"
        />
      </button>
      <span v-else class="visually-hidden">Actions</span>
    </div>
  </div>
</template>
