<script setup lang="ts">
import { formatCompact, formatPercent } from '@domain/basics/format';
import type { BasisRisk } from '@domain/portfolio/basis-risk';
import { AppCard } from '../../../kit';

defineProps<{ risk: BasisRisk; currency: string }>();
</script>

<template>
  <AppCard
    title="Basis risk"
    :subtitle="`What it pays in the fund’s bad years, in ${currency}. Years with no claims are left out.`"
  >
    <div v-if="risk.tails.length > 0" class="stack">
      <table class="plain-table">
        <thead>
          <tr>
            <th scope="col">Worst years</th>
            <th scope="col" class="number">Mean claims</th>
            <th scope="col" class="number">Mean recovery</th>
            <th scope="col" class="number">With no payout</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="tail in risk.tails" :key="tail.returnPeriod">
            <th scope="row">1 in {{ tail.returnPeriod }}</th>
            <td class="number">{{ formatCompact(tail.meanClaims, 3) }}</td>
            <td class="number">{{ formatCompact(tail.meanRecovery, 3) }}</td>
            <td class="number">{{ formatPercent(tail.unpaid, 0) }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="risk.years.length > 0" class="muted">
        The worst trials in which it pays nothing, by the table’s years that each runs through, with
        the fund’s claims:
        {{
          risk.years
            .map(({ tableYears, claims }) => `${tableYears} (${formatCompact(claims, 3)})`)
            .join(', ')
        }}.
      </p>
    </div>
    <p v-else class="muted">The fund has no claims for it to meet.</p>
  </AppCard>
</template>
