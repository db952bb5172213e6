<script setup lang="ts">
import type { SchemeStudy } from '@domain/lab/scheme';
import { AppButton } from '@renderer/kit';
import FieldGroup from './FieldGroup.vue';
import { severityNear } from './loss-model';
import LossModelFields from './LossModelFields.vue';
import SchemeLayers from './SchemeLayers.vue';

const study = defineModel<SchemeStudy>({ required: true });

function toggleModel(): void {
  const severity = severityNear(Number(study.value.layers[0].upTo) || 1);
  study.value.lossModel = study.value.lossModel ? undefined : { frequency: 1, severity };
}
</script>

<template>
  <SchemeLayers v-model="study.layers" />
  <FieldGroup title="Losses" :keys="['losses']" />
  <FieldGroup title="Loss model" subtitle="Adds each party’s expected payment a year.">
    <template #actions>
      <AppButton small @click="toggleModel">
        {{ study.lossModel ? 'Remove the model' : 'Add a model' }}
      </AppButton>
    </template>
    <template v-if="study.lossModel" #default>
      <LossModelFields v-model="study.lossModel.severity" under="lossModel" />
    </template>
  </FieldGroup>
</template>
