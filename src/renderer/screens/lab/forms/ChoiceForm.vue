<script setup lang="ts">
import type { ChoiceStudy } from '@domain/lab/choice';
import { AppButton } from '@renderer/kit';
import FieldGroup from './FieldGroup.vue';

const study = defineModel<ChoiceStudy>({ required: true });

function toggleTwoTypes(): void {
  const { twoTypes } = study.value;
  study.value.twoTypes = twoTypes ? undefined : { highShare: 0.5, pHigh: 0.2, pLow: 0.1 };
}
</script>

<template>
  <FieldGroup title="The insurer" :keys="['capital', 'premium', 'claim', 'distressCost', 'p']" />
  <FieldGroup title="The markets" :keys="['markup', 'beliefExponent', 'otherExponents']" />
  <FieldGroup
    title="Two types of insurer"
    subtitle="Whether a low risk would join a pool with high risks."
    under="twoTypes."
    :keys="study.twoTypes && ['highShare', 'pHigh', 'pLow']"
  >
    <template #actions>
      <AppButton small @click="toggleTwoTypes">
        {{ study.twoTypes ? 'Remove this case' : 'Add this case' }}
      </AppButton>
    </template>
  </FieldGroup>
</template>
