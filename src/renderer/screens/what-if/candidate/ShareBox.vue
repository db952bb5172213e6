<script setup lang="ts">
import { ref, watch } from 'vue';
import type { Decimal } from '@domain/basics/decimal';
import { shifted } from '@domain/basics/written-number';

/** No share reaches a thousand, so a comma is a decimal mark too. */
const PERCENTAGE = /^(\d*)(?:[.,](\d*))?\s*%?$/;

const { share, label } = defineProps<{ share: Decimal; label: string }>();
const emit = defineEmits<{ size: [share: Decimal] }>();

const textOf = (): string => `${Number(shifted(share, 2))}`;
const text = ref(textOf());
watch(
  () => [share, label],
  () => (text.value = textOf()),
);

function commit({ target }: Event): void {
  const match = PERCENTAGE.exec(text.value.trim());
  const percent = match ? Number(`0${match[1]}.${match[2] ?? ''}`) : NaN;
  if (percent <= 100) return emit('size', shifted(percent.toFixed(6), -2));
  const box = target as HTMLInputElement;
  box.setCustomValidity(`"${text.value}" is not a share. Give a percentage from 0 to 100.`);
  box.reportValidity();
  text.value = textOf();
}
</script>

<template>
  <span class="share">
    <input
      v-model="text"
      class="control number"
      inputmode="decimal"
      :aria-label="label"
      @change="commit"
      @input="($event.target as HTMLInputElement).setCustomValidity('')"
      @focus="($event.target as HTMLInputElement).select()"
    />
    <span class="muted">%</span>
  </span>
</template>

<style scoped>
.share {
  display: flex;
  gap: 3px;
  align-items: center;
}

input {
  height: 24px;
  min-height: 0;
  padding: 0 4px;
}
</style>
