<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { AppButton, FormField } from '../kit';

const { names } = defineProps<{
  name: string;
  label: string;
  hint?: string;
  required: boolean;
  names: string[];
  labelOf: (name: string) => string;
}>();
/** Joined by semicolons. */
const text = defineModel<string>({ required: true });

const chosen = computed(() => text.value.split(';').filter(Boolean));
const others = computed(() => names.filter((name) => !chosen.value.includes(name)));

function add(event: Event): void {
  const list = event.target as HTMLSelectElement;
  text.value = [...chosen.value, list.value].join(';');
  list.value = '';
}

function remove(unwanted: string): void {
  text.value = chosen.value.filter((name) => name !== unwanted).join(';');
}
</script>

<template>
  <FormField v-slot="{ control }" :name :label :hint class="names">
    <div class="row">
      <select v-bind="control" class="control" @change="add">
        <option value="">Add…</option>
        <option v-for="other in others" :key="other" :value="other">{{ labelOf(other) }}</option>
      </select>
      <AppButton
        v-for="each in chosen"
        :key="each"
        small
        :icon="X"
        :label="`Remove ${labelOf(each)}`"
        @click="remove(each)"
      >
        {{ labelOf(each) }}
      </AppButton>
    </div>
  </FormField>
</template>

<style scoped>
.names {
  grid-column: span 2;
}

select {
  width: 180px;
}
</style>
