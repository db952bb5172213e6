<script setup lang="ts">
import { ref } from 'vue';
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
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

function describeNavs(navs: readonly { date: Day }[]): string {
  const dates = unique(navs.map(({ date }) => formatDay(date)));
  return `${formatCount(navs.length, 'struck NAV')}: ${formatFirstFew(dates, 4)}`;
}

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
      <AppNotice v-if="data.gone.length > 0" tone="warning">
        This takes back {{ describeNavs(data.gone) }}. Reports that were saved for
        {{ data.gone.length === 1 ? 'it' : 'them' }} move to Superseded.
      </AppNotice>
      <AppNotice v-if="data.back.length > 0">
        This brings back {{ describeNavs(data.back) }}.
      </AppNotice>
      <AppNotice v-if="data.dropped.length > 0" tone="warning">
        This drops {{ formatCount(data.dropped.length, 'change') }}. Enter again whatever is still
        right.
        <ul class="dropped" tabindex="0" aria-label="Changes that are dropped">
          <li v-for="(change, index) in data.dropped" :key="index">{{ change }}</li>
        </ul>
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

<style scoped>
.dropped {
  max-height: 120px;
  margin: 4px 0 0;
  padding-left: 18px;
  overflow-y: auto;
}
</style>
