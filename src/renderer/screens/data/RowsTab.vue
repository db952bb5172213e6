<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed } from 'vue';
import { groupBy } from '@domain/basics/collections';
import { formatNumber } from '@domain/basics/format';
import { AppButton } from '@renderer/kit';
import { RowTable } from '@renderer/rows';
import { useQuery } from '@renderer/shell';
import CalendarOffers from './CalendarOffers.vue';
import { useDataScreen } from './data-screen';
import ExportButtons from './ExportButtons.vue';
import IndexOffers from './IndexOffers.vue';
import { saveRows } from './save-rows';

const screen = useDataScreen();
const kinds = useQuery('rows.kinds', () => ({}));
const groups = computed(() => groupBy(kinds.data ?? [], ({ group }) => group));
const shown = computed(() => kinds.data?.find(({ kind }) => kind === screen.kind));
</script>

<template>
  <div class="rows-tab fill">
    <nav aria-label="Kinds of row">
      <template v-for="[group, members] in groups" :key="group">
        <h3 class="small muted">{{ group }}</h3>
        <button
          v-for="{ kind, label, count } in members"
          :key="kind"
          type="button"
          :aria-current="kind === screen.kind"
          @click="screen.kind = kind"
        >
          <span class="truncate">{{ label }}</span>
          <span v-if="count > 0" class="muted small number">{{ formatNumber(count, 0) }}</span>
        </button>
      </template>
    </nav>
    <div v-if="shown" class="stack">
      <div class="row">
        <div class="grow">
          <h2>{{ shown.label }}</h2>
          <p class="muted small">{{ shown.help }}</p>
        </div>
        <span class="muted small">Export</span>
        <ExportButtons :kind="shown.kind" :label="`Export ${shown.label}`" />
        <AppButton small variant="quiet" :icon="Download" @click="saveRows({ type: 'xlsx' })">
          Whole book
        </AppButton>
      </div>
      <CalendarOffers v-if="shown.kind === 'holidays'" />
      <IndexOffers v-if="['indexes', 'rates', 'bonds'].includes(shown.kind)" />
      <RowTable :key="shown.kind" :kind="shown.kind" fill />
    </div>
  </div>
</template>

<style scoped>
.rows-tab {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / 176px minmax(0, 1fr);
  gap: var(--gap);
  min-height: 0;
}

nav {
  overflow-y: auto;
}

h3 {
  padding: 0 8px 2px;
}

button + h3 {
  margin-top: 8px;
}

nav button {
  display: flex;
  gap: 8px;
  align-items: baseline;
  justify-content: space-between;
  width: 100%;
  padding: 3px 8px;
  color: inherit;
  cursor: pointer;
  background: none;
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
}

nav button:hover {
  background: var(--surface-hover);
}

nav button[aria-current='true'] {
  font-weight: 600;
  background: var(--accent-soft);
}
</style>
