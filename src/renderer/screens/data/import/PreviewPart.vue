<script setup lang="ts">
import { Columns3, History, X } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount, formatNumber } from '@domain/basics/format';
import type { Choice } from '@main/import/choices';
import type { KindSpec } from '@main/import/columns/column';
import type { PreviewPart } from '@main/import/preview';
import { AppBadge, AppButton } from '@renderer/kit';
import ColumnMapping from './ColumnMapping.vue';
import PreviewRows from './PreviewRows.vue';
import { STATUSES } from './parts';
import UnknownWords from './UnknownWords.vue';

const { part, spec } = defineProps<{ part: PreviewPart; spec: KindSpec }>();
const emit = defineEmits<{ choose: [choices: Choice[]] }>();

const columns = [...spec.columns, ...(spec.checks ?? [])];

/** Where either of two columns would do and the file has neither, each row has the fault. */
const lacksBoth = spec.columns.some(
  ({ name, insteadOf }) => insteadOf && !(name in part.mapping) && !(insteadOf in part.mapping),
);
const showsMapping = ref(part.unmatched.length > 0 || (lacksBoth && part.counts.wrong > 0));
const total = computed(() => Object.values(part.counts).reduce((sum, count) => sum + count));

function choose(...choices: Choice[]): void {
  const { sheet, kind } = part;
  emit(
    'choose',
    choices.map((choice) => ({ ...choice, sheet, kind })),
  );
}
</script>

<template>
  <UnknownWords :part :columns @choose="choose" />
  <div class="summary">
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
      {{ formatCount(Object.keys(part.mapping).length, 'column') }} matched
    </AppButton>
  </div>
  <div v-if="part.choices.length > 0" class="row choices" role="group" aria-label="Your choices">
    <AppButton
      v-for="{ key, text, isRemembered } in part.choices.toReversed()"
      :key
      small
      :icon="X"
      :label="`Take back: ${text}${isRemembered ? ', remembered from an earlier file' : ''}`"
      @click="choose({ type: 'forget', key })"
    >
      {{ text }}
      <History v-if="isRemembered" :size="12" aria-hidden="true" />
    </AppButton>
  </div>
  <div class="beside" :class="{ tall: showsMapping }">
    <PreviewRows :part :fields="spec.columns" @choose="choose" />
    <ColumnMapping v-if="showsMapping" :part :columns @choose="choose" />
  </div>
</template>

<style scoped>
.summary {
  display: flex;
  gap: 8px;
  align-items: center;
}

.summary > :not(p) {
  flex: none;
}

/* Between the badges and the button, the notes would be a tall column that hides the rows. */
@media (width < 1100px) {
  .summary {
    flex-wrap: wrap;
    row-gap: 4px;
  }

  .summary > p {
    flex-basis: 100%;
    order: 1;
  }
}

.choices {
  flex: none;
  max-height: 64px;
  overflow-y: auto;
}

.beside {
  display: grid;
  flex: 1 0 220px;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  grid-auto-columns: 330px;
  grid-auto-flow: column;
  gap: var(--gap);
  contain: size;
}

.beside.tall {
  flex-basis: 300px;
}
</style>
