<script setup lang="ts">
import { computed } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatAmount, formatCount, formatMoney, formatPercent } from '@domain/basics/format';
import { percent, PRICE } from '@domain/basics/table';
import type { OpeningComparison } from '@main/commands/take-on/comparison';
import {
  AppButton,
  AppCard,
  AppNotice,
  type GridColumn,
  DataTable,
  signed,
  StatTile,
} from '@renderer/kit';
import { useNavigation } from '@renderer/shell';
import PositionDifferences from './PositionDifferences.vue';

/** A price to four decimals gives a series' worth only to within this much a share. */
const ROUNDING_PER_SHARE = 0.0001;

type Series = OpeningComparison['series'][number];

const SERIES_COLUMNS: GridColumn<Series>[] = [
  { key: 'class', label: 'Class' },
  { key: 'name', label: 'Series' },
  { key: 'pool', label: 'Pool', value: ({ pool }) => (pool === 'main' ? 'Main pool' : pool) },
  { key: 'shares', label: 'Shares', format: PRICE },
  { key: 'theirs', label: 'Their price', format: PRICE },
  { key: 'ours', label: 'Our price', format: PRICE },
  { key: 'move', label: 'Difference', format: percent(3), value: moveOf },
];

const { compared } = defineProps<{ compared: OpeningComparison; date: Day }>();
const emit = defineEmits<{ choose: [] }>();

const navigation = useNavigation();
const isStruck = computed(() => compared.status !== 'draft');
const open = computed(
  () => compared.positions?.filter(({ decision }) => decision === 'open').length,
);
const amount = (figure: string): string => formatAmount(figure, compared.currency);
const share = computed(() => Number(compared.difference) / Number(compared.theirs));
const feeNote = computed(() =>
  Number(compared.fees) === 0
    ? 'With the take-on difference'
    : `With ${signed(amount(compared.fees))} of performance fee on the difference`,
);
const isBeyondRounding = computed(() => {
  const shares = compared.series.reduce((sum, series) => sum + Number(series.shares), 0);
  return Math.abs(Number(compared.elsewhere)) > shares * ROUNDING_PER_SHARE + 1;
});
const elsewhere = computed(() => {
  const size = formatMoney(compared.elsewhere.replace('-', ''), compared.currency);
  return `${size} ${Number(compared.elsewhere) > 0 ? 'more' : 'less'}`;
});

function moveOf({ ours, theirs }: Series): number | null {
  return Number(theirs) > 0 ? Number(ours) / Number(theirs) - 1 : null;
}
</script>

<template>
  <div class="columns">
    <StatTile
      label="Their net assets"
      :unit="compared.currency"
      :value="amount(compared.theirs)"
      note="The register's shares at their prices"
    />
    <StatTile
      label="Take-on difference"
      :unit="compared.currency"
      :value="amount(compared.difference)"
      :note="`${signed(formatPercent(share || 0, 3))} of their net assets`"
    />
    <StatTile
      label="Our net assets"
      :unit="compared.currency"
      :value="amount(compared.ours)"
      :note="feeNote"
    />
  </div>

  <AppNotice v-if="!compared.positions">
    Import their valuation to see in which positions the difference lies.
    <template #actions>
      <AppButton @click="emit('choose')">Import their valuation…</AppButton>
    </template>
  </AppNotice>
  <AppNotice
    v-else-if="isBeyondRounding"
    tone="warning"
    title="The register does not add up to their own figures"
  >
    Their positions, with the balances and accruals in this book, come to {{ elsewhere }} than the
    register. Look for a holding, a balance or an accrual that is missing or has the wrong sign, and
    check the exchange rates. The accrued performance fee counts too: check each series' high-water
    mark, and the day from which its hurdle grows.
  </AppNotice>
  <AppNotice v-if="!isStruck" :tone="open === 0 && !isBeyondRounding ? 'positive' : 'neutral'">
    <template v-if="open"
      >{{ formatCount(open, 'difference') }} left to accept or override.</template
    >
    <template v-else-if="open === 0">Every position is agreed, accepted or overridden.</template>
    <template v-else>The opening date can be struck without it.</template>
    <template #actions>
      <AppButton :variant="open ? 'plain' : 'primary'" @click="navigation.go('strike', { date })">
        Review and strike
      </AppButton>
    </template>
  </AppNotice>

  <PositionDifferences
    v-if="compared.positions"
    :positions="compared.positions"
    :currency="compared.currency"
    :date
    :is-struck
  />
  <AppCard title="Series by series" flush>
    <DataTable label="Series" :rows="compared.series" :columns="SERIES_COLUMNS" bare />
  </AppCard>
</template>
