<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { formatCount } from '@domain/basics/format';
import type { CatalogueInUse } from '@main/lab/fund-source';
import { AppButton, AppCard } from '@renderer/kit';
import { useValuationDay } from '@renderer/shell';
import { useLab } from './store';
import { useFundCatalogues, useTables } from './use-tables';

const lab = useLab();
const tables = useTables();
const valuation = useValuationDay();
const catalogues = useFundCatalogues(() => valuation.day);
const unused = computed(() =>
  tables.value.filter(({ name }) => !catalogues.value.some((one) => one.tables.includes(name))),
);

function summaryOf({ positions, industry }: CatalogueInUse): string {
  const index = industry.length > 0 ? ', with a bond on its industry table' : '';
  return `From the ${formatCount(positions, 'position')} on it${index}.`;
}
</script>

<template>
  <div class="gallery">
    <AppCard
      v-if="tables.length > 0"
      class="wide"
      title="Hedge this fund"
      subtitle="Compare covers on the fund’s claims over the next 12 months, with the book renewed."
    >
      <div class="presets">
        <button
          v-for="one in catalogues"
          :key="one.name"
          class="preset"
          @click="lab.startOnFund(one.name)"
        >
          <strong>The fund’s claims on {{ one.name }}</strong>
          <span class="muted small">{{ summaryOf(one) }}</span>
        </button>
        <button
          v-for="{ name } in unused"
          :key="name"
          class="preset"
          @click="lab.startOnTable(name)"
        >
          <strong>The losses of {{ name }}</strong>
          <span class="muted small">The table as it stands.</span>
        </button>
      </div>
    </AppCard>
    <AppCard
      v-for="{ title, summary, blank, presets } in lab.catalogue"
      :key="title"
      :class="{ wide: presets.length > 2 }"
      :title
      :subtitle="summary"
    >
      <template #actions>
        <AppButton
          small
          :icon="Plus"
          :label="`Blank study: ${title}`"
          @click="lab.start({ study: blank, tab: 'inputs' })"
        >
          Blank study
        </AppButton>
      </template>
      <div class="presets">
        <button
          v-for="preset in presets"
          :key="preset.id"
          class="preset"
          @click="lab.start({ study: preset.study })"
        >
          <strong>{{ preset.study.title }}</strong>
          <span class="muted small">{{ preset.summary }}</span>
        </button>
      </div>
    </AppCard>
  </div>
</template>

<style scoped>
.gallery {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap);
}

.wide {
  grid-column: 1 / -1;
}

.presets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  gap: 8px;
}

.preset {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 8px 10px;
  color: var(--accent);
  text-align: left;
  overflow-wrap: anywhere;
  cursor: pointer;
  background: var(--surface-sunken);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.preset:hover {
  border-color: var(--accent);
}
</style>
