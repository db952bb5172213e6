<script setup lang="ts">
import { computed } from 'vue';
import type { Message } from '@domain/basics/refusal';
import { AppForm } from '@renderer/kit';
import { useLab } from '../store';
import CashFlowForm from './CashFlowForm.vue';
import ChoiceForm from './ChoiceForm.vue';
import FieldGroup from './FieldGroup.vue';
import MixForm from './MixForm.vue';
import SchemeForm from './SchemeForm.vue';
import StudyField from './StudyField.vue';

const { errors } = defineProps<{ errors: Message[] }>();
const lab = useLab();

/** A list of figures has one box, which shows the first of their faults. */
const shownErrors = computed(() => {
  const boxed = errors.map((error) => ({ ...error, field: error.field?.replace(/\.\d+$/, '') }));
  return boxed.filter((error) => boxed.find(({ field }) => field === error.field) === error);
});
</script>

<template>
  <AppForm :errors="shownErrors" @submit="lab.run()">
    <CashFlowForm v-if="lab.study?.study === 'cash-flow'" v-model="lab.study" />
    <MixForm v-else-if="lab.study?.study === 'mix'" />
    <ChoiceForm v-else-if="lab.study?.study === 'choice'" v-model="lab.study" />
    <SchemeForm v-else-if="lab.study?.study === 'scheme'" v-model="lab.study" />
    <template v-else>
      <FieldGroup title="The bond" :keys="['attachment', 'limits', 'years', 'rate']" />
      <FieldGroup
        title="The loss index"
        :keys="['initialLoss', 'volatility', 'jumpRate', 'jumpMean', 'jumpSd']"
      />
    </template>
    <FieldGroup title="About this study">
      <StudyField path="title" type="text" class="list" />
      <StudyField path="unit" type="text" />
      <StudyField path="credit" type="text" class="list" />
    </FieldGroup>
    <button type="submit" hidden />
  </AppForm>
</template>
