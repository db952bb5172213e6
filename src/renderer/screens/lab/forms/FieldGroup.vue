<script setup lang="ts">
import { AppCard } from '@renderer/kit';
import StudyField from './StudyField.vue';

const { under = '', keys = [] } = defineProps<{
  title: string;
  subtitle?: string;
  /** What the fields' paths start with, such as `rates.`. */
  under?: string;
  keys?: string[];
}>();
</script>

<template>
  <AppCard :title :subtitle>
    <template #actions><slot name="actions" /></template>
    <div v-if="keys.length > 0 || $slots.default" class="fields">
      <slot />
      <StudyField v-for="key in keys" :key :path="under + key" />
    </div>
  </AppCard>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
}

.fields > :deep(.list) {
  grid-column: span 2;
}
</style>
