<script setup lang="ts">
import { FilePlus2, FolderOpen } from '@lucide/vue';
import { ScreenPage } from '@renderer/kit';
import { shellDialog, useBook } from '@renderer/shell';
import RecentBooks from './RecentBooks.vue';
import StartChoice from './StartChoice.vue';

const book = useBook();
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
        text="Begin with an empty fund, then bring in your contracts and investors from Excel."
        @click="shellDialog = 'newBook'"
      />
      <StartChoice
        :icon="FolderOpen"
        title="Open a book"
        text="Choose a .perilbook file, or drop one anywhere on this window."
        @click="book.open()"
      />
    </div>
    <RecentBooks />
  </ScreenPage>
</template>
