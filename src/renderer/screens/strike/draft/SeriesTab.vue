<script setup lang="ts">
import { computed } from 'vue';
import { isZero, sumOf } from '@domain/basics/decimal';
import { formatMoney } from '@domain/basics/format';
import { DataTable } from '@renderer/kit';
import { seriesColumns } from '../columns';
import type { Review } from '../strike-screen';

const { nav } = defineProps<{ nav: Review['nav'] }>();

const credits = computed(() => sumOf(nav.credits ?? [], ({ amount }) => amount));
</script>

<template>
  <DataTable
    label="Series, before dealing"
    :rows="nav.series"
    :columns="seriesColumns(nav.series, nav.currency)"
    fill
    empty="No shares were in issue before this day's dealing."
  />
  <p v-if="!isZero(credits)" class="muted small">
    Investors' fee credits of {{ formatMoney(credits.toFixed(), nav.currency) }} come off these
    performance fees, and are part of the fund's net assets.
  </p>
</template>
