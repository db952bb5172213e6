<script setup lang="ts">
import { Columns3 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatNumber } from '@domain/basics/format';
import type { KindSpec } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { AppBadge, AppButton } from '@renderer/kit';
import ColumnMapping from './ColumnMapping.vue';
import PreviewRows from './PreviewRows.vue';
import { STATUSES } from './statuses';

const { part } = defineProps<{ part: PreviewPart; spec: KindSpec }>();
const emit = defineEmits<{ map: [name: string, index: number | null] }>();

const showsMapping = ref(part.unmatched.length > 0);
const total = computed(() => Object.values(part.counts).reduce((sum, count) => sum + count));
</script>

<template>
  <div class="row">
    <template v-for="({ label, tone }, status) in STATUSES" :key="status">
      <AppBadge v-if="part.counts[status] > 0" :tone>
        {{ formatNumber(part.counts[status], 0) }} {{ label.toLowerCase() }}
      </AppBadge>
    </template>
    <p class="grow muted small">
      {{ part.notes.join(' ') }}
      <template v-if="total > part.rows.length">The first rows of each status are shown.</template>
    </p>
    <AppButton
      small
      :icon="Columns3"
      :aria-expanded="showsMapping"
      @click="showsMapping = !showsMapping"
    >
      {{ Object.keys(part.mapping).length }} columns matched
    </AppButton>
  </div>
  <div class="beside">
    <PreviewRows :part :fields="spec.columns" />
    <ColumnMapping
      v-if="showsMapping"
      :part
      :columns="spec.columns"
      @choose="(name, index) => emit('map', name, index)"
    />
  </div>
</template>

<style scoped>
.beside {
  display: grid;
  flex: 1 0 220px;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  grid-auto-columns: 330px;
  grid-auto-flow: column;
  gap: var(--gap);
  contain: size;
}
</style>
