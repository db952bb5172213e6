<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { ref, watchEffect } from 'vue';
import { AppButton, useFormErrors } from '../kit';

const { folds, fields, isUsed } = defineProps<{
  title?: string;
  /** It stays shut until it is opened, has a value, or has an error. */
  folds?: boolean;
  fields: string[];
  isUsed: boolean;
}>();

const errors = useFormErrors();
const isOpen = ref(!folds || isUsed);

watchEffect(() => {
  if (errors().some(({ field = '' }) => fields.includes(field))) isOpen.value = true;
});
</script>

<template>
  <section>
    <h3 v-if="title">
      <AppButton
        v-if="folds"
        variant="quiet"
        small
        :icon="isOpen ? ChevronDown : ChevronRight"
        :aria-expanded="isOpen"
        @click="isOpen = !isOpen"
      >
        {{ title }}
      </AppButton>
      <template v-else>{{ title }}</template>
    </h3>
    <div v-if="isOpen" class="stack"><slot /></div>
  </section>
</template>

<style scoped>
h3 {
  padding-top: 8px;
  margin: -6px 0 4px;
  border-top: 1px solid var(--border);
}
</style>
