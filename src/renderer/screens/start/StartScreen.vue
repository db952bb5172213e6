<script setup lang="ts">
import { FilePlus2, FlaskConical, FolderInput, FolderOpen, Sparkles } from '@lucide/vue';
import { ref } from 'vue';
import { ScreenPage } from '@renderer/kit';
import { call, shellDialog, useBook, useNavigation, useToasts } from '@renderer/shell';
import RecentBooks from './RecentBooks.vue';
import StartChoice from './StartChoice.vue';

const book = useBook();
const navigation = useNavigation();
const isBuilding = ref(false);

async function trySample(): Promise<void> {
  isBuilding.value = true;
  await useToasts().during('Building the sample fund', async (options) =>
    call('sample.create', { folder: await call('desktop.sampleFolder', {}) }, options),
  );
  isBuilding.value = false;
}
</script>

<template>
  <ScreenPage
    title="Start"
    subtitle="Value a fund of reinsurance contracts and cat bonds, strike its NAV, and compare covers."
  >
    <div class="columns">
      <StartChoice
        :icon="FilePlus2"
        title="New book"
        text="Begin a fund on its first day, with its contracts and investors from Excel."
        @click="shellDialog = 'newBook'"
      />
      <StartChoice
        :icon="FolderInput"
        title="Take on an existing fund"
        text="Start from the last administrator's register, balances and holdings."
        @click="shellDialog = 'takeOn'"
      />
      <StartChoice
        :icon="FolderOpen"
        title="Open a book"
        text="Choose a .perilbook file, or drop one anywhere on this window."
        @click="book.open()"
      />
    </div>
    <div class="columns">
      <StartChoice
        :icon="Sparkles"
        title="Try the sample fund"
        text="An invented fund with two years of NAVs, two hurricanes and a week left to strike."
        :disabled="isBuilding"
        @click="trySample"
      />
      <StartChoice
        :icon="FlaskConical"
        title="Compare covers"
        text="Weigh cat bonds against reinsurance in the cover lab. It needs no book."
        @click="navigation.go('lab')"
      />
    </div>
    <RecentBooks />
  </ScreenPage>
</template>
