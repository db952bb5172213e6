<script setup lang="ts">
import { ArrowLeftToLine, Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { unique } from '@domain/basics/collections';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { AppBadge, AppButton, SelectField } from '@renderer/kit';
import { call } from '@renderer/shell';
import * as edits from '../covers';
import { useLab } from '../store';
import NameField from './NameField.vue';
import ProgrammeParts from './ProgrammeParts.vue';
import StudyField from './StudyField.vue';

const LAYER_KEYS = [
  'attachment',
  'limit',
  'reinstatements',
  'reinstatementRate',
  'aggregateDeductible',
];

const { study, index, industry } = defineProps<{
  study: CashFlowStudy;
  index: number;
  /** The industry tables that a bond may be triggered on. */
  industry: string[];
}>();
const lab = useLab();

const cover = computed(() => study.covers[index]);
const pathOf = (key: string): string => `covers.${index}.${key}`;

const ways = computed(() => [
  { value: '', label: 'As typed' },
  ...edits
    .singlesOf(study)
    .filter((other) => other !== cover.value)
    .map(({ id }) => ({ value: id, label: `To cost the same as ${id}` })),
]);

const usesWidth = computed(() => {
  const bond = cover.value;
  if (!edits.isBond(bond) || !(bond.industry || bond.width)) return false;
  return bond.sameCostAs !== undefined || study.sweep?.cover === bond.id;
});

const indices = computed(() => {
  const own = edits.isBond(cover.value) ? (cover.value.industry ?? []) : [];
  return [
    { value: '', label: 'The loss, or an assumed index' },
    ...unique(industry.concat(own)).map((name) => ({
      value: name,
      label: `The industry’s loss on ${name}`,
    })),
  ];
});

/** A first study of the same losses knows the scale of each industry table. */
async function setIndex(name: string): Promise<void> {
  const [bond, { losses }] = [cover.value, study];
  if (!edits.isBond(bond)) return;
  if (!name || losses.source !== 'fund') return edits.setIndustry(study, bond, {});
  const { covers } = (await call('lab.starter', losses)) as CashFlowStudy;
  const width = covers.filter(edits.isBond).find((one) => one.industry === name)?.width;
  edits.setIndustry(study, bond, { industry: name, width });
}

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
          {{ lab.kind?.fields['covers.*.type'].options?.[cover.type] }}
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
        :disabled="!edits.isProgramme(cover) && edits.singlesOf(study).length === 1"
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
    <ProgrammeParts v-else-if="cover.type === 'programme'" class="wide" :study :index />
    <template v-else>
      <SelectField
        v-if="indices.length > 1"
        class="wide"
        label="Triggered by"
        :name="pathOf('industry')"
        :model-value="cover.industry ?? ''"
        :options="indices"
        @update:model-value="setIndex"
      />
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
      <StudyField v-if="usesWidth" class="wide" :path="pathOf('width')" />
      <StudyField :path="pathOf('forfeits')" />
      <StudyField v-if="!cover.industry" :path="pathOf('correlation')" />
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
