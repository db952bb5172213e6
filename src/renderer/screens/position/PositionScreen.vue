<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { RowText } from '@main/import/cells/write-cell';
import {
  AppBadge,
  AppButton,
  AppTabs,
  DayField,
  FaultList,
  QueryView,
  ScreenPage,
} from '@renderer/kit';
import { isPocketed, TYPE_LABELS } from '@renderer/positions/labels';
import { AddRateButton, type ListedRow, RowDialog, RowTable } from '@renderer/rows';
import { useNavigation, useQuery, useValuationDay } from '@renderer/shell';
import BondCharts from './BondCharts.vue';
import ContractCharts from './ContractCharts.vue';
import NotHeldNotice from './NotHeldNotice.vue';
import PositionTerms from './PositionTerms.vue';
import PositionTiles from './PositionTiles.vue';
import { recordsOf } from './records';
import WorkingTree from './WorkingTree.vue';

const { id } = defineProps<{ id: string }>();

const navigation = useNavigation();
const valuation = useValuationDay();
const position = useQuery('positions.get', () => ({ id, date: valuation.day }));
const history = useQuery('positions.history', () => ({ id }));
const isBond = computed(() => position.data?.type === 'bond');
const termsKind = computed(() => (isBond.value ? 'bonds' : 'contracts'));
const terms = useQuery('rows.list', () =>
  position.data ? { kind: termsKind.value, subject: id } : null,
);

const form = shallowRef<{ kind: RowKind; row?: ListedRow; preset?: RowText }>();
const tab = ref<'working' | 'terms' | RowKind>('working');
const tabs = computed(() => [
  { value: 'working', label: 'Working' } as const,
  { value: 'terms', label: 'Terms' } as const,
  ...(position.data ? recordsOf(position.data) : []),
]);

const subtitle = computed(() => {
  if (!position.data) return undefined;
  const { name, type, cedant, start, end } = position.data;
  const term = `${formatDay(start)} to ${formatDay(end)}`;
  return [name !== id && id, TYPE_LABELS[type], cedant, term].filter(Boolean).join(' · ');
});

function record(kind: RowKind): void {
  const { day } = valuation;
  const release = position.data?.mark?.kind === 'contract' && position.data.mark.releasable;
  const preset = { contract: id, bond: id, date: day, reported_date: day };
  form.value = {
    kind,
    preset: Number(release) > 0 ? { ...preset, released: `${release}` } : preset,
  };
}
</script>

<template>
  <ScreenPage :title="position.data?.name ?? id" :subtitle back>
    <template v-if="position.data?.isHeld" #badges>
      <AppBadge v-if="isPocketed(position.data)" tone="accent">
        Side pocket: {{ position.data.pool }}
      </AppBadge>
      <AppBadge v-else-if="position.data.isHit" tone="warning">Loss</AppBadge>
    </template>
    <template v-if="position.data" #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
      <AppButton
        :icon="Pencil"
        :disabled="!terms.data?.rows.length"
        @click="form = { kind: termsKind, row: terms.data?.rows[0] }"
      >
        Correct terms
      </AppButton>
      <AppButton
        v-if="!isBond && position.data.isHeld && position.data.date >= position.data.end"
        @click="record('collateral')"
      >
        Release…
      </AppButton>
      <AppButton variant="primary" :icon="Plus" @click="record(isBond ? 'prices' : 'losses')">
        {{ isBond ? 'Record a price' : 'Record a loss' }}
      </AppButton>
    </template>

    <QueryView :query="position">
      <template #actions>
        <AppButton small @click="navigation.go('marks')">Go to Marks</AppButton>
      </template>
      <template #default="{ data }">
        <FaultList :faults="data.faults" :title="`It cannot be valued on ${formatDay(data.date)}`">
          <template v-if="data.mark" #actions><AddRateButton :currency="data.currency" /></template>
        </FaultList>
        <PositionTiles
          v-if="data.mark"
          :mark="data.mark"
          :base-value="data.baseValue"
          :day="data.date"
        />
        <NotHeldNotice
          v-else-if="!data.isHeld && history.data"
          :day="data.date"
          :charted="history.data.days"
          :is-bond
          @trade="record('trades')"
        />

        <QueryView
          v-if="history.data || data.faults.length === 0"
          v-slot="{ data: life }"
          :query="history"
        >
          <template v-if="life.days.length > 0">
            <BondCharts
              v-if="life.kind === 'bond'"
              :position="data"
              :history="life"
              :day="data.date"
            />
            <ContractCharts v-else :position="data" :history="life" :day="data.date" />
          </template>
        </QueryView>

        <AppTabs v-model="tab" label="Details" :tabs />
        <template v-if="tab === 'working'">
          <WorkingTree v-if="data.working" :working="data.working" :day="data.date" />
          <p v-else class="muted">There is no mark on this day, and so no working.</p>
        </template>
        <template v-else-if="tab === 'terms'">
          <PositionTerms
            v-if="terms.data?.rows.length"
            :spec="terms.data.spec"
            :row="terms.data.rows[0]"
          />
        </template>
        <RowTable v-else :key="tab" :kind="tab" :subject="id" />
      </template>
    </QueryView>

    <RowDialog v-if="form" v-bind="form" @close="form = undefined" />
  </ScreenPage>
</template>
