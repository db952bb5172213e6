<script setup lang="ts">
import { computed } from 'vue';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { AppButton, DayField, SelectField } from '@renderer/kit';
import { call } from '@renderer/shell';
import { sizeOf } from '../covers';
import { useTables } from '../use-tables';
import FieldGroup from './FieldGroup.vue';
import { severityNear } from './loss-model';
import LossModelFields from './LossModelFields.vue';
import StudyField from './StudyField.vue';
import { useChoice } from './use-choice';

type Losses = CashFlowStudy['losses'];
type Source = NonNullable<Losses['source']>;

const study = defineModel<CashFlowStudy>({ required: true });
const tables = useTables();
const sources = useChoice<Source>('losses.source');

/** So that going back to a model finds it as it was left. */
let lastModel: Losses | undefined;

const source = computed({
  get: (): Source => study.value.losses.source ?? 'model',
  set(chosen) {
    const { losses, covers } = study.value;
    if (!('table' in losses)) lastModel = losses;
    if (chosen === 'model') {
      const severity = severityNear(sizeOf(covers[0]) / 10);
      study.value.losses = lastModel ?? { frequency: 1, severity };
      return;
    }
    const table = 'table' in losses ? losses.table : (tables.value.at(0)?.name ?? '');
    study.value.losses = { source: chosen, table };
    study.value.sampling = 'random';
  },
});

const subtitle = computed(() => {
  if (source.value === 'model') return undefined;
  return tables.value.length > 0
    ? 'A table of equally likely years is run once through, whatever the years to simulate.'
    : 'Open a book that has a loss table first. Tables are imported on its Data screen.';
});

async function fitCovers(): Promise<void> {
  const { losses } = study.value;
  if (!('table' in losses)) return;
  const fitted = (await call('lab.starter', losses)) as CashFlowStudy;
  const { covers, insurer, unit } = fitted;
  Object.assign(study.value, { covers, insurer, unit, sweep: undefined });
}
</script>

<template>
  <FieldGroup title="Losses" :subtitle>
    <template #actions>
      <AppButton v-if="source !== 'model' && tables.length > 0" small @click="fitCovers">
        Replace the covers and income to suit these losses
      </AppButton>
    </template>
    <SelectField v-model="source" v-bind="sources" />
    <template v-if="'table' in study.losses">
      <StudyField path="losses.table" :names="tables.map(({ name }) => name)" />
      <DayField
        v-if="study.losses.source === 'book'"
        label="Contracts in force on"
        name="losses.date"
        :model-value="study.losses.date ?? ''"
        @update:model-value="Object.assign(study.losses, { date: $event || undefined })"
      />
    </template>
    <LossModelFields v-else v-model="study.losses.severity" under="losses" />
  </FieldGroup>
</template>
