<script setup lang="ts">
import FieldGroup from './FieldGroup.vue';

const FIRM = [
  'liabilities',
  'assetRatio',
  'assetVolatility',
  'assetElasticity',
  'liabilityElasticity',
];
const PRICES = ['loading', 'loadingSlope', 'spread', 'spreadSlope', 'issueCost'];
const RATES = ['initial', 'mean', 'reversion', 'volatility', 'marketPriceOfRisk'];
</script>

<template>
  <FieldGroup
    title="The cover"
    subtitle="The bond pays first, and the reinsurer owes the rest."
    :keys="['cover', 'attachment', 'bondFaces', 'shortfallWeight']"
  />
  <FieldGroup title="Prices" under="pricing." :keys="PRICES" />
  <FieldGroup title="Losses" under="losses." :keys="['frequency', 'mu', 'sigma', 'rule']" />
  <FieldGroup title="The reinsurer" under="reinsurer." :keys="FIRM" />
  <FieldGroup title="The insurer" under="insurer." :keys="FIRM" />
  <FieldGroup title="Interest rates" under="rates." :keys="RATES" />
  <FieldGroup
    title="Rows of the heat maps"
    subtitle="Leave these blank for the usual range around the study’s own values."
    under="heatMaps."
    :keys="['loading', 'assetRatio', 'sigma', 'frequency']"
  />
  <FieldGroup title="Simulation" :keys="['paths', 'seed']" />
</template>
