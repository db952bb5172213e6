<script setup lang="ts">
import { computed, reactive } from 'vue';
import { formatCount } from '@domain/basics/format';
import type { SilentPosition } from '@domain/pockets/events';
import { CheckField, FormDialog, TextField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction } from '@renderer/shell';

const { event, silent } = defineProps<{ event: string; silent: SilentPosition[] }>();
const emit = defineEmits<{ close: [] }>();

const clear = useAction('events.clear');
const rows = reactive(silent.map((position) => ({ ...position, isChosen: true, high: '' })));
const chosen = computed(() => rows.filter(({ isChosen }) => isChosen));

async function submit(): Promise<void> {
  const reports = chosen.value.map(({ id, high }) => ({ position: id, high }));
  const done = await clear.run({ event, reports });
  if (!done) return;
  announceChange(
    `Reported ${event} on ${formatCount(reports.length, 'position')}`,
    done.result.change,
  );
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Positions that have not reported ${event}`"
    description="Each is reported as 0. Leave its high estimate blank to clear it. If it is exposed, give the most that its loss could come to, which can put it in a side pocket."
    :submit-label="`Record ${formatCount(chosen.length, 'report')}`"
    :width="760"
    :action="clear"
    :disabled="chosen.length === 0"
    @submit="submit"
    @close="emit('close')"
  >
    <div v-for="row in rows" :key="row.id" class="position">
      <CheckField
        v-model="row.isChosen"
        :label="row.name === row.id ? row.id : `${row.id}: ${row.name}`"
        :hint="`${row.type}. ${row.reports}.`"
      />
      <TextField
        v-model="row.high"
        :name="row.id"
        :label="`High estimate for ${row.id}`"
        hide-label
        placeholder="High estimate"
        numeric
        :suffix="row.currency"
        :disabled="!row.isChosen"
      />
    </div>
  </FormDialog>
</template>

<style scoped>
.position {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 240px;
  gap: var(--gap);
  align-items: start;
}
</style>
