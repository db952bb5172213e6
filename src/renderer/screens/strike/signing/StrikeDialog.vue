<script setup lang="ts">
import { ref } from 'vue';
import {
  formatClass,
  formatCount,
  formatDay,
  formatMoney,
  formatPrice,
} from '@domain/basics/format';
import type { ValuationDate } from '@domain/nav/calendar';
import type { Nav } from '@domain/nav/types';
import { AppNotice, CheckField, FormDialog } from '@renderer/kit';
import { useAction, usePreferences, useToasts } from '@renderer/shell';
import { groupChecks } from '../draft/checks';
import SignatureFields from './SignatureFields.vue';

const { nav, revision } = defineProps<{
  nav: Nav;
  revision: string;
  /** The earlier dates that are due, which could no longer be struck. */
  skipped: ValuationDate[];
}>();
const emit = defineEmits<{ close: [] }>();

const strike = useAction('nav.strike');
const by = ref(usePreferences().userName);
const reason = ref('');
const meansFuture = ref(false);
const isFuture = nav.notices.some(({ code }) => code === 'future-date');

async function submit(): Promise<void> {
  const { date } = nav;
  const acceptWarnings = nav.checks.length > 0 ? reason.value : undefined;
  if (!(await strike.run({ date, by: by.value, acceptWarnings, revision }))) return;
  useToasts().succeed(`Struck the NAV of ${formatDay(date)}`);
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="`Strike the NAV of ${formatDay(nav.date)}`"
    description="A struck NAV never changes. A mistake in it is put right by restating."
    submit-label="Strike"
    :width="520"
    :action="strike"
    :disabled="isFuture && !meansFuture"
    @submit="submit"
    @close="emit('close')"
  >
    <table class="plain-table">
      <tbody>
        <tr>
          <th scope="row">Net assets, before dealing</th>
          <td class="number">{{ formatMoney(nav.netAssets, nav.currency) }}</td>
        </tr>
        <tr v-for="{ id, price, currency } in nav.classes" :key="id">
          <th scope="row">{{ formatClass(id) }} price</th>
          <td class="number">{{ currency }} {{ formatPrice(price) }}</td>
        </tr>
        <tr v-if="nav.deals.length > 0">
          <th scope="row">Net assets, after {{ formatCount(nav.deals.length, 'deal') }}</th>
          <td class="number">{{ formatMoney(nav.netAssetsAfterDealing, nav.currency) }}</td>
        </tr>
      </tbody>
    </table>
    <AppNotice v-if="isFuture" tone="negative" title="This day has not come yet">
      <p>Once it is struck, no earlier day can be, and news until then would be missing from it.</p>
      <CheckField v-model="meansFuture" label="Strike it all the same" />
    </AppNotice>
    <AppNotice v-if="skipped.length > 0" tone="warning">
      This passes over {{ formatCount(skipped.length, 'earlier date') }} on the calendar, from
      {{ formatDay(skipped[0].date) }}, which could then never be struck.
    </AppNotice>
    <AppNotice v-if="nav.checks.length > 0" tone="warning">
      <p v-for="{ code, title, checks } in groupChecks(nav.checks)" :key="code">
        {{ title }}{{ checks.length > 1 ? ` (${checks.length})` : '' }}
      </p>
    </AppNotice>
    <SignatureFields
      v-model:by="by"
      v-model:reason="reason"
      :date="nav.date"
      :warnings="nav.checks.length"
    />
  </FormDialog>
</template>
