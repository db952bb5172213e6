<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { ScenarioChoice } from '@domain/what-if/choices';
import { AppButton, SelectField, TextField } from '../../../kit';
import { CHANGE_WORDS, type ChangeDraft } from './draft';
import EventFields from './EventFields.vue';

const { choices } = defineProps<{
  /** What its fields' names begin with, so that their faults find them. */
  name: string;
  choices: ScenarioChoice[];
  /** The events that the book has reports of. */
  events: string[];
}>();
const emit = defineEmits<{ remove: [] }>();
const change = defineModel<ChangeDraft>({ required: true });

const words = computed(() => CHANGE_WORDS[change.value.type]);
const choice = computed(() => choices.find(({ subject }) => subject === change.value.subject));
// A saved scenario may name something that the fund does not hold on this day.
const options = computed(() => [
  ...(choice.value ? [] : [{ value: change.value.subject, label: change.value.subject }]),
  ...choices.map(({ subject, label }) => ({ value: subject, label })),
]);

/** An event's id means nothing in another table. */
function choose(subject: string): void {
  const cleared = change.value.type === 'event' ? { value: '', year: '' } : {};
  Object.assign(change.value, { subject, ...cleared });
}
</script>

<template>
  <div class="change" role="group" :aria-label="words.title">
    <SelectField
      :model-value="change.subject"
      :label="words.subject"
      :name="`${name}.subject`"
      :hint="choice?.now"
      :options
      @update:model-value="choose"
    />
    <EventFields v-if="change.type === 'event'" :key="change.subject" :model-value="change" :name />
    <template v-else>
      <TextField
        v-model="change.value"
        :label="words.value"
        :name="`${name}.value`"
        :placeholder="words.example && `such as ${words.example}`"
        numeric
      />
      <TextField
        v-if="change.type === 'loss'"
        v-model="change.event"
        label="Event name (optional)"
        hint="A reported event’s name revises its loss."
        :suggestions="events"
      />
    </template>
    <AppButton
      class="remove"
      variant="quiet"
      :icon="X"
      label="Remove this change"
      @click="emit('remove')"
    />
  </div>
</template>

<style scoped>
.change {
  display: grid;
  grid-template-columns: minmax(0, 5fr) minmax(0, 4fr) minmax(0, 4fr) auto;
  gap: 12px;
  align-items: start;
}

.remove {
  grid-column: 4;
  margin-top: 21px;
}
</style>
