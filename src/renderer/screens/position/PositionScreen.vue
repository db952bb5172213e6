<script setup lang="ts">
import { Pencil, Plus } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import type { RecordAction } from '@domain/holdings/display';
import type { RowText } from '@main/import/cells/write-cell';
import {
  AppBadge,
  AppButton,
  AppTabs,
  DayField,
  ErrorList,
  QueryView,
  ScreenPage,
} from '@renderer/kit';
import { isPocketed } from '@renderer/positions/labels';
import { AddRateButton, type ListedRow, RowDialog, RowTable } from '@renderer/rows';
import { useNavigation, useQuery, useValuationDay } from '@renderer/shell';
import NotHeldNotice from './NotHeldNotice.vue';
import OverrideNotice from './OverrideNotice.vue';
import PositionCharts from './PositionCharts.vue';
import PositionTerms from './PositionTerms.vue';
import PositionTiles from './PositionTiles.vue';
import StruckNotice from './StruckNotice.vue';
import WorkingTree from './WorkingTree.vue';

const OVERRIDE: RecordAction = { kind: 'overrides', label: 'Override…' };

const props = defineProps<{
  id: string;
  /** Opens it as this version of a struck NAV saw it. */
  struck?: { date: Day; version: number };
}>();
const { id } = props;

const navigation = useNavigation();
const valuation = useValuationDay();
const asStruck = shallowRef(props.struck && { ...props.struck });
watch(
  () => valuation.day,
  () => (asStruck.value = undefined),
);
const position = useQuery('positions.get', () => ({ id, date: valuation.day, ...asStruck.value }));
const history = useQuery('positions.history', () => ({ id, ...asStruck.value }));
const terms = useQuery('rows.list', () =>
  position.data ? { kind: position.data.terms, subject: id } : null,
);

const form = shallowRef<{ kind: RowKind; row?: ListedRow; preset?: RowText; one?: string }>();
const tab = ref<'working' | 'terms' | RowKind>('working');
const tabs = computed(() => [
  { value: 'working', label: 'Working' } as const,
  { value: 'terms', label: 'Terms' } as const,
  ...(position.data?.recording.rows ?? []).map(({ kind, label }) => ({ value: kind, label })),
]);

const subtitle = computed(() => {
  if (!position.data) return undefined;
  const { name, type, cedant, start, end } = position.data;
  const term = [start && `${end ? '' : 'Since '}${formatDay(start)}`, end && formatDay(end)]
    .filter(Boolean)
    .join(' to ');
  return [name !== id && id, type, cedant, term].filter(Boolean).join(' · ');
});

function record(action: RecordAction | undefined): void {
  if (!action) return;
  const { day } = valuation;
  const about = { contract: id, bond: id, position: id, date: day, reported_date: day };
  form.value = { kind: action.kind, one: action.one, preset: { ...about, ...action.preset } };
}
</script>

<template>
  <ScreenPage :title="position.data?.name ?? id" :subtitle back>
    <template v-if="position.data?.isHeld" #badges>
      <AppBadge v-if="isPocketed(position.data)" tone="accent">
        Side pocket: {{ position.data.pool }}
      </AppBadge>
      <AppBadge v-else-if="position.data.harm" tone="warning">{{ position.data.harm }}</AppBadge>
    </template>
    <template v-if="position.data && !asStruck" #actions>
      <DayField v-model="valuation.day" label="Valuation day" hide-label stepper />
      <AppButton
        :icon="Pencil"
        :disabled="!terms.data?.rows.length"
        @click="form = { kind: position.data.terms, row: terms.data?.rows[0] }"
      >
        Correct terms
      </AppButton>
      <AppButton
        v-for="action in position.data.recording.actions"
        :key="action.label"
        v-bind="
          action === position.data.recording.actions.at(-1)
            ? { variant: 'primary', icon: Plus }
            : {}
        "
        @click="record(action)"
      >
        {{ action.label }}
      </AppButton>
    </template>

    <QueryView :query="position">
      <template #actions>
        <AppButton small @click="navigation.go('marks')">Go to Marks</AppButton>
      </template>
      <template #default="{ data }">
        <StruckNotice v-if="data.struck" :position="data" @show-now="asStruck = undefined" />
        <ErrorList :errors="data.errors" :title="`It cannot be valued on ${formatDay(data.date)}`">
          <template v-if="data.mark" #actions><AddRateButton :currency="data.currency" /></template>
        </ErrorList>
        <OverrideNotice
          v-if="data.mark?.override && data.mark.modelValue"
          :override="data.mark.override"
          :model-value="data.mark.modelValue"
          :currency="data.currency"
        />
        <PositionTiles v-if="data.mark" :position="data" :mark="data.mark" />
        <NotHeldNotice
          v-else-if="!data.isHeld && history.data"
          :day="data.date"
          :charted="history.data.dates"
          :opening="data.recording.opening"
          @open="record(data.recording.opening)"
        />

        <QueryView
          v-if="history.data || data.errors.length === 0"
          v-slot="{ data: life }"
          :query="history"
        >
          <PositionCharts
            v-if="life.dates.length > 0"
            :position="data"
            :history="life"
            :day="data.date"
          />
        </QueryView>

        <!-- The other tabs show the book as it stands, which a struck mark must not be mixed with. -->
        <AppTabs v-if="!data.struck" v-model="tab" label="Details" :tabs />
        <template v-if="tab === 'working'">
          <WorkingTree v-if="data.working" :working="data.working" :day="data.date">
            <AppButton v-if="!data.struck" small @click="record(OVERRIDE)">{{
              OVERRIDE.label
            }}</AppButton>
          </WorkingTree>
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
