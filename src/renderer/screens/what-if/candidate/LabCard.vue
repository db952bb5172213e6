<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { AppButton, AppCard } from '../../../kit';
import { useNavigation, useQuery } from '../../../shell';

const { date } = defineProps<{ date: Day }>();
const navigation = useNavigation();
const catalogues = useQuery('lab.fundCatalogues', () => ({ date }));
</script>

<template>
  <AppCard
    title="Compare covers for the fund in the lab"
    subtitle="The lab sets reinsurance, cat bonds and programmes of both side by side, on all of the fund’s claims in a catalogue."
  >
    <div v-if="catalogues.data?.length" class="row">
      <AppButton
        v-for="{ name } in catalogues.data"
        :key="name"
        :icon="FlaskConical"
        @click="navigation.go('lab', { catalogue: name })"
      >
        Claims on {{ name }}
      </AppButton>
    </div>
    <p v-else-if="catalogues.data" class="muted">No position on risk has a loss table.</p>
  </AppCard>
</template>
