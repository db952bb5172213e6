<script setup lang="ts">
import { Download, FileUp, Link, Scaling, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { addDays } from '@domain/basics/day';
import { formatDay, formatFirstFew, formatPeril } from '@domain/basics/format';
import { AppButton, AppNotice, QueryView, SelectField } from '../../../kit';
import { saveAs, useQuery } from '../../../shell';
import CatalogueDialog from './CatalogueDialog.vue';
import RemoveTableDialog from './RemoveTableDialog.vue';
import ScaleTableDialog from './ScaleTableDialog.vue';
import { DRAWN_RETURN_PERIODS } from './table-charts';
import TableContracts from './TableContracts.vue';
import TableFigures from './TableFigures.vue';
import { type ListedTable, sizeOf } from './tables';

const { table } = defineProps<{ table: ListedTable; tables: ListedTable[] }>();
const emit = defineEmits<{ replace: [] }>();

/** The day on which the version on show begins, or blank for the first. */
const chosen = ref(table.effective ?? '');
const shown = computed(
  () => table.versions.find(({ effective = '' }) => effective === chosen.value) ?? table,
);
const on = computed(
  () =>
    shown.value.effective ??
    (table.versions[1]?.effective && addDays(table.versions[1].effective, -1)),
);
const versions = computed(() =>
  table.versions.map(({ effective = '' }) => ({
    value: effective,
    label: effective ? `From ${formatDay(effective)}` : 'First version',
  })),
);
const description = computed(() => {
  const { perils, regions, source } = shown.value;
  const sentences = [
    `${sizeOf(shown.value)}, from ${source}.`,
    perils && `Perils: ${formatFirstFew(perils.map(formatPeril))}.`,
    regions && `Regions: ${formatFirstFew(regions)}.`,
    'Losses are in the currency of its contracts.',
  ];
  return sentences.filter(Boolean).join(' ');
});

const isScaling = ref(false);
const isRemoving = ref(false);
const cataloguing = ref<'alone' | 'joining'>();
const overlapping = useQuery('tables.overlapping', () => ({ name: table.name }));
const summary = useQuery('tables.summary', () => ({
  name: table.name,
  on: on.value,
  returnPeriods: DRAWN_RETURN_PERIODS,
}));

async function exportTable(): Promise<void> {
  const { name } = table;
  await saveAs({ name, type: 'csv' }, 'tables.export', (file) => ({ name, on: on.value, file }));
}
</script>

<template>
  <section class="stack" :aria-label="table.name">
    <div class="row">
      <div class="grow">
        <h2 class="truncate">{{ table.name }}</h2>
        <p class="muted small">{{ description }}</p>
      </div>
      <SelectField
        v-if="versions.length > 1"
        v-model="chosen"
        label="Version"
        hide-label
        :options="versions"
      />
      <AppButton :icon="Link" @click="cataloguing = 'alone'">Catalogue…</AppButton>
      <AppButton :icon="Download" @click="exportTable">Export…</AppButton>
      <AppButton :icon="FileUp" @click="emit('replace')">New version…</AppButton>
      <AppButton :icon="Scaling" @click="isScaling = true">Scale…</AppButton>
      <AppButton :icon="Trash2" @click="isRemoving = true">Remove…</AppButton>
    </div>
    <AppNotice v-if="shown.warnings?.length" tone="warning">
      <p v-for="warning in shown.warnings" :key="warning">{{ warning }}</p>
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
      <TableFigures :summary="data" :table="shown" />
    </QueryView>
    <TableContracts :name="table.name" :on />
    <CatalogueDialog
      v-if="cataloguing"
      :table
      :tables
      :joining="cataloguing === 'joining' ? (overlapping.data ?? []) : []"
      @close="cataloguing = undefined"
    />
    <ScaleTableDialog v-if="isScaling" :table @close="isScaling = false" />
    <RemoveTableDialog
      v-if="isRemoving"
      :name="table.name"
      :effective="shown.effective"
      @close="isRemoving = false"
    />
  </section>
</template>
