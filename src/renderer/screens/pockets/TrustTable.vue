<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import type { TrustInBase, TrustedPosition } from '@domain/pockets/overview';
import { AppButton, type Column, DataTable } from '@renderer/kit';
import { RowDialog } from '@renderer/rows';
import { useNavigation } from '@renderer/shell';
import { summed } from '../strike/columns';

const { currency, date } = defineProps<{
  positions: TrustedPosition[];
  currency: Currency;
  /** The day that a release is dated, unless the user changes it. */
  date: Day;
}>();

const navigation = useNavigation();
const release = shallowRef<Record<string, string>>();

function trustColumn(
  key: Exclude<keyof TrustInBase, 'own' | 'expiry'>,
  label: string,
  hint: string,
): Column<TrustedPosition> {
  return { ...summed(key, label, currency), hint, value: ({ trust }) => trust?.[key] };
}

const columns = computed((): Column<TrustedPosition>[] => [
  { key: 'id', label: 'Position' },
  { key: 'expiry', label: 'Expiry', type: 'day', value: ({ trust }) => trust?.expiry },
  summed('baseValue', 'Value', currency),
  trustColumn('recovery', 'Loss', "The fund's share of the recovery on the reported losses"),
  trustColumn('claimsPaid', 'Claims paid', "The fund's share of what the trust has paid out"),
  trustColumn('trapped', 'Trapped', 'What the buffer table lets the cedant keep after expiry'),
  trustColumn('releasable', 'Releasable', 'The rest of the trust, from expiry on'),
  { key: 'actions', label: '', width: 196, value: () => '' },
]);

/** The form starts with what the book expects: the releasable part, or on commuting, the value. */
function record({ id, trust }: TrustedPosition, isFinal: boolean): void {
  const expected = (isFinal ? trust?.own.value : trust?.own.releasable) ?? '';
  const released = isFinal || Number(expected) > 0 ? expected : '';
  release.value = { date, contract: id, released, final: isFinal ? 'yes' : 'no' };
}
</script>

<template>
  <DataTable
    label="Collateral"
    :rows="positions"
    :columns
    fill
    empty="No collateral is trapped or waiting for release."
    @open="navigation.go('position', { id: $event.id })"
  >
    <template #cell-actions="{ row }">
      <template v-if="row.trust">
        <AppButton small @click="record(row, false)">Release…</AppButton>
        <AppButton small class="second" @click="record(row, true)">Commute…</AppButton>
      </template>
      <span v-else class="muted">{{ row.isClosed ? 'Closed' : 'No collateral' }}</span>
    </template>
  </DataTable>
  <RowDialog v-if="release" kind="collateral" :preset="release" @close="release = undefined" />
</template>

<style scoped>
.second {
  margin-left: 4px;
}
</style>
