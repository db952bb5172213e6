<script setup lang="ts">
import { formatClass, formatCount, formatMoney, formatPrice } from '@domain/basics/format';
import type { NavSummary } from '@domain/nav/types';

defineProps<{ nav: NavSummary }>();
</script>

<template>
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
</template>
