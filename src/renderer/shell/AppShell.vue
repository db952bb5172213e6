<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import { defineAsyncComponent, ref } from 'vue';
import AppSidebar from './AppSidebar.vue';
import { useBook } from './book';
import BookNotices from './BookNotices.vue';
import { isBusy } from './call';
import { lostBook, shellDialog } from './dialogs';
import DiscardDialog from './DiscardDialog.vue';
import { helpTopic } from './help';
import LostBookDialog from './LostBookDialog.vue';
import { useNavigation } from './navigation';
import NewBookDialog from './NewBookDialog.vue';
import PreferencesDialog from './PreferencesDialog.vue';
import { componentOf } from './screen';
import ToastStack from './ToastStack.vue';
import { answerDiscard } from './unsaved';
import { useDesktop } from './use-desktop';

const HelpDialog = defineAsyncComponent(() => import('./help/HelpDialog.vue'));

const book = useBook();
const navigation = useNavigation();
const toastsHeight = ref(0);
useDesktop();
</script>

<template>
  <div class="shell" :data-busy="isBusy">
    <AppSidebar />
    <main
      :data-screen="navigation.current.screen.name"
      :style="{ paddingBottom: `${toastsHeight}px` }"
    >
      <p v-if="book.info?.settings.sample" class="sample">
        <FlaskConical :size="14" aria-hidden="true" />
        This is a sample fund. Its contracts, investors and losses are all invented.
      </p>
      <BookNotices />
      <KeepAlive :max="16">
        <component
          :is="componentOf(navigation.current.screen)"
          :key="navigation.current.key"
          v-bind="navigation.current.params"
        />
      </KeepAlive>
    </main>
    <NewBookDialog
      v-if="shellDialog === 'newBook' || shellDialog === 'takeOn'"
      :is-take-on="shellDialog === 'takeOn'"
      @close="shellDialog = null"
    />
    <PreferencesDialog v-if="shellDialog === 'preferences'" @close="shellDialog = null" />
    <LostBookDialog v-if="lostBook" v-bind="lostBook" @close="lostBook = null" />
    <HelpDialog v-if="helpTopic" :topic="helpTopic" @close="helpTopic = null" />
    <DiscardDialog v-if="answerDiscard" @answer="answerDiscard" />
    <ToastStack @resize="toastsHeight = $event" />
  </div>
</template>

<style scoped>
.shell {
  display: flex;
  height: 100vh;
}

main {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.sample {
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 4px 24px;
  font-size: var(--text-small);
  color: var(--warning);
  background: var(--warning-soft);
}
</style>
