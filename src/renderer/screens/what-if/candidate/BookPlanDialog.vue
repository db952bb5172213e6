<script setup lang="ts">
import { ref } from 'vue';
import { formatCount, formatDay, formatNumber, formatRate } from '@domain/basics/format';
import type { Plan } from '@domain/what-if/plan';
import { AppButton, AppDialog, CheckField } from '../../../kit';
import AnswerLead from '../AnswerLead.vue';
import type { Candidates } from './use-candidates';

const { plan, candidates } = defineProps<{ plan: Plan; candidates: Candidates }>();
const emit = defineEmits<{ close: [] }>();

// What is booked is what was shown when the dialog opened.
const { lines, notRenewed, summary, together, book } = plan;
const written = lines.filter(({ share }) => Number(share) > 0);
const lapses = ref(true);
const isBusy = ref(false);

async function submit(): Promise<void> {
  isBusy.value = true;
  const shares = Object.fromEntries(written.map(({ id, share }) => [id, share]));
  await candidates.book(book.date, shares, lapses.value ? notRenewed : []);
  emit('close');
}
</script>

<template>
  <AppDialog
    title="Book the plan"
    description="Each line becomes a position, in one change that can be undone."
    :width="760"
    @close="emit('close')"
  >
    <AnswerLead :summary :cautions="together.cautions" />
    <table class="plain-table">
      <thead>
        <tr>
          <th scope="col">Deal</th>
          <th scope="col">Begins</th>
          <th scope="col" class="number">Share</th>
          <th scope="col" class="number">Limit ({{ book.currency }})</th>
          <th scope="col" class="number">Cash ({{ book.currency }})</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, cedant, begins, share, limit, cash } in written" :key="id">
          <th scope="row">
            {{ id }} <span class="muted small">{{ cedant }}</span>
          </th>
          <td>{{ formatDay(begins) }}</td>
          <td class="number">{{ formatRate(share) }}</td>
          <td class="number">{{ formatNumber(limit ?? 0, 0) }}</td>
          <td class="number">{{ formatNumber(cash ?? 0, 0) }}</td>
        </tr>
      </tbody>
    </table>
    <CheckField
      v-if="notRenewed.length > 0"
      v-model="lapses"
      label="Mark what the plan does not renew as lapsing"
      :hint="`Otherwise the fund’s risk goes on counting a copy of ${notRenewed.join(', ')}.`"
    />
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" :disabled="isBusy" @click="submit">
        Book {{ formatCount(written.length, 'line') }}
      </AppButton>
    </template>
  </AppDialog>
</template>
