<script setup lang="ts">
import { reactive } from 'vue';
import { CURRENCIES } from '@domain/basics/currencies';
import { FormDialog, SelectField, TextField } from '../kit';
import { chooseSavePath } from './files';
import { useAction } from './use-action';

const USUAL_CURRENCIES = ['USD', 'EUR', 'GBP', 'CHF', 'JPY', 'AUD', 'CAD'];

const emit = defineEmits<{ close: [] }>();

const currencyNames = new Intl.DisplayNames('en', { type: 'currency' });
const currencies = [...new Set([...USUAL_CURRENCIES, ...CURRENCIES])].map((code) => ({
  value: code,
  label: `${code} – ${currencyNames.of(code)}`,
}));

const fund = reactive({ name: '', currency: 'USD' });
const create = useAction('book.create');

async function submit(): Promise<void> {
  const file = await chooseSavePath(fund.name, 'perilbook');
  if (file && (await create.run({ file, ...fund }))) emit('close');
}
</script>

<template>
  <FormDialog
    title="New book"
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
  </FormDialog>
</template>
