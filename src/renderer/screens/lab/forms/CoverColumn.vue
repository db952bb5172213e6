<script setup lang="ts">
import { ArrowLeftToLine, Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { AppBadge, AppButton, SelectField } from '@renderer/kit';
import * as edits from '../covers';
import { useLab } from '../store';
import NameField from './NameField.vue';
import StudyField from './StudyField.vue';

const LAYER_KEYS = [
  'attachment',
  'limit',
  'reinstatements',
  'reinstatementRate',
  'aggregateDeductible',
];

const { study, index } = defineProps<{ study: CashFlowStudy; index: number }>();
const lab = useLab();

const cover = computed(() => study.covers[index]);
const pathOf = (key: string): string => `covers.${index}.${key}`;

const ways = computed(() => [
  { value: '', label: 'As typed' },
  ...study.covers
    .filter((other) => other !== cover.value)
    .map(({ id }) => ({ value: id, label: `To cost the same as ${id}` })),
]);

function setWay(sameCostAs: string): void {
  const bond = cover.value;
  if (!edits.isBond(bond)) return;
  if (sameCostAs) edits.matchCost(bond, sameCostAs);
  else edits.setTriggers(bond, edits.triggersOf(bond, lab.last));
}
</script>

<template>
  <div class="cover" role="group" :aria-label="cover.id">
    <div class="row wide">
      <div class="grow">
        <AppBadge :tone="cover.type === 'bond' ? 'accent' : 'neutral'">
          {{ cover.type === 'bond' ? 'Cat bond' : 'Reinsurance' }}
        </AppBadge>
      </div>
      <AppButton
        v-if="index > 0"
        small
        variant="quiet"
        :icon="ArrowLeftToLine"
        label="Make this the first"
        @click="edits.moveFirst(study, cover)"
      />
      <AppButton
        small
        variant="quiet"
        :icon="Copy"
        label="Copy"
        @click="edits.copyCover(study, cover)"
      />
      <AppButton
        small
        variant="quiet"
        :icon="Trash2"
        label="Remove"
        :disabled="study.covers.length === 1"
        @click="edits.removeCover(study, cover, lab.last)"
      />
    </div>
    <NameField
      class="wide"
      label="Name"
      :name="pathOf('id')"
      :value="cover.id"
      @rename="edits.renameCover(study, cover, $event)"
    />
    <template v-if="cover.type === 'reinsurance'">
      <StudyField v-for="key in LAYER_KEYS" :key :path="pathOf(key)" />
      <StudyField :path="pathOf('premium')" />
    </template>
    <template v-else>
      <SelectField
        class="wide"
        label="Set the triggers"
        :name="pathOf('sameCostAs')"
        :model-value="cover.sameCostAs ?? ''"
        :options="ways"
        @update:model-value="setWay"
      />
      <StudyField :path="pathOf('principal')" />
      <StudyField v-if="cover.sameCostAs" :path="pathOf('steps')" />
      <StudyField v-else :path="pathOf('triggers')" />
      <StudyField :path="pathOf('forfeits')" />
      <StudyField :path="pathOf('correlation')" />
      <StudyField :path="pathOf('premium')" />
      <StudyField class="reissue" :path="pathOf('reissue')" type="check" />
    </template>
  </div>
</template>

<style scoped>
.cover {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 10px 12px;
  align-content: start;
  padding: 8px 12px 12px;
  background: var(--surface-sunken);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

.wide {
  grid-column: 1 / -1;
}

.reissue {
  margin-top: 20px;
}
</style>
