<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import type { Day } from '@domain/basics/day';
import { REPORTS } from '@domain/basics/reports';
import { saveReport } from '@renderer/exports/reports';
import { AppButton, AppDialog, AppForm, DayField } from '@renderer/kit';

const { day } = defineProps<{ day: Day }>();
const emit = defineEmits<{ close: [] }>();

const formId = useId();
const from = ref(`${day.slice(0, 4)}-01-01`);
const to = ref(day);
const error = computed(() =>
  to.value && to.value < from.value ? 'This is before the first day.' : undefined,
);

function save(): void {
  emit('close');
  void saveReport('dailyMarks', { from: from.value, date: to.value });
}
</script>

<template>
  <AppDialog
    title="Export daily marks"
    :description="REPORTS.dailyMarks.hint"
    @close="emit('close')"
  >
    <AppForm :id="formId" @submit="save">
      <div class="fields">
        <DayField v-model="from" label="From" required />
        <DayField v-model="to" label="To" required :error />
      </div>
    </AppForm>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton type="submit" :form="formId" variant="primary" :disabled="!from || !to || !!error">
        Save…
      </AppButton>
    </template>
  </AppDialog>
</template>
