<script setup lang="ts">
import { Save, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import { AppButton, SelectField } from '../../../kit';
import { call, useAction, useQuery, useToasts } from '../../../shell';
import SaveAsDialog from '../SaveAsDialog.vue';
import { type ScenarioDraft, draftOf, scenarioOf } from './draft';

defineProps<{ canSave: boolean }>();
const draft = defineModel<ScenarioDraft>({ required: true });

const saved = useQuery('scenarios.list', () => ({}));
const save = useAction('scenarios.save');
const isSaving = ref(false);
const names = computed(() => (saved.data ?? []).map(({ name }) => name));
const options = computed(() => [
  { value: '', label: 'New scenario' },
  ...names.value.map((name) => ({ value: name, label: name })),
]);

function open(name: string): void {
  Object.assign(draft.value, draftOf(saved.data?.find((scenario) => scenario.name === name)));
}

async function remember(name: string): Promise<void> {
  await saved.reload();
  draft.value.name = name;
}

async function remove(): Promise<void> {
  const removed = await call('scenarios.remove', { name: draft.value.name });
  open('');
  await saved.reload();
  const putBack = async (): Promise<void> => {
    await call('scenarios.save', removed);
    await saved.reload();
  };
  useToasts().succeed(`Deleted "${removed.name}"`, [{ label: 'Undo', run: putBack }]);
}
</script>

<template>
  <span v-if="names.length > 0" class="muted" aria-hidden="true">{{
    formatCount(names.length, 'saved scenario')
  }}</span>
  <SelectField
    v-if="names.length > 0"
    class="picker"
    :model-value="draft.name"
    label="Saved scenario"
    hide-label
    :options
    @update:model-value="open"
  />
  <AppButton v-if="draft.name" :icon="Trash2" label="Delete the saved scenario" @click="remove" />
  <AppButton :icon="Save" :disabled="!canSave" @click="isSaving = true">Save…</AppButton>
  <SaveAsDialog
    v-if="isSaving"
    what="scenario"
    :action="save"
    :body="scenarioOf(draft)"
    :name="draft.name"
    :taken="names"
    @saved="remember"
    @close="isSaving = false"
  />
</template>

<style scoped>
.picker {
  width: 280px;
}
</style>
