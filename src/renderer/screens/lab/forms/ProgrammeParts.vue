<script setup lang="ts">
import { computed } from 'vue';
import type { CashFlowStudy, Programme } from '@domain/lab/cash-flow/schema';
import { CheckField } from '@renderer/kit';
import { singlesOf } from '../covers';
import FieldError from './FieldError.vue';
import StudyField from './StudyField.vue';

const { study, index } = defineProps<{ study: CashFlowStudy; index: number }>();

const programme = computed(() => study.covers[index] as Programme);
const rows = computed(() =>
  singlesOf(study).map(({ id }) => ({
    id,
    place: programme.value.parts.findIndex(({ cover }) => cover === id),
  })),
);

function include(id: string, isIn = false): void {
  const others = programme.value.parts.filter(({ cover }) => cover !== id);
  programme.value.parts = isIn ? [...others, { cover: id, share: 1 }] : others;
}
</script>

<template>
  <div class="parts">
    <p class="muted small">The covers that are bought together. Each pays on the whole loss.</p>
    <div v-for="{ id, place } in rows" :key="id" class="part">
      <CheckField :label="id" :model-value="place >= 0" @update:model-value="include(id, $event)" />
      <StudyField v-if="place >= 0" :path="`covers.${index}.parts.${place}.share`" />
    </div>
    <FieldError :name="`covers.${index}.parts`" />
  </div>
</template>

<style scoped>
.parts {
  display: grid;
  gap: 10px;
}

.part {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
  align-items: center;
}
</style>
