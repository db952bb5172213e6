<script setup lang="ts">
import { computed } from 'vue';
import { AppTabs } from '../../../kit';
import type { RiskChoices } from './options';

const VIEWS = [
  { value: 'renewed', label: '12 months, with the book renewed' },
  { value: '12m', label: '12 months, with nothing renewed' },
  { value: 'run-off', label: 'Until it runs off' },
] as const;

/** It is changed in place. */
const choices = defineModel<RiskChoices>({ required: true });

const view = computed<(typeof VIEWS)[number]['value']>({
  get: () => (choices.value.renew ? 'renewed' : choices.value.horizon),
  set(chosen) {
    choices.value.renew = chosen === 'renewed';
    choices.value.horizon = chosen === 'renewed' ? '12m' : chosen;
  },
});
</script>

<template>
  <AppTabs v-model="view" label="Horizon" :tabs="VIEWS" segmented />
</template>
