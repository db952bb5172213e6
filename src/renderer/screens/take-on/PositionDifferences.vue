<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import { decimals, money } from '@domain/basics/table';
import type { DecidedPosition } from '@main/commands/take-on/comparison';
import { AppButton, AppCard, type GridColumn, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation, useValuationDay } from '@renderer/shell';
import AcceptDialog from './AcceptDialog.vue';

const DECISIONS = {
  agreed: 'Agreed',
  overridden: 'Overridden',
  accepted: 'Accepted',
  open: 'To decide',
};

const { positions, currency, date } = defineProps<{
  positions: DecidedPosition[];
  currency: Currency;
  date: Day;
  isStruck: boolean;
}>();

const navigation = useNavigation();
const valuation = useValuationDay();
const accepting = ref<string[]>();
const overriding = ref<DecidedPosition>();

const open = computed(() => positions.filter(({ decision }) => decision === 'open'));
const rows = computed(() =>
  positions.toSorted((a, b) => Math.abs(Number(b.difference)) - Math.abs(Number(a.difference))),
);
const columns = computed((): GridColumn<DecidedPosition>[] => [
  { key: 'name', label: 'Position' },
  { key: 'theirs', label: 'Theirs', format: money(currency), total: true },
  { key: 'ours', label: 'Ours', format: money(currency), total: true },
  { key: 'difference', label: 'Difference', format: money(currency), total: true },
  { key: 'basisPoints', label: 'bp', format: decimals(1), hint: 'Of our net assets' },
  { key: 'why', label: 'Why' },
  { key: 'decision', label: 'Decision', value: decisionOf, width: 220 },
]);

function decisionOf({ decision, note }: DecidedPosition): string {
  return decision === 'accepted' ? `Accepted: ${note?.note}` : DECISIONS[decision];
}

function show({ id, ours }: DecidedPosition): void {
  if (ours === null) return;
  valuation.day = date;
  navigation.go('position', { id });
}
</script>

<template>
  <AppCard
    title="Position by position"
    :subtitle="`In ${currency}. Accept our value, or override it with theirs until a day that you choose.`"
    flush
  >
    <template v-if="open.length > 1 && !isStruck" #actions>
      <AppButton small @click="accepting = open.map(({ id }) => id)">
        Accept all {{ open.length }}…
      </AppButton>
    </template>
    <DataTable label="Positions" :rows :columns :bare="rows.length <= 12" @open="show">
      <template #cell-decision="{ row, text }">
        <span v-if="row.decision === 'open' && !isStruck" class="row">
          <AppButton small :label="`Accept ${row.name}`" @click.stop="accepting = [row.id]">
            Accept…
          </AppButton>
          <AppButton
            v-if="row.theirOwn"
            small
            :label="`Override ${row.name}`"
            @click.stop="overriding = row"
          >
            Override…
          </AppButton>
        </span>
        <template v-else>{{ text }}</template>
      </template>
    </DataTable>
  </AppCard>
  <AcceptDialog v-if="accepting" :date :positions="accepting" @close="accepting = undefined" />
  <RowDialog
    v-if="overriding"
    kind="overrides"
    :preset="{
      position: overriding.id,
      date,
      value: overriding.theirOwn ?? '',
      reason: 'The outgoing administrator’s value',
    }"
    @close="overriding = undefined"
  />
</template>
