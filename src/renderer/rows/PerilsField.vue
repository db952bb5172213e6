<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { reactive, watch } from 'vue';
import { formatPercent, formatPeril } from '@domain/basics/format';
import { AppButton, FormField } from '../kit';

defineProps<{
  name: string;
  label: string;
  hideLabel?: boolean;
  hint?: string;
  required: boolean;
  curves: string[];
}>();
/** As a file has it: `us-hurricane:80;flat:20`. */
const text = defineModel<string>({ required: true });

const perils = reactive(
  text.value.split(';').map((part) => {
    const [curve, weight = '100'] = part.split(':');
    return { curve, weight };
  }),
);

watch(perils, () => {
  const chosen = perils.filter(({ curve }) => curve);
  const parts = chosen.map(({ curve, weight }) =>
    chosen.length > 1 ? `${curve}:${weight}` : curve,
  );
  text.value = parts.join(';');
});

/** Weights need not add up to 100, so the part that each comes to is shown beside it. */
function partOfMix(weight: string): string {
  const total = perils.reduce((sum, peril) => sum + (peril.curve ? Number(peril.weight) : 0), 0);
  const part = Number(weight) / total;
  return Number.isFinite(part) ? formatPercent(part, 1) : '';
}
</script>

<template>
  <FormField
    v-slot="{ control }"
    :name
    :label
    :hide-label
    :hint="text ? undefined : hint"
    :required
    class="perils"
  >
    <div v-for="(peril, index) in perils" :key="index" class="peril">
      <select
        v-model="peril.curve"
        v-bind="index === 0 ? control : { 'aria-label': `Peril ${index + 1}` }"
        class="control"
      >
        <option value="">Choose a curve…</option>
        <option v-for="curve in curves" :key="curve" :value="curve">
          {{ formatPeril(curve) }}
        </option>
      </select>
      <template v-if="perils.length > 1">
        <input
          v-model="peril.weight"
          class="control number weight"
          placeholder="Weight"
          :aria-label="`Weight of peril ${index + 1}`"
        />
        <span class="muted small number part">{{ peril.curve && partOfMix(peril.weight) }}</span>
        <AppButton
          variant="quiet"
          :icon="X"
          :label="`Remove peril ${index + 1}`"
          @click="perils.splice(index, 1)"
        />
      </template>
      <AppButton
        v-if="index === perils.length - 1"
        variant="quiet"
        :icon="Plus"
        @click="perils.push({ curve: '', weight: '' })"
      >
        Add a peril
      </AppButton>
    </div>
  </FormField>
</template>

<style scoped>
.perils {
  grid-column: 1 / -1;
}

.peril {
  display: flex;
  gap: 8px;
  align-items: center;
}

select {
  width: 220px;
  min-width: 0;
}

.weight {
  width: 80px;
}

.part {
  width: 44px;
}
</style>
