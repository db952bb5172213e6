<script setup lang="ts">
import { ref } from 'vue';
import type { Currency } from '@domain/basics/money';
import { AppButton, AppNotice } from '../kit';
import { useQuery } from '../shell';
import RowDialog from './RowDialog.vue';

const trusts = useQuery('trusts.use', () => ({}));
const choosing = ref<Currency>();
</script>

<template>
  <AppNotice v-for="currency in trusts.data?.withoutIncome" :key="currency">
    <strong>What does the {{ currency }} collateral earn?</strong>
    Name a rate that stands in between the trustee’s statements. If it earns nothing, give each
    contract the trust index “none”.
    <template #actions>
      <AppButton small @click="choosing = currency">Choose the cash index…</AppButton>
    </template>
  </AppNotice>
  <RowDialog
    v-if="choosing"
    kind="indexes"
    :preset="{ currency: choosing, cash: 'yes' }"
    @close="choosing = undefined"
  />
</template>
