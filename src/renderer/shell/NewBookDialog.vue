<script setup lang="ts">
import { reactive, ref } from 'vue';
import { CURRENCIES } from '@domain/basics/currencies';
import { Refusal } from '@domain/basics/refusal';
import { DayField, FormDialog, SelectField, TextField } from '../kit';
import { call } from './call';
import { chooseSavePath } from './files';
import { useNavigation } from './navigation';
import { useToasts } from './toasts';
import { useAction } from './use-action';

const USUAL_CURRENCIES = ['USD', 'EUR', 'GBP', 'CHF', 'JPY', 'AUD', 'CAD'];

const { isTakeOn } = defineProps<{
  /** For a fund that already runs. */
  isTakeOn?: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

const currencyNames = new Intl.DisplayNames('en', { type: 'currency' });
const currencies = [...new Set([...USUAL_CURRENCIES, ...CURRENCIES])].map((code) => ({
  value: code,
  label: `${code} – ${currencyNames.of(code)}`,
}));

const fund = reactive({ name: '', currency: 'USD' });
const openingDate = ref('');
const navigation = useNavigation();
const create = useAction('book.create');

async function submit(): Promise<void> {
  const file = await chooseSavePath(fund.name, 'perilbook');
  const made = file && (await create.run({ file, ...fund }));
  if (!made) return;
  const { warning } = made.result;
  if (warning) useToasts().fail(new Refusal({ cause: warning, remedy: 'See Data › Backups.' }));
  if (isTakeOn) {
    await call('takeOn.begin', { date: openingDate.value });
    navigation.go('take-on');
  }
  emit('close');
}
</script>

<template>
  <FormDialog
    :title="isTakeOn ? 'Take on an existing fund' : 'New book'"
    description="A book is one file that holds one fund: its contracts, investors and every NAV."
    submit-label="Create book…"
    :action="create"
    @submit="submit"
    @close="emit('close')"
  >
    <TextField v-model="fund.name" name="name" label="Fund name" required />
    <SelectField
      v-model="fund.currency"
      name="currency"
      label="Base currency"
      hint="The NAV is struck in this currency. Positions can be in any."
      :options="currencies"
    />
    <DayField
      v-if="isTakeOn"
      v-model="openingDate"
      name="date"
      label="Opening date"
      hint="The day of the outgoing administrator's last NAV. It is the first NAV of this book."
      required
    />
  </FormDialog>
</template>
