<script setup lang="ts">
// What each sheet of a file is read as.
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { Preview, PreviewPart } from '@main/import/preview';
import { AppButton, AppTabs, SelectField } from '@renderer/kit';
import { type CallResult, useBook } from '@renderer/shell';
import { keyOfPart } from './parts';

const { preview, part, kinds } = defineProps<{
  preview: Preview;
  /** The one on show. */
  part: PreviewPart;
  kinds: CallResult<'rows.kinds'>;
}>();
const emit = defineEmits<{
  show: [key: string];
  read: [sheet: string, kinds: RowKind[], shown?: RowKind];
}>();

const labelOf = (wanted: RowKind): string => kinds.filter(({ kind }) => kind === wanted)[0].label;
const kindOptions = kinds.map(({ kind, label }) => ({ value: kind, label }));

const ofSheet = computed(() =>
  preview.parts.filter(({ sheet }) => sheet === part.sheet).map(({ kind }) => kind),
);
const others = computed(() => ofSheet.value.filter((kind) => kind !== part.kind));
const tabs = computed(() =>
  preview.parts.map((each) => {
    const isShared = preview.parts.some((other) => other !== each && other.kind === each.kind);
    const isMixed = preview.parts.some((other) => other !== each && other.sheet === each.sheet);
    const ofItsSheet = isMixed ? `${each.sheet}: ${labelOf(each.kind).toLowerCase()}` : each.sheet;
    const name = isShared ? ofItsSheet : labelOf(each.kind);
    return { value: keyOfPart(each), label: each.needsAttention ? `${name} ⚠` : name };
  }),
);
const moreOptions = computed(() => [
  { value: undefined, label: 'And also as…' },
  ...kindOptions.filter(({ value }) => !ofSheet.value.includes(value)),
]);

/** A broker's list looks like deals that are bound, and must not be booked for want of another way. */
const mayBeOffers = computed(
  () =>
    part.kind === 'contracts' &&
    part.rows.every(({ status, cells }) => status === 'new' && cells.inception > useBook().today),
);

function readToo(kind?: RowKind): void {
  if (kind) emit('read', part.sheet, [...ofSheet.value, kind], kind);
}
</script>

<template>
  <div v-if="tabs.length > 1" class="row">
    <AppTabs
      class="sheets"
      label="Sheets"
      segmented
      :model-value="keyOfPart(part)"
      :tabs
      @update:model-value="emit('show', $event)"
    />
  </div>
  <div class="row">
    <span class="muted small">{{
      part.sheet ? `Sheet “${part.sheet}” is read as` : 'Read as'
    }}</span>
    <SelectField
      label="Kind"
      hide-label
      :model-value="part.kind"
      :options="kindOptions"
      @update:model-value="emit('read', part.sheet, [...others, $event], $event)"
    />
    <AppButton
      v-if="mayBeOffers"
      small
      @click="emit('read', part.sheet, ['candidates'], 'candidates')"
    >
      These are only on offer
    </AppButton>
    <AppButton v-for="kind in part.offers" :key="kind" small :icon="Plus" @click="readToo(kind)">
      Read {{ labelOf(kind).toLowerCase() }} too
    </AppButton>
    <SelectField
      :key="ofSheet.join()"
      label="Also read as"
      hide-label
      :model-value="undefined"
      :options="moreOptions"
      @update:model-value="readToo"
    />
    <AppButton
      v-if="tabs.length > 1"
      small
      variant="quiet"
      :icon="X"
      @click="emit('read', part.sheet, others)"
    >
      Leave out
    </AppButton>
  </div>
</template>

<style scoped>
.sheets {
  flex-wrap: wrap;
}
</style>
