<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { AppButton, AppCard } from '@renderer/kit';
import { addCover, addProgramme, isBond, singlesOf } from '../covers';
import { useLab } from '../store';
import { useFundCatalogues } from '../use-tables';
import CoverColumn from './CoverColumn.vue';
import FieldGroup from './FieldGroup.vue';
import LossSource from './LossSource.vue';
import StudyField from './StudyField.vue';

const study = defineModel<CashFlowStudy>({ required: true });
const lab = useLab();

const bonds = computed(() => study.value.covers.filter(isBond).map(({ id }) => id));
const fund = computed(() => (study.value.losses.source === 'fund' ? study.value.losses : null));
const catalogues = useFundCatalogues(() => fund.value?.date);
const industry = computed(
  () => catalogues.value.find(({ name }) => name === fund.value?.catalogue)?.industry ?? [],
);
const holdsPremium = computed(() =>
  ['trigger', 'principal'].includes(study.value.sweep?.over ?? ''),
);
</script>

<template>
  <AppCard title="Covers" subtitle="Each is an alternative, and is compared with the first.">
    <template #actions>
      <AppButton small :icon="Plus" @click="addCover(study, 'reinsurance', lab.last)">
        Add reinsurance
      </AppButton>
      <AppButton small :icon="Plus" @click="addCover(study, 'bond', lab.last)"
        >Add a bond</AppButton
      >
      <AppButton v-if="singlesOf(study).length > 1" small :icon="Plus" @click="addProgramme(study)">
        Add a programme
      </AppButton>
    </template>
    <div class="covers">
      <CoverColumn v-for="(_, index) in study.covers" :key="index" :study :index :industry />
    </div>
  </AppCard>
  <FieldGroup
    v-if="study.sweep"
    :title="`Sweep of ${study.sweep.over}`"
    under="sweep."
    :keys="holdsPremium ? ['values', 'premium'] : ['values']"
  >
    <template #actions>
      <AppButton small @click="study.sweep = undefined">Remove the sweep</AppButton>
    </template>
    <StudyField path="sweep.cover" :names="bonds" />
  </FieldGroup>
  <LossSource v-model="study" />
  <FieldGroup
    title="The year’s business, and the price of cover"
    :keys="['insurer.premiums', 'insurer.otherClaims', 'insurer.expenses', 'loading']"
  />
  <FieldGroup
    title="Simulation"
    :keys="'frequency' in study.losses ? ['years', 'seed', 'sampling'] : ['years', 'seed']"
  />
</template>

<style scoped>
.covers {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(300px, 1fr));
  gap: 12px;
}
</style>
