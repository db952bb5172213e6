<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatMoney, formatPeril } from '@domain/basics/format';
import { AppButton, AppCard } from '@renderer/kit';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';

const { exposure } = defineProps<{
  exposure: NonNullable<CallResult<'overview.today'>['nav']>['exposure'];
}>();
const emit = defineEmits<{ limits: [] }>();

const book = useBook();
const navigation = useNavigation();
const perils = computed(() =>
  exposure
    .filter(({ cover }) => Number(cover) > 0)
    .sort((a, b) => Number(b.cover) - Number(a.cover)),
);

function widthOf(cover: string): string {
  return `${(100 * Number(cover)) / Number(perils.value[0].cover)}%`;
}
</script>

<template>
  <AppCard title="Exposure by peril" :subtitle="`Cover and principal on risk, in ${book.currency}`">
    <template #actions>
      <AppButton small @click="emit('limits')">Limits…</AppButton>
      <AppButton small @click="navigation.go('marks')">Marks</AppButton>
    </template>
    <p v-if="perils.length === 0" class="muted">Nothing is on risk today.</p>
    <dl v-else>
      <template v-for="{ peril, cover } in perils" :key="peril">
        <dt class="truncate" :title="formatPeril(peril)">{{ formatPeril(peril) }}</dt>
        <dd aria-hidden="true"><div class="bar" :style="{ width: widthOf(cover) }" /></dd>
        <dd class="number" :title="formatMoney(cover, book.currency)">
          {{ formatCompact(cover, 3) }}
        </dd>
      </template>
    </dl>
  </AppCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: fit-content(50%) 1fr auto;
  gap: 9px 12px;
  align-items: center;
}

.bar {
  min-width: 2px;
  height: 10px;
  background: var(--series-1);
  border-radius: 2px;
}
</style>
