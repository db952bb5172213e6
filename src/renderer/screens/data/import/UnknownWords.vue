<script setup lang="ts">
import { formatCount } from '@domain/basics/format';
import type { Choice } from '@main/import/choices';
import type { ImportField } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { AppNotice } from '@renderer/kit';
import ValueField from './ValueField.vue';

const { columns } = defineProps<{ part: PreviewPart; columns: ImportField[] }>();
const emit = defineEmits<{ choose: [choice: Choice] }>();

const columnNamed = (wanted: string): ImportField =>
  columns.filter(({ name }) => name === wanted)[0];
</script>

<template>
  <AppNotice v-if="part.unknowns.length > 0" tone="warning" title="What do these words stand for?">
    <ul class="plain-list words">
      <li v-for="{ column, written, count, fault } in part.unknowns" :key="`${column} ${written}`">
        <span class="truncate" :title="written">
          {{ columnNamed(column).label }} <strong>“{{ written }}”</strong>
          <span class="muted">, in {{ formatCount(count, 'row') }}</span>
        </span>
        <ValueField
          :kind="part.kind"
          :column="columnNamed(column)"
          :label="`Meaning of ${written}`"
          @give="emit('choose', { type: 'word', column, written, value: $event })"
        />
        <p v-if="fault" class="fault small negative" role="alert">{{ fault }}</p>
      </li>
    </ul>
  </AppNotice>
</template>

<style scoped>
.words {
  max-height: 150px;
  overflow-y: auto;
}

li {
  display: grid;
  grid-template-columns: minmax(0, 320px) minmax(0, 600px);
  gap: var(--gap);
  align-items: baseline;
  padding: 2px;
}

.fault {
  grid-column: 2;
}
</style>
