<script setup lang="ts">
import { computed, ref } from 'vue';
import { unique } from '@domain/basics/collections';
import { formatCount, formatDay, formatFirstFew } from '@domain/basics/format';
import { AppNotice, FormDialog, QueryView, TextField } from '../kit';
import type { Approver } from './approver';
import ApproverFields from './ApproverFields.vue';
import PersonFields from './PersonFields.vue';
import { usePreferences } from './preferences';
import { useToasts } from './toasts';
import { useAction } from './use-action';
import { useQuery } from './use-query';

/** With no number, the backup is the book that is open. */
const { number = undefined } = defineProps<{ number?: number }>();
const emit = defineEmits<{ close: [] }>();

const restore = useAction('backups.restore');
const preview = useQuery('backups.previewRestore', () => ({ number }));
const by = ref(usePreferences().userName);
const passphrase = ref<string>();
const approver = ref<Approver>({});
const reason = ref('');

const gone = computed(() => preview.data?.gone ?? []);
const goneDates = computed(() => unique(gone.value.map(({ date }) => formatDay(date))));

async function submit(): Promise<void> {
  const signers = { by: by.value, passphrase: passphrase.value, ...approver.value };
  const toasts = useToasts();
  if (!(await restore.run({ number, reason: reason.value, ...signers }))) return;
  toasts.succeed('The backup is restored.');
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="number === undefined ? 'Restore this backup?' : `Restore backup ${number}?`"
    description="The book goes back to how it was when the backup was made. The one that it replaces is kept as a new backup. The history, the next valuation pack and every verification will tell of this."
    submit-label="Restore"
    :width="540"
    danger
    :disabled="!preview.data"
    :action="restore"
    @submit="submit"
    @close="emit('close')"
  >
    <QueryView v-slot="{ data }" :query="preview">
      <AppNotice v-if="data.otherFund" tone="warning">
        This backup is of another book. It will take the place of {{ data.otherFund }}.
      </AppNotice>
      <AppNotice v-if="gone.length > 0" tone="warning">
        This takes back {{ formatCount(gone.length, 'struck NAV') }}:
        {{ formatFirstFew(goneDates, 4) }}. Reports that were saved for them move to Superseded.
      </AppNotice>
      <TextField v-model="reason" name="reason" label="Reason" required />
      <PersonFields
        v-if="data.signersNeeded > 0"
        v-model:person="by"
        v-model:passphrase="passphrase"
        label="Restored by"
        :names="data.people"
      />
      <TextField v-else v-model="by" name="by" label="Restored by" required />
      <ApproverFields
        v-if="data.signersNeeded > 1"
        v-model="approver"
        :names="data.people.filter((name) => name !== by)"
      />
    </QueryView>
  </FormDialog>
</template>
