<script setup lang="ts">
import { FolderOpen, LayoutGrid, Save } from '@lucide/vue';
import { computed, watch } from 'vue';
import { AppBadge, AppButton, ScreenPage } from '@renderer/kit';
import {
  chooseFile,
  FILE_TYPES,
  fileNameOf,
  onDroppedFiles,
  useNavigation,
  useToasts,
} from '@renderer/shell';
import { useLab } from './store';
import StudyBench from './StudyBench.vue';
import StudyGallery from './StudyGallery.vue';
import UnsavedDialog from './UnsavedDialog.vue';

const { catalogue } = defineProps<{
  /** Starts a study of the fund's claims on this catalogue. */
  catalogue?: string;
}>();

const lab = useLab();
const navigation = useNavigation();
const isOnBench = computed(() => !lab.isBrowsing && lab.kind !== undefined);
const subtitle = computed(() => {
  if (!isOnBench.value) return 'Compare reinsurance, cat bonds and mixes of both.';
  const file = lab.file && fileNameOf(lab.file);
  return [lab.study?.title && lab.kind?.title, file].filter(Boolean).join(' · ');
});

async function chooseStudy(): Promise<void> {
  const path = await chooseFile('Open a study', [FILE_TYPES.json]);
  if (path) await lab.open(path);
}

// Every visit shares this one screen. Coming back to one must not start its study again.
const started = new WeakSet<object>();
watch(
  () => navigation.current,
  (visit) => {
    if (visit.screen.name !== 'lab' || !catalogue || started.has(visit)) return;
    started.add(visit);
    lab.startOnFund(catalogue).catch(useToasts().fail);
  },
  { immediate: true, flush: 'post' },
);
onDroppedFiles(([path]) => void lab.open(path).catch(useToasts().fail));
</script>

<template>
  <ScreenPage :title="isOnBench ? lab.title : 'Cover lab'" :subtitle :back="Boolean(catalogue)">
    <template #badges>
      <AppBadge v-if="isOnBench && lab.isEdited" tone="warning">Not saved</AppBadge>
    </template>
    <template #actions>
      <AppButton v-if="isOnBench" :icon="LayoutGrid" @click="lab.isBrowsing = true">New</AppButton>
      <AppButton v-else-if="lab.study" @click="lab.isBrowsing = false">Back to the study</AppButton>
      <AppButton :icon="FolderOpen" @click="chooseStudy">Open…</AppButton>
      <template v-if="isOnBench">
        <AppButton :icon="Save" :disabled="!lab.isValid" @click="lab.save()">Save</AppButton>
        <AppButton v-if="lab.file" :disabled="!lab.isValid" @click="lab.save({ anew: true })">
          Save as…
        </AppButton>
        <AppButton :disabled="!lab.isValid" @click="lab.exportAs('pdf')">Export PDF</AppButton>
        <AppButton :disabled="!lab.isValid" @click="lab.exportAs('xlsx')">Export Excel</AppButton>
      </template>
    </template>
    <StudyBench v-if="isOnBench" />
    <StudyGallery v-else />
    <UnsavedDialog v-if="lab.waiting" />
  </ScreenPage>
</template>
