<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue';
import { formatCompact } from '@domain/basics/format';
import type { CashFlowStudy, Sweep } from '@domain/lab/cash-flow/schema';
import { AppButton, SelectField } from '@renderer/kit';
import {
  isBond,
  setTriggers,
  singlesOf,
  sizeOf,
  startOf,
  sweepOf,
  tidy,
  triggersOf,
} from './covers';
import { useLab } from './store';

const SWEEPS: Sweep['over'][] = ['steps', 'correlation', 'trigger', 'principal'];

const study = defineModel<CashFlowStudy>({ required: true });
const lab = useLab();

const chosen = ref(study.value.sweep?.cover);
const covers = computed(() => singlesOf(study.value));
const cover = computed(
  () =>
    covers.value.find(({ id }) => id === chosen.value) ??
    covers.value.find(isBond) ??
    covers.value[0],
);
const options = computed(() => covers.value.map(({ id }) => ({ value: id, label: id })));
const sweeps = computed(() => {
  const isOnIndustry = isBond(cover.value) && cover.value.industry !== undefined;
  return SWEEPS.filter((over) => over !== 'correlation' || !isOnIndustry);
});
const start = computed(() => startOf(cover.value, lab.last));
const label = computed(() => (isBond(cover.value) ? 'Trigger' : 'Attachment'));

// The scale only grows from outside, so that it holds still under the pointer.
const reach = ref(0);
const step = computed(() => 10 ** Math.floor(Math.log10(reach.value / 100)));
function rescale(): void {
  const width = isBond(cover.value) ? Number(cover.value.width) : 0;
  reach.value = tidy(1.2 * (start.value + (width || sizeOf(cover.value))), 2);
}
watch(cover, rescale, { immediate: true });
watch(start, () => start.value > reach.value && rescale());

function drag(event: Event): void {
  const to = (event.target as HTMLInputElement).valueAsNumber;
  const moved = cover.value;
  if (isBond(moved)) {
    const triggers = triggersOf(moved, lab.last);
    setTriggers(
      moved,
      triggers.map((trigger) => tidy(to + (trigger - triggers[0]))),
    );
  } else moved.attachment = to;
  void lab.refresh();
}

const isSwept = (over: Sweep['over']): boolean =>
  study.value.sweep?.over === over && study.value.sweep.cover === cover.value.id;

async function toggleSweep(over: Sweep['over']): Promise<void> {
  if (!isBond(cover.value)) return;
  const sweep = isSwept(over) ? undefined : sweepOf(over, cover.value, lab.last);
  study.value.sweep = sweep;
  if (!sweep) return;
  await lab.run();
  await nextTick();
  document.querySelector('[data-section^="Sweep"]')?.scrollIntoView({ behavior: 'smooth' });
}
</script>

<template>
  <div class="try">
    <SelectField
      class="cover"
      :model-value="cover.id"
      label="Cover to try"
      hide-label
      :options
      @update:model-value="chosen = $event"
    />
    <label class="slider grow">
      <span class="muted">{{ label }}</span>
      <input class="grow" type="range" min="0" :max="reach" :step :value="start" @input="drag" />
    </label>
    <output class="number"
      >{{ formatCompact(start) }} <span class="muted small">{{ study.unit }}</span></output
    >
    <div class="row" role="group" aria-label="Sweep">
      <span class="muted">Sweep</span>
      <AppButton
        v-for="over in sweeps"
        :key="over"
        small
        :variant="isSwept(over) ? 'primary' : 'plain'"
        :aria-pressed="isSwept(over)"
        :disabled="!isBond(cover) || !lab.isValid"
        :title="isBond(cover) ? undefined : 'Choose a bond to sweep'"
        @click="toggleSweep(over)"
      >
        {{ lab.kind?.fields['sweep.over'].options?.[over] }}
      </AppButton>
    </div>
  </div>
</template>

<style scoped>
.try,
.slider {
  display: flex;
  gap: 10px;
  align-items: center;
}

.try {
  padding-top: 8px;
}

.slider input {
  min-width: 100px;
}

.cover {
  width: 170px;
}

output {
  min-width: 8em;
  font-weight: 600;
  text-align: left;
}
</style>
