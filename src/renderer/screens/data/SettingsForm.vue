<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { big } from '@domain/basics/decimal';
import type { Day } from '@domain/basics/day';
import { formatDay, MONTH_NAMES } from '@domain/basics/format';
import type { StoredSettings } from '@domain/facts/settings';
import {
  AppButton,
  AppCard,
  AppForm,
  CheckField,
  DayField,
  SelectField,
  TextField,
} from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { withPercentSign } from '../../rows/cells';
import { useAction, useUnsaved } from '@renderer/shell';

const WEEKDAYS = [
  ...'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'
    .split(' ')
    .map((label, index) => ({ value: index + 1, label })),
  { value: null, label: 'None' },
];
const MONTH_ENDS = MONTH_NAMES.map((month, index) => ({
  value: index + 1,
  label: `End of ${month}`,
}));

const QUOTE_PRICES = [
  { value: 'mean-bid', label: 'The mean bid' },
  { value: 'best-bid', label: 'The best bid' },
  { value: 'mean-mid', label: 'The mean mid' },
] as const;

const MOVE_THE_NAV = [
  'yearEndMonth',
  'staleBidDays',
  'distressedPrice',
  'timeWeight',
  'quotePrice',
  'materiality',
  'lookBackDays',
  'opensPockets',
  'dealsAtMonthEnd',
] as const;

const { settings, policyFrom, firstUnstruck } = defineProps<{
  settings: StoredSettings;
  isCurrencyFixed: boolean;
  policyFrom: Day | null;
  firstUnstruck: Day | null;
}>();

const percent = (fraction: string): string => big(fraction).times('100').toFixed();
const { pocketsByHand, ...stored } = settings;
const saved = {
  ...stored,
  opensPockets: !pocketsByHand,
  dealsAtMonthEnd: settings.dealsAtMonthEnd ?? false,
  lookBackDays: String(settings.lookBackDays),
  staleBidDays: String(settings.staleBidDays),
  quotePrice: settings.quotePrice ?? ('mean-bid' as const),
  timeWeight: percent(settings.timeWeight),
  priceTolerance: percent(settings.priceTolerance),
  materiality: percent(settings.materiality),
};
const form = reactive({ ...saved });
const reason = ref('');
const isEdited = computed(() => JSON.stringify(form) !== JSON.stringify(saved));
const needsDate = computed(
  () => firstUnstruck !== null && MOVE_THE_NAV.some((field) => form[field] !== saved[field]),
);
const effective = ref([firstUnstruck ?? '', policyFrom ?? ''].sort()[1]);
const isCorrection = ref(false);
useUnsaved(() => isEdited.value);
const save = useAction('settings.save');

async function submit(): Promise<void> {
  const done = await save.run({
    ...form,
    timeWeight: withPercentSign(form.timeWeight),
    priceTolerance: withPercentSign(form.priceTolerance),
    materiality: withPercentSign(form.materiality),
    effective: needsDate.value && !isCorrection.value ? effective.value : undefined,
    reason: reason.value.trim() || undefined,
  });
  if (done) announceChange('Saved the settings', done.result.change);
}
</script>

<template>
  <AppForm :errors="save.errors" @submit="submit">
    <AppCard title="The fund">
      <div class="fields">
        <TextField v-model="form.name" name="name" label="Name" required />
        <TextField
          v-model="form.currency"
          name="currency"
          label="Base currency"
          :hint="isCurrencyFixed ? 'Fixed, now that the book has entries.' : undefined"
          :disabled="isCurrencyFixed"
        />
        <SelectField
          v-model="form.yearEndMonth"
          label="Year end"
          hint="Performance fees fall due on it."
          :options="MONTH_ENDS"
        />
        <SelectField
          v-model="form.valuationWeekday"
          label="Weekly valuation day"
          :options="WEEKDAYS"
        />
        <CheckField v-model="form.valueMonthEnds" label="Value at month ends" />
      </div>
    </AppCard>
    <AppCard title="Striking a NAV">
      <div class="fields">
        <TextField
          v-model="form.priceTolerance"
          name="priceTolerance"
          label="Share price tolerance"
          hint="A larger move raises a warning."
          numeric
          suffix="%"
        />
        <TextField
          v-model="form.materiality"
          name="materiality"
          label="Materiality"
          hint="Of an error in a price, and of an event's range."
          numeric
          suffix="%"
        />
        <CheckField
          v-model="form.requireApproval"
          label="Require approval"
          hint="A second person must approve each strike."
        />
        <CheckField
          v-model="form.dealsAtMonthEnd"
          label="Orders of the 1st deal at month end"
          hint="At the NAV of the day before their date."
        />
      </div>
    </AppCard>
    <AppCard title="After a catastrophe">
      <div class="fields">
        <TextField
          v-model="form.lookBackDays"
          name="lookBackDays"
          label="A report looks back"
          hint="It counts in a NAV this long before its date, if that is not struck yet."
          numeric
          suffix="days"
        />
        <CheckField
          v-model="form.opensPockets"
          label="Open side pockets before investors deal"
          hint="Clear it if the fund's documents allow no pockets."
        />
      </div>
    </AppCard>
    <AppCard title="Cat bond prices">
      <div class="fields">
        <SelectField
          v-model="form.quotePrice"
          name="quotePrice"
          label="Price from fresh quotes"
          hint="For a mid, a bid with no offer counts alone."
          :options="QUOTE_PRICES"
        />
        <TextField
          v-model="form.staleBidDays"
          name="staleBidDays"
          label="A bid counts for"
          hint="After that, the model prices the bond."
          numeric
          suffix="days"
        />
        <TextField
          v-model="form.brokerGap"
          name="brokerGap"
          label="Gap between brokers"
          hint="A wider gap raises a warning."
          numeric
          suffix="points"
        />
        <TextField
          v-model="form.distressedPrice"
          name="distressedPrice"
          label="Distressed below"
          hint="A lower price signals a loss, and is held."
          numeric
        />
        <TextField
          v-model="form.timeWeight"
          name="timeWeight"
          label="Run-off with time"
          hint="The rest of the model price runs off with the season."
          numeric
          suffix="%"
        />
      </div>
    </AppCard>
    <AppCard v-if="needsDate" title="This change moves the NAV">
      <div class="fields">
        <DayField
          v-model="effective"
          name="effective"
          label="It holds from"
          hint="Earlier days keep the old settings, even if they are restated."
          :disabled="isCorrection"
        />
        <CheckField
          v-model="isCorrection"
          label="It corrects a mistake"
          :hint="`It then holds from ${policyFrom ? formatDay(policyFrom) : 'the start'}.`"
        />
      </div>
    </AppCard>
    <div class="row">
      <TextField
        v-model="reason"
        class="reason"
        label="Reason for the change"
        hide-label
        placeholder="Reason, for the history (optional)"
        :disabled="!isEdited"
      />
      <AppButton type="submit" variant="primary" :busy="save.busy" :disabled="!isEdited"
        >Save settings</AppButton
      >
      <p class="muted small">NAVs that are already struck keep the settings that they had.</p>
    </div>
  </AppForm>
</template>

<style scoped>
.reason {
  width: 320px;
}
</style>
