<script setup lang="ts">
import { ref } from 'vue';
import { formatPeril } from '@domain/basics/format';
import { WHOLE } from '@domain/basics/table';
import type { Contribution, PerilRisk, PositionRisk } from '@domain/portfolio/figures';
import type { RiskReport } from '@domain/portfolio/report';
import { AppCard, AppTabs, type GridColumn, DataTable } from '../../../kit';
import { useNavigation } from '../../../shell';
import { MEASURES, TAIL_NAMES } from './measures';

const VIEWS = [
  { value: 'peril', label: 'By peril' },
  { value: 'position', label: 'By position' },
] as const;

const { risk } = defineProps<{ risk: RiskReport }>();
const navigation = useNavigation();
const view = ref<(typeof VIEWS)[number]['value']>('peril');

const AMOUNT_COLUMNS = (['expectedLoss', ...TAIL_NAMES] as const).map(
  (key): GridColumn<Contribution> => ({ key, ...MEASURES[key], format: WHOLE, total: true }),
);
const PERIL_COLUMNS: GridColumn<PerilRisk>[] = [
  { key: 'peril', label: 'Peril', value: ({ peril }) => formatPeril(peril) },
  ...AMOUNT_COLUMNS,
];
const POSITION_COLUMNS: GridColumn<PositionRisk>[] = [
  { key: 'name', label: 'Position', width: 220 },
  { key: 'basis', label: 'Risk from', width: 150, groupable: true, value: sourceOf },
  ...AMOUNT_COLUMNS,
];

function sourceOf({ basis, table }: PositionRisk): string {
  if (basis === 'own-claims') return 'The fund’s claims';
  return table ?? `Assumed (${basis})`;
}
</script>

<template>
  <AppCard
    title="Contributions"
    :subtitle="`In ${risk.currency}, with the tail after income. A figure below 0 is a gain in the trials where the fund does badly.`"
    flush
  >
    <template #actions
      ><AppTabs v-model="view" label="Contributions" :tabs="VIEWS" segmented
    /></template>
    <DataTable
      v-if="view === 'peril'"
      label="Contributions by peril"
      :rows="risk.perils"
      :columns="PERIL_COLUMNS"
    />
    <DataTable
      v-else
      label="Contributions by position"
      :rows="risk.positions"
      :columns="POSITION_COLUMNS"
      @open="({ id }) => navigation.go('position', { id })"
    />
  </AppCard>
</template>
