<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatMoney, formatPercent } from '@domain/basics/format';
import { AppButton, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import KeepDialog from '../../pockets/KeepDialog.vue';
import SplitTable from '../../pockets/SplitTable.vue';

const { date } = defineProps<{ date: Day }>();

const preview = useQuery('pockets.aboutToOpen', () => ({ date }));
const keeping = ref<string>();
</script>

<template>
  <div class="stack pocket">
    <QueryView v-slot="{ data }" :query="preview" label="Working out the split">
      <div v-for="{ name, opening, openingValue } in data.pockets" :key="name" class="row">
        <p class="grow">
          <strong>{{ name }}</strong> takes {{ formatMoney(openingValue, data.currency) }}, which is
          {{ formatPercent(opening.fraction) }} of every holding.
        </p>
        <AppButton small @click="keeping = opening.event">Keep dealing without it…</AppButton>
      </div>
      <SplitTable :preview="data" action="open" />
    </QueryView>
    <KeepDialog v-if="keeping" :event="keeping" :date @close="keeping = undefined" />
  </div>
</template>

<style scoped>
.pocket {
  gap: 6px;
  margin: 8px 0;
}
</style>
