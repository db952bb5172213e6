<script setup lang="ts">
import { FlaskConical } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import { AppButton, AppCard } from '../../../kit';
import { useNavigation, useQuery } from '../../../shell';

const { date } = defineProps<{ date: Day }>();
const navigation = useNavigation();
const choices = useQuery('scenarios.choices', () => ({ date }));
</script>

<template>
  <AppCard
    title="Send the book’s losses to the cover lab"
    subtitle="The lab sets reinsurance and cat bonds side by side, on the fund’s own claims from one loss table."
  >
    <div v-if="choices.data?.event.length" class="row">
      <AppButton
        v-for="{ subject } in choices.data.event"
        :key="subject"
        :icon="FlaskConical"
        @click="navigation.go('lab', { bookTable: subject })"
      >
        Losses on {{ subject }}
      </AppButton>
    </div>
    <p v-else-if="choices.data" class="muted">No contract on risk on this day has a loss table.</p>
  </AppCard>
</template>
