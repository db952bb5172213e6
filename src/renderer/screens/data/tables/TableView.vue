<script setup lang="ts">
import { Download, FileUp, Link, Trash2 } from '@lucide/vue';
import { ref } from 'vue';
import { AppButton, AppNotice, QueryView } from '../../../kit';
import { saveAs, useQuery } from '../../../shell';
import CatalogueDialog from './CatalogueDialog.vue';
import RemoveTableDialog from './RemoveTableDialog.vue';
import { DRAWN_RETURN_PERIODS } from './table-charts';
import TableContracts from './TableContracts.vue';
import TableFigures from './TableFigures.vue';
import { type ListedTable, sizeOf } from './tables';

const { table } = defineProps<{ table: ListedTable; tables: ListedTable[] }>();
const emit = defineEmits<{ replace: [] }>();

const isRemoving = ref(false);
const cataloguing = ref<'alone' | 'joining'>();
const overlapping = useQuery('tables.overlapping', () => ({ name: table.name }));
const summary = useQuery('tables.summary', () => ({
  name: table.name,
  returnPeriods: DRAWN_RETURN_PERIODS,
}));

async function exportTable(): Promise<void> {
  const { name } = table;
  await saveAs({ name, type: 'csv' }, 'tables.export', (file) => ({ name, file }));
}
</script>

<template>
  <section class="stack" :aria-label="table.name">
    <div class="row">
      <div class="grow">
        <h2 class="truncate">{{ table.name }}</h2>
        <p class="muted small">{{ sizeOf(table) }}. Losses are in the currency of its contracts.</p>
      </div>
      <AppButton :icon="Link" @click="cataloguing = 'alone'">Catalogue…</AppButton>
      <AppButton :icon="Download" @click="exportTable">Export…</AppButton>
      <AppButton :icon="FileUp" @click="emit('replace')">Replace…</AppButton>
      <AppButton :icon="Trash2" @click="isRemoving = true">Remove…</AppButton>
    </div>
    <AppNotice v-if="table.warnings?.length" tone="warning">
      <p v-for="warning in table.warnings" :key="warning">{{ warning }}</p>
    </AppNotice>
    <AppNotice v-if="overlapping.data?.length" title="Is this one catalogue?">
      <div class="row">
        <p class="grow">
          It has the same events as {{ overlapping.data.map(({ name }) => name).join(', ') }}. Until
          they are joined, the fund’s risk only assumes how they move together.
        </p>
        <AppButton @click="cataloguing = 'joining'">Join them…</AppButton>
      </div>
    </AppNotice>
    <QueryView v-slot="{ data }" :query="summary">
      <TableFigures :summary="data" :table />
    </QueryView>
    <TableContracts :name="table.name" />
    <CatalogueDialog
      v-if="cataloguing"
      :table
      :tables
      :joining="cataloguing === 'joining' ? (overlapping.data ?? []) : []"
      @close="cataloguing = undefined"
    />
    <RemoveTableDialog v-if="isRemoving" :name="table.name" @close="isRemoving = false" />
  </section>
</template>
