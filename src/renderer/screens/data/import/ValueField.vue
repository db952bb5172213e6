<script setup lang="ts">
import { computed, ref } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ImportField } from '@main/import/columns/column';
import { AppButton, SelectField, TextField } from '@renderer/kit';
import { choiceLabel, PerilsField } from '@renderer/rows';
import { useQuery } from '@renderer/shell';

const {
  kind,
  column,
  value = '',
} = defineProps<{ kind: RowKind; column: ImportField; label: string; value?: string }>();
const emit = defineEmits<{ give: [value: string] }>();

const text = ref(value);
const form = useQuery('rows.form', () => (column.names ? { kind } : null));
const suggestions = computed(() => column.names && form.data?.names[column.names]);
const choices = column.type === 'yes-no' ? ['yes', 'no'] : Object.keys(column.choices ?? {});
const options = [
  { value: '', label: 'Choose…' },
  ...choices.map((choice) => ({ value: choice, label: choiceLabel(choice) })),
];
const PLACEHOLDERS: Partial<Record<ImportField['type'], string>> = {
  currency: 'USD',
  rate: '6%',
  date: 'YYYY-MM-DD',
};
</script>

<template>
  <form class="value" @submit.prevent="emit('give', text)">
    <SelectField
      v-if="choices.length > 0"
      v-model="text"
      :label
      hide-label
      :options
      @update:model-value="$event && emit('give', $event)"
    />
    <template v-else>
      <PerilsField
        v-if="column.type === 'perils'"
        v-model="text"
        :name="label"
        :label
        hide-label
        :required="false"
        :curves="suggestions || []"
      />
      <TextField
        v-else
        v-model="text"
        :label
        hide-label
        :suggestions
        :placeholder="PLACEHOLDERS[column.type] && `As in ${PLACEHOLDERS[column.type]}`"
      />
      <AppButton type="submit" :label="`Use as ${label}`">Use</AppButton>
    </template>
  </form>
</template>

<style scoped>
.value {
  display: flex;
  gap: 4px;
  align-items: end;
}

.value > :first-child {
  flex: 1;
  min-width: 0;
}
</style>
