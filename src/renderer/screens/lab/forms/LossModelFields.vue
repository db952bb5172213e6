<script setup lang="ts">
import { computed } from 'vue';
import type { StudySeverity } from '@domain/lab/fields';
import { SelectField } from '@renderer/kit';
import { severityNear } from './loss-model';
import StudyField from './StudyField.vue';
import { useChoice } from './use-choice';

const KEYS = { lognormal: ['mu', 'sigma', 'shift', 'scale'], lomax: ['shape', 'scale'] };

const { under } = defineProps<{ under: string }>();
const severity = defineModel<StudySeverity>({ required: true });

const families = useChoice<StudySeverity['family']>(`${under}.severity.family`);
const family = computed({
  get: () => severity.value.family,
  set: (chosen) => (severity.value = severityNear(severity.value.scale, chosen)),
});
</script>

<template>
  <StudyField :path="`${under}.frequency`" />
  <SelectField v-model="family" v-bind="families" />
  <StudyField v-for="key in KEYS[family]" :key :path="`${under}.severity.${key}`" />
</template>
