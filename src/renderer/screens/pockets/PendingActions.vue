<script setup lang="ts">
import { shallowRef } from 'vue';
import { formatDay } from '@domain/basics/format';
import { AppButton, AppNotice } from '@renderer/kit';
import { type ListedRow, RowDialog } from '@renderer/rows';
import { useNavigation } from '@renderer/shell';
import type { Overview } from './pockets';

defineProps<{ pending: Overview['pending'] }>();

const navigation = useNavigation();
const editing = shallowRef<ListedRow>();
</script>

<template>
  <AppNotice v-for="row in pending" :key="row.id">
    <strong>Pending:</strong> {{ row.fact.pocket }}
    {{
      row.fact.action === 'open'
        ? 'opens'
        : row.fact.amount || row.fact.positions
          ? 'is released in part'
          : 'is released'
    }}
    <template v-if="row.isLate">
      on {{ formatDay(row.fact.date) }}, which is struck already. Restate, or give it a new date.
    </template>
    <template v-else>when the NAV of {{ formatDay(row.fact.date) }} is struck.</template>
    <template #actions>
      <AppButton small @click="editing = row">Correct or remove…</AppButton>
      <AppButton
        small
        @click="navigation.go('strike', { date: row.isLate ? undefined : row.fact.date })"
      >
        Go to the strike
      </AppButton>
    </template>
  </AppNotice>
  <RowDialog v-if="editing" kind="pockets" :row="editing" @close="editing = undefined" />
</template>
