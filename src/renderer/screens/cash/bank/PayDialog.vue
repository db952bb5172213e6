<script setup lang="ts">
import { computed, ref } from 'vue';
import { big } from '@domain/basics/decimal';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { BankItem } from '@domain/reconciling/bank-matching';
import type { Owing } from '@main/reconciling/part-payments';
import { FormDialog, SelectField } from '@renderer/kit';
import { announceChange } from '@renderer/rows';
import { useAction, useValuationDay } from '@renderer/shell';

const { line, owing } = defineProps<{ line: BankItem; owing: Owing[] }>();
const emit = defineEmits<{ close: [] }>();

const valuation = useValuationDay();
const pay = useAction('reconcile.pay');
const sizeOf = (amount: string): string => formatMoney(big(amount).abs().toFixed(), line.currency);

const exact = owing.filter(({ amount }) => big(amount).eq(line.amount));
const likely = exact.length > 0 ? exact : owing;
const chosen = ref(likely.length === 1 ? likely[0].key : '');
const options = [
  { value: '', label: 'Choose…' },
  ...owing.map(({ key, party, what, amount }) => ({
    value: key,
    label: [party, what, sizeOf(amount)].filter(Boolean).join(' · '),
  })),
];
const rest = computed(() => {
  const whole = owing.find(({ key }) => key === chosen.value)?.amount;
  if (whole === undefined) return undefined;
  const left = big(whole).minus(line.amount);
  return left.eq('0') ? 'This settles it.' : `${sizeOf(left.toFixed())} stays owing.`;
});

async function submit(): Promise<void> {
  const done = await pay.run({ date: valuation.day, line: line.key, owing: chosen.value });
  if (!done) return;
  announceChange(done.result.summary, done.result.change);
  emit('close');
}
</script>

<template>
  <FormDialog
    title="Book a payment"
    :description="
      [formatDay(line.date), line.text, sizeOf(line.amount)].filter(Boolean).join(' · ')
    "
    :width="560"
    submit-label="Book the payment"
    :action="pay"
    @submit="submit"
    @close="emit('close')"
  >
    <SelectField v-model="chosen" name="owing" label="It pays" :hint="rest" :options required />
  </FormDialog>
</template>
