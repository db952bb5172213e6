<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { formatAmount, formatMoney, formatPercent, formatPrice } from '@domain/basics/format';
import type { BondValue, ContractValue } from '@domain/marks/types';
import { StatTile } from '@renderer/kit';
import { sourceOf } from '@renderer/positions/labels';
import { useBook } from '@renderer/shell';

const { mark, baseValue } = defineProps<{
  mark: ContractValue | BondValue;
  baseValue: string | null;
  day: Day;
}>();

const book = useBook();
const amount = (figure: string): string => formatAmount(figure, mark.currency);

function valueNote(): string {
  const level = `Fair value level ${mark.level}`;
  if (mark.currency === book.currency) return level;
  return baseValue === null ? 'No exchange rate' : formatMoney(baseValue, book.currency);
}

function lossNote({ hasLoss, recovery, claimsPaid }: ContractValue): string {
  if (!hasLoss) return 'None is reported';
  return Number(recovery) === 0 ? 'None reaches the layer' : `${amount(claimsPaid)} of claims paid`;
}
</script>

<template>
  <div class="columns">
    <StatTile label="Value" :unit="mark.currency" :value="amount(mark.value)" :note="valueNote()" />
    <template v-if="mark.kind === 'contract'">
      <StatTile
        label="Cost of the losses reported"
        :value="amount(mark.p1)"
        :note="lossNote(mark)"
      />
      <StatTile
        label="Charge for the risk left"
        :value="amount(mark.riskCharge)"
        :note="
          mark.capped ? 'Held at the cover that is left' : `${amount(mark.el)} of expected loss`
        "
        :tone="mark.capped ? 'warning' : 'neutral'"
      />
      <StatTile
        v-if="day >= mark.expiry"
        label="Trapped collateral"
        :value="amount(mark.trapped)"
        :note="`${amount(mark.releasable)} is releasable`"
      />
      <StatTile
        v-else
        label="Collateral"
        :value="amount(mark.collateral)"
        :note="`${amount(mark.trapped)} would be trapped`"
      />
    </template>
    <template v-else>
      <StatTile
        label="Price"
        :value="formatPrice(mark.price)"
        :note="sourceOf(mark)"
        :tone="mark.level === 2 ? 'neutral' : 'warning'"
      />
      <StatTile
        label="Face"
        :value="amount(mark.face)"
        :note="`${formatPercent(mark.factor)} of the principal is left`"
      />
      <StatTile label="Accrued interest" :value="amount(mark.accrued)" />
    </template>
  </div>
</template>
