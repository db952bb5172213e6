<script setup lang="ts">
import { ChevronLeft, ChevronRight, Undo2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatMoment, formatNumber } from '@domain/basics/format';
import type { ListedChange } from '@main/book/history';
import { AppButton, AppDialog, FormDialog, QueryView, TextField } from '@renderer/kit';
import { useAction, useQuery, useToasts } from '@renderer/shell';
import ChangedRows from './ChangedRows.vue';

const PAGE = 500;
/** The change that made the book. */
const FIRST_CHANGE = 1;

const { change } = defineProps<{ change: ListedChange }>();
const emit = defineEmits<{ close: [] }>();

const skip = ref(0);
const page = useQuery('changes.rows', () => ({ change: change.id, skip: skip.value, count: PAGE }));
const undo = useAction('changes.undo');
const isUndoing = ref(false);
const reason = ref('');

const description = computed(() => {
  const made = `Change ${change.id}, by ${change.madeBy} on ${formatMoment(change.madeAt)}`;
  return change.reason ? `${made}: ${change.reason}` : made;
});
const range = computed(() => {
  const counts = [skip.value + 1, Math.min(skip.value + PAGE, change.rows), change.rows];
  const [first, last, all] = counts.map((count) => formatNumber(count, 0));
  return `Rows ${first} to ${last} of ${all}`;
});

async function submit(): Promise<void> {
  if (!(await undo.run({ change: change.id, reason: reason.value }))) return;
  useToasts().succeed(`Undid change ${change.id}`);
  emit('close');
}
</script>

<template>
  <AppDialog :title="change.summary" :description :width="1000" @close="emit('close')">
    <QueryView v-slot="{ data }" :query="page">
      <ChangedRows
        v-for="{ kind, label, columns } in data.kinds"
        :key="kind"
        :label
        :fields="columns"
        :rows="data.rows.filter((row) => row.kind === kind)"
      />
    </QueryView>
    <template #actions>
      <div class="grow row">
        <template v-if="change.rows > PAGE">
          <AppButton
            :icon="ChevronLeft"
            label="Earlier rows"
            :disabled="skip === 0"
            @click="skip -= PAGE"
          />
          <AppButton
            :icon="ChevronRight"
            label="Later rows"
            :disabled="skip + PAGE >= change.rows"
            @click="skip += PAGE"
          />
          <span class="muted" role="status">{{ range }}</span>
        </template>
      </div>
      <AppButton
        v-if="change.undoneBy === null && change.id !== FIRST_CHANGE"
        :icon="Undo2"
        @click="isUndoing = true"
      >
        Undo…
      </AppButton>
      <AppButton variant="primary" @click="emit('close')">Done</AppButton>
    </template>
  </AppDialog>
  <FormDialog
    v-if="isUndoing"
    :title="`Undo change ${change.id}`"
    description="This adds a change that reverses it. Both stay in the history, and no struck NAV moves."
    submit-label="Undo it"
    danger
    :action="undo"
    @submit="submit"
    @close="isUndoing = false"
  >
    <TextField v-model="reason" name="reason" label="Reason for undoing it" required />
  </FormDialog>
</template>
