<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { formatCount } from '@domain/basics/format';
import { AppButton, AppCard } from '@renderer/kit';
import { useLab } from './store';
import { useTables } from './use-tables';

const lab = useLab();
const tables = useTables();
</script>

<template>
  <div class="gallery">
    <AppCard
      v-if="tables.length > 0"
      class="wide"
      title="Hedge this fund"
      subtitle="Compare covers on the fund’s own losses, or on one of the book’s loss tables."
    >
      <div class="presets">
        <template v-for="{ name, contracts } in tables" :key="name">
          <button v-if="contracts > 0" class="preset" @click="lab.startOnTable('book', name)">
            <strong>The fund’s losses on {{ name }}</strong>
            <span class="muted small"
              >From the {{ formatCount(contracts, 'contract') }} on it.</span
            >
          </button>
          <button v-else class="preset" @click="lab.startOnTable('table', name)">
            <strong>The losses of {{ name }}</strong>
            <span class="muted small">The table as it stands. No contract uses it.</span>
          </button>
        </template>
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
