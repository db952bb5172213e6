<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatAmount, formatCount } from '@domain/basics/format';
import { money, PERCENT, PRICE } from '@domain/basics/table';
import type { PositionMove, PriceMove } from '@domain/what-if/outcome';
import type { ScenarioResult } from '@main/what-if/scenarios';
import { AppBadge, AppCard, CheckField, type GridColumn, DataTable, StatTile } from '../../../kit';
import { useNavigation } from '../../../shell';
import AnswerLead from '../AnswerLead.vue';
import { percentText, signed, toneOfGain } from '../figures';
import { positionColumns } from '../position-columns';

const PRICE_COLUMNS: GridColumn<PriceMove>[] = [
  { key: 'name', label: 'Series' },
  { key: 'class', label: 'Class' },
  { key: 'pool', label: 'Pool' },
  { key: 'before', label: 'Before', format: PRICE },
  { key: 'after', label: 'After', format: PRICE },
  { key: 'change', label: 'Change', format: PERCENT },
];

const { outcome } = defineProps<{ outcome: ScenarioResult }>();
const navigation = useNavigation();
const showsAll = ref(false);

const amountText = (amount: string): string => formatAmount(amount, outcome.currency);
const hasInvestors = computed(() => outcome.base.measure === 'net-assets');
const worth = computed(() => (hasInvestors.value ? outcome.netAssets : outcome.positionsValue));
const positions = computed(() => outcome.positions.filter(({ moved }) => moved || showsAll.value));

const pocketNote = computed(() => {
  const { positions: ids, share } = outcome.pocket;
  if (ids.length === 0) return 'No pocket would open';
  const whole = hasInvestors.value ? 'the main pool' : 'their value';
  const part = share === null ? '' : `, ${percentText(share, 1)} of ${whole}`;
  return formatCount(ids.length, 'position') + part;
});

const marksNote = computed(() => {
  const cash =
    ' Coupons, repayments and collateral that move between the two days are in cash, not here.';
  return `In ${outcome.currency}, the largest move first.${outcome.valuedOn === outcome.date ? '' : cash}`;
});

function placeOf({ pocketed, held, pool }: PositionMove): string {
  if (pocketed) return 'To side pocket';
  return { throughout: pool, new: 'Newly held', closed: 'Repaid or closed' }[held];
}

const markColumns = computed((): GridColumn<PositionMove>[] => {
  const amount = { format: money(outcome.currency), total: true } as const;
  return [
    ...positionColumns(),
    {
      key: 'pool',
      label: 'Pool',
      width: 130,
      value: placeOf,
    },
    { key: 'before', label: 'Before', ...amount },
    { key: 'after', label: 'After', ...amount },
    { key: 'change', label: 'Change', ...amount },
    {
      key: 'trappedAfter',
      label: 'Held by cedant',
      hint: 'Its unpaid claims, and what the buffer table lets it keep beside them.',
      ...amount,
    },
  ];
});
</script>

<template>
  <AnswerLead :summary="outcome.summary" :cautions="outcome.cautions" />
  <div class="columns">
    <StatTile
      label="Gain or loss"
      :unit="outcome.currency"
      :value="signed(amountText(outcome.gain))"
      :note="
        outcome.gainShare === null
          ? ''
          : `${signed(percentText(outcome.gainShare))} of ${outcome.base.label}`
      "
      :tone="toneOfGain(outcome.gain)"
    />
    <StatTile
      :label="hasInvestors ? 'Net assets after' : 'Positions after'"
      :unit="outcome.currency"
      :value="amountText(worth.after)"
      :note="`From ${amountText(worth.before)}`"
    />
    <StatTile
      label="To side-pocket"
      :unit="outcome.currency"
      :value="amountText(outcome.pocket.value)"
      :note="pocketNote"
    />
    <StatTile
      label="Trapped, but not lost"
      :unit="outcome.currency"
      :value="amountText(outcome.collateral.onlyTrapped)"
      :note="`Beside ${amountText(outcome.collateral.lost)} lost to claims`"
    />
  </div>

  <AppCard title="Marks" :subtitle="marksNote" flush>
    <DataTable
      label="Marks before and after"
      :rows="positions"
      :columns="markColumns"
      empty="No mark moves."
      @open="({ id }) => navigation.go('position', { id })"
    >
      <template #toolbar><CheckField v-model="showsAll" label="Show unmoved positions" /></template>
      <template #cell-pool="{ row, text }">
        <AppBadge v-if="row.pocketed" tone="warning">{{ text }}</AppBadge>
        <template v-else>{{ text }}</template>
      </template>
      <template #cell-change="{ row, text }">
        <span :class="row.held === 'throughout' ? toneOfGain(row.change) : 'muted'">{{
          signed(text)
        }}</span>
      </template>
    </DataTable>
  </AppCard>

  <AppCard
    v-if="outcome.series.length > 0"
    title="Share prices"
    subtitle="After fees, before the day’s dealing."
    flush
  >
    <DataTable
      label="Share prices before and after"
      :rows="outcome.series"
      :columns="PRICE_COLUMNS"
    >
      <template #cell-change="{ row, text }">
        <span :class="toneOfGain(row.change)">{{ signed(text) }}</span>
      </template>
    </DataTable>
  </AppCard>
</template>
