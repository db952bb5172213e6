<script setup lang="ts">
import { computed } from 'vue';
import type { CashFlowStudy } from '@domain/lab/cash-flow/schema';
import { AppButton, DayField, SelectField } from '@renderer/kit';
import { call, useValuationDay } from '@renderer/shell';
import { singlesOf, sizeOf } from '../covers';
import { useFundCatalogues, useTables } from '../use-tables';
import FieldGroup from './FieldGroup.vue';
import { severityNear } from './loss-model';
import LossModelFields from './LossModelFields.vue';
import StudyField from './StudyField.vue';
import { useChoice } from './use-choice';

type Losses = CashFlowStudy['losses'];
type Source = NonNullable<Losses['source']>;

const study = defineModel<CashFlowStudy>({ required: true });
const tables = useTables();
const valuation = useValuationDay();
const catalogues = useFundCatalogues(
  () => ('date' in study.value.losses && study.value.losses.date) || valuation.day,
);
const sources = useChoice<Source>('losses.source');
/** The contracts on one table are offered only to a study that was saved with them. */
const offered = computed(() =>
  sources.options.filter(({ value }) => value !== 'book' || source.value === 'book'),
);

/** So that going back to a model finds it as it was left. */
let lastModel: Losses | undefined;

const source = computed({
  get: (): Source => study.value.losses.source ?? 'model',
  set(chosen) {
    const { losses } = study.value;
    if ('frequency' in losses) lastModel = losses;
    if (chosen === 'model') {
      const severity = severityNear(sizeOf(singlesOf(study.value)[0]) / 10);
      study.value.losses = lastModel ?? { frequency: 1, severity };
      return;
    }
    const table = 'table' in losses ? losses.table : (tables.value.at(0)?.name ?? '');
    const catalogue = catalogues.value.at(0)?.name ?? '';
    study.value.losses =
      chosen === 'fund'
        ? { source: chosen, catalogue, date: valuation.day }
        : { source: chosen, table };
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
  if ('frequency' in losses) return;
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
    <SelectField v-model="source" v-bind="sources" :options="offered" />
    <template v-if="!('frequency' in study.losses)">
      <StudyField
        v-if="source === 'fund'"
        path="losses.catalogue"
        :names="catalogues.map(({ name }) => name)"
      />
      <StudyField v-else path="losses.table" :names="tables.map(({ name }) => name)" />
      <DayField
        v-if="study.losses.source !== 'table'"
        label="The book as it stands on"
        name="losses.date"
        :model-value="study.losses.date ?? ''"
        @update:model-value="Object.assign(study.losses, { date: $event || undefined })"
      />
    </template>
    <LossModelFields v-else v-model="study.losses.severity" under="losses" />
  </FieldGroup>
</template>
