<script setup lang="ts">
import { watch } from 'vue';
import { type ReportName, REPORTS } from '@domain/basics/reports';
import { fileNameOf, useQuery } from '@renderer/shell';

/** Undefined until the book's own set has been read. */
const chosen = defineModel<ReportName[] | undefined>({ required: true });

const set = useQuery('reports.set', () => ({}));
watch(
  () => set.data,
  (data) => (chosen.value ??= data?.chosen),
);
</script>

<template>
  <fieldset v-if="set.data && chosen">
    <legend class="small">Then save these reports</legend>
    <div class="reports">
      <label v-for="name in set.data.offered" :key="name">
        <input v-model="chosen" type="checkbox" :value="name" />
        {{ REPORTS[name].label }}
      </label>
    </div>
    <p class="small muted" :title="set.data.folder">
      They go in a dated folder in “{{ fileNameOf(set.data.folder) }}”, beside the book, which
      remembers your choice.
    </p>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0;
  font-weight: 500;
}

.reports {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  gap: 4px 8px;
  margin: 6px 0;
}

label {
  display: flex;
  gap: 6px;
  align-items: center;
}

input {
  margin: 0;
}
</style>
