<script setup lang="ts">
import { computed } from 'vue';
import type { KindSpec } from '@main/import/columns/column';
import { AppCard } from '@renderer/kit';
import { type ListedRow, shownText } from '@renderer/rows';

const { spec, row } = defineProps<{ spec: KindSpec; row: ListedRow }>();

const terms = computed(() =>
  spec.columns.filter(
    ({ name, shownWhen }) =>
      row.cells[name] &&
      (!shownWhen || shownWhen.is.some((is) => is === row.cells[shownWhen.column])),
  ),
);
</script>

<template>
  <AppCard>
    <dl class="fields">
      <div v-for="term in terms" :key="term.name" :title="term.help">
        <dt class="muted small">{{ term.label }}</dt>
        <dd>{{ shownText(term, row.cells[term.name]) }}</dd>
      </div>
    </dl>
  </AppCard>
</template>

<style scoped>
dd {
  overflow-wrap: anywhere;
}
</style>
