<script setup lang="ts">
import { computed, ref } from 'vue';
import AppButton from '../kit/AppButton.vue';
import AppNotice from '../kit/AppNotice.vue';
import FormDialog from '../kit/form/FormDialog.vue';
import { useBook } from './book';
import { call } from './call';
import { useNavigation } from './navigation';
import RestoreDialog from './RestoreDialog.vue';
import { useAction } from './use-action';

const book = useBook();
const readOnly = computed(() => book.info?.readOnly);
const backupError = computed(() => book.info?.backupError);
const isReplaced = computed(() => readOnly.value?.reason === 'replaced');
const damage = computed(() => (isReplaced.value ? undefined : book.info?.damage));
const olderCopy = computed(() => (isReplaced.value ? undefined : book.info?.olderCopy));
const reportsError = computed(() => book.info?.reportsError);
const navigation = useNavigation();
const dialog = ref<'restore' | 'takeOver' | null>(null);
const open = useAction('book.open');

async function reopen(takeOver: boolean): Promise<void> {
  if (book.info && (await open.run({ file: book.info.path, takeOver }))) dialog.value = null;
}

async function openAgain(): Promise<void> {
  const path = book.info?.path;
  await book.close();
  await book.open(path);
}
</script>

<template>
  <div v-if="readOnly || backupError || damage || olderCopy || reportsError" class="notices stack">
    <AppNotice v-if="readOnly" tone="warning" title="Read only">
      {{ readOnly.cause }}
      <template v-if="readOnly.reason === 'file' || readOnly.reason === 'backup'">{{
        readOnly.remedy
      }}</template>
      <template v-if="isReplaced">
        Open it again, and check under Data › History that your last entries are there.
      </template>
      <template #actions>
        <template v-if="readOnly.reason === 'held'">
          <AppButton small @click="reopen(false)">Try again</AppButton>
          <AppButton small @click="dialog = 'takeOver'">Take over…</AppButton>
        </template>
        <AppButton v-if="isReplaced" small @click="openAgain"> Open it again </AppButton>
        <AppButton v-if="readOnly.reason === 'backup'" small @click="dialog = 'restore'">
          Restore this backup…
        </AppButton>
      </template>
    </AppNotice>
    <AppNotice v-if="damage" tone="negative" title="This book is damaged">
      {{ damage.cause }} {{ damage.remedy }}
      <template #actions>
        <AppButton small @click="navigation.go('data', { tab: 'backups' })">
          See the backups
        </AppButton>
      </template>
    </AppNotice>
    <AppNotice v-if="olderCopy" tone="warning" title="This may be an older copy">
      {{ olderCopy.cause }} {{ olderCopy.remedy }}
      <template #actions>
        <AppButton small @click="navigation.go('data', { tab: 'backups' })">
          See the backups
        </AppButton>
      </template>
    </AppNotice>
    <AppNotice v-if="reportsError" tone="warning" title="Old reports are still in place">
      {{ reportsError.cause }} {{ reportsError.remedy }}
    </AppNotice>
    <AppNotice v-if="backupError" tone="warning" title="No backup">
      {{ backupError.cause }} {{ backupError.remedy }}
      <template #actions>
        <AppButton small @click="call('backups.make', {})">Back up now</AppButton>
      </template>
    </AppNotice>
  </div>
  <RestoreDialog v-if="dialog === 'restore'" @close="dialog = null" />
  <FormDialog
    v-if="dialog === 'takeOver'"
    title="Take over this book?"
    submit-label="Take over"
    danger
    :action="open"
    @submit="reopen(true)"
    @close="dialog = null"
  >
    <p>
      Do this only if the book is no longer open on the other computer, as after a crash. If it is
      on a synced drive, wait until syncing has finished, or the other person's last changes may be
      lost.
    </p>
  </FormDialog>
</template>

<style scoped>
.notices {
  padding: 12px 24px 0;
}
</style>
