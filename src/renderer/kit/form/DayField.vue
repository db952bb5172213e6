<script setup lang="ts">
import { CalendarDays, ChevronLeft, ChevronRight } from '@lucide/vue';
import { ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import { addDays, type Day, isDay } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import AppButton from '../AppButton.vue';
import { type FieldProps, fieldProps } from './field';
import FormField from './FormField.vue';
import { readingsOf, readTypedDay } from './typed-day';

const UNREADABLE = 'Type a day as 31 Dec 2025 or 2025-12-31.';

const props = defineProps<
  FieldProps & {
    /** Adds previous and next, and is never blank. */
    stepper?: boolean;
    /** What a blank means. */
    placeholder?: string;
  }
>();
/** Empty while the field is blank. */
const day = defineModel<Day>({ default: '' });

const box = useTemplateRef('box');
const calendar = useTemplateRef('calendar');
const text = ref('');
/** Why the text was not taken as a day, if it was not. */
const doubt = ref('');

function show(value: Day): void {
  text.value = isDay(value) ? formatDay(value) : value;
  doubt.value = '';
}

function choose(value: Day): void {
  if (!isDay(value)) return;
  day.value = value;
  show(value);
}

function readText(): void {
  const readings = readingsOf(text.value);
  if (readings.length === 1) return choose(readings[0]);
  if (readings.length > 1) doubt.value = `Type ${readings.map(formatDay).join(' or ')}.`;
  else doubt.value = text.value.trim() !== '' || props.stepper ? UNREADABLE : '';
  if (!doubt.value) day.value = '';
}

function step(days: number): void {
  const from = readTypedDay(text.value) ?? day.value;
  if (isDay(from)) choose(addDays(from, days));
}

watch(day, show, { immediate: true });
// Stops the form from being sent with the day that the field held before.
watchPostEffect(() => box.value?.setCustomValidity(doubt.value));
</script>

<template>
  <FormField v-slot="{ control }" v-bind="fieldProps(props)" :error="doubt || error">
    <div class="day" :class="{ stepper }">
      <AppButton
        v-if="stepper"
        :icon="ChevronLeft"
        label="Previous day"
        :disabled
        @click="step(-1)"
      />
      <div class="entry">
        <input
          ref="box"
          v-model="text"
          v-bind="control"
          class="control"
          :placeholder="placeholder ?? 'YYYY-MM-DD'"
          autocomplete="off"
          @change="readText"
          @keydown.enter="readText"
          @keydown.up.exact.prevent="step(1)"
          @keydown.down.exact.prevent="step(-1)"
          @keydown.page-up.prevent="step(7)"
          @keydown.page-down.prevent="step(-7)"
          @keydown.esc="show(day)"
        />
        <!-- Only its calendar is used: its own text would follow the computer's locale. -->
        <input
          ref="calendar"
          type="date"
          class="calendar"
          tabindex="-1"
          aria-hidden="true"
          :value="day"
          @input.stop
          @change="choose(calendar?.value ?? '')"
        />
        <AppButton
          class="open"
          variant="quiet"
          small
          :icon="CalendarDays"
          label="Show the calendar"
          :disabled
          @click="calendar?.showPicker()"
        />
      </div>
      <AppButton v-if="stepper" :icon="ChevronRight" label="Next day" :disabled @click="step(1)" />
    </div>
  </FormField>
</template>

<style scoped>
.day {
  display: flex;
  gap: 4px;
}

.entry {
  position: relative;
  flex: 1;
}

.stepper .entry {
  flex: none;
  width: 132px;
}

.control {
  padding-right: 28px;
}

.calendar {
  position: absolute;
  inset: 0;
  width: 100%;
  pointer-events: none;
  opacity: 0;
}

.open {
  position: absolute;
  top: 3px;
  right: 3px;
}
</style>
