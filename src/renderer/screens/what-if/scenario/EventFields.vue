<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatCompact, formatNumber } from '@domain/basics/format';
import { SelectField, TextField } from '../../../kit';
import { useQuery } from '../../../shell';
import type { ChangeDraft } from './draft';

const NONE = -1;
const BY_ID = -2;

defineProps<{ name: string }>();
const change = defineModel<ChangeDraft>({ required: true });

const notable = useQuery('scenarios.events', () => ({ table: change.value.subject }));
const events = computed(() => notable.data ?? []);
const wantsId = ref(false);

const options = computed(() => [
  { value: NONE, label: notable.loading ? 'Reading the table…' : 'Choose…' },
  ...events.value.map(({ id, loss, returnPeriod }, value) => ({
    value,
    label: `1 in ${formatNumber(returnPeriod, 0)} years: ${formatCompact(loss, 3)} (event ${id})`,
  })),
  { value: BY_ID, label: 'Another, by its ID…' },
]);

const chosen = computed({
  get() {
    const { value, year } = change.value;
    const place = events.value.findIndex(
      (each) => each.id === value && `${each.year ?? ''}` === year,
    );
    return wantsId.value || (place === NONE && value && !notable.loading) ? BY_ID : place;
  },
  set(place) {
    wantsId.value = place === BY_ID;
    change.value.value = events.value[place]?.id ?? '';
    change.value.year = String(events.value[place]?.year ?? '');
  },
});
</script>

<template>
  <SelectField
    v-model="chosen"
    label="Event"
    :name="chosen === BY_ID ? undefined : `${name}.value`"
    hint="How often the table has an event this large."
    :options
  />
  <div class="columns">
    <template v-if="chosen === BY_ID">
      <TextField
        v-model="change.value"
        label="Event ID"
        :name="`${name}.value`"
        @focusin="wantsId = true"
      />
      <TextField
        v-model="change.year"
        label="Year, if needed"
        :name="`${name}.year`"
        numeric
        @focusin="wantsId = true"
      />
    </template>
  </div>
</template>
