<script setup lang="ts">
import { formatFirstFew } from '@domain/basics/format';
import type { Preview } from '@main/import/preview';
import { SelectField } from '@renderer/kit';

defineProps<{ encoding: NonNullable<Preview['encoding']> }>();
const emit = defineEmits<{ choose: [encoding: string] }>();
</script>

<template>
  <div class="row">
    <span class="muted small">If these look wrong, read the text as</span>
    <SelectField
      label="Encoding"
      hide-label
      :model-value="encoding.name"
      :options="encoding.choices"
      @update:model-value="emit('choose', $event)"
    />
    <span class="grow truncate" :title="encoding.words.join(', ')">{{
      formatFirstFew(encoding.words)
    }}</span>
  </div>
</template>
