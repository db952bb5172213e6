<script setup lang="ts">
import type { Renewal } from '@domain/portfolio/renewals';
import { AppCard, CheckField, ErrorList } from '../../../kit';
import { useAction } from '../../../shell';

defineProps<{ renewals: Renewal[] }>();

const setLapsing = useAction('risk.setLapsing');
</script>

<template>
  <AppCard
    title="What is renewed"
    subtitle="Each ticked position is followed by a copy when it ends. Untick one that will lapse. The factsheet and the limits follow this too."
  >
    <div class="fields" role="group" aria-label="Positions that end">
      <CheckField
        v-for="renewal in renewals"
        :key="`${renewal.of} ${renewal.by}`"
        :label="renewal.of"
        :hint="renewal.by && `Renewed by ${renewal.by}`"
        :disabled="renewal.followedBy === 'deal' || setLapsing.busy"
        :model-value="renewal.followedBy !== 'nothing'"
        @update:model-value="setLapsing.run({ id: renewal.of, lapses: !$event })"
      />
    </div>
    <ErrorList :errors="setLapsing.errors" />
  </AppCard>
</template>
