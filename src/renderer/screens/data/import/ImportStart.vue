<script setup lang="ts">
import { ClipboardPaste, Download, FileUp } from '@lucide/vue';
import { computed, onScopeDispose, ref } from 'vue';
import { groupBy } from '@domain/basics/collections';
import { AppButton, AppCard, AppDialog, EmptyState, TextField } from '@renderer/kit';
import { useShown } from '../../../kit/use-shown';
import { type CallResult, chooseFiles, isDraggingFiles } from '@renderer/shell';
import { IMPORT_FILTERS, receiveFiles, useDataScreen } from '../data-screen';
import ExportButtons from '../ExportButtons.vue';
import { saveRows } from '../save-rows';
import KeptRecipes from './KeptRecipes.vue';

const { kinds } = defineProps<{ kinds: CallResult<'rows.kinds'> }>();

const screen = useDataScreen();
const isShown = useShown();
const isPasting = ref(false);
const groups = computed(() => groupBy(kinds, ({ group }) => group));

async function choose(): Promise<void> {
  await receiveFiles(screen, await chooseFiles('Import', IMPORT_FILTERS));
}

function paste(event: ClipboardEvent): void {
  const isInOtherDialog = !isPasting.value && document.querySelector('dialog[open]') !== null;
  const text = event.clipboardData?.getData('text/plain');
  if (!isShown.value || isInOtherDialog || !text) return;
  event.preventDefault();
  screen.queue.push({ text });
}

document.addEventListener('paste', paste);
onScopeDispose(() => document.removeEventListener('paste', paste));
</script>

<template>
  <div class="drop-zone" :class="{ ready: isDraggingFiles }">
    <EmptyState
      :icon="FileUp"
      title="Drop files here"
      text="Excel workbooks, CSV files, brokers' sheets and bank statements, as they are. You see a preview before anything is imported."
    >
      <AppButton variant="primary" @click="choose">Choose files…</AppButton>
      <AppButton :icon="ClipboardPaste" @click="isPasting = true">Paste rows…</AppButton>
    </EmptyState>
  </div>
  <KeptRecipes />
  <AppCard
    title="Blank templates"
    subtitle="Your own headings will usually do. These have every column."
  >
    <template #actions>
      <AppButton small :icon="Download" @click="saveRows({ blank: true, type: 'xlsx' })">
        One workbook with all of them
      </AppButton>
    </template>
    <div class="templates">
      <section v-for="[group, members] in groups" :key="group">
        <h3 class="small muted">{{ group }}</h3>
        <div v-for="{ kind, label, help } in members" :key="kind" class="template">
          <span class="grow truncate" :title="help">{{ label }}</span>
          <ExportButtons :kind :label="`Template for ${label}`" blank />
        </div>
      </section>
    </div>
  </AppCard>
  <AppDialog
    v-if="isPasting"
    title="Paste rows"
    description="In your spreadsheet, copy the rows with their headings. Then paste them here."
    @close="isPasting = false"
  >
    <TextField label="Rows" hide-label :rows="5" placeholder="Press Ctrl+V, or ⌘V on a Mac" />
  </AppDialog>
</template>

<style scoped>
.drop-zone {
  background: var(--surface);
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius-large);
}

.drop-zone.ready {
  background: var(--accent-soft);
  border-color: var(--accent);
}

.templates {
  columns: 270px;
  column-gap: 36px;
}

section {
  padding-bottom: 10px;
  break-inside: avoid;
}

.template {
  display: flex;
  align-items: center;
}
</style>
