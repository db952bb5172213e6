<script setup lang="ts">
import { computed } from 'vue';

const { totals } = defineProps<{ totals: readonly string[] }>();

/** The caption takes the columns before the first total. */
const span = computed(() => {
  const first = totals.findIndex(Boolean);
  return first < 0 ? totals.length : first;
});
</script>

<template>
  <div class="table-line" role="row">
    <div
      v-if="span > 0"
      class="table-caption"
      role="rowheader"
      :style="{ gridColumn: `span ${span}` }"
    >
      <slot />
    </div>
    <div v-for="(total, index) in totals.slice(span)" :key="index" class="number" role="gridcell">
      {{ total }}
    </div>
  </div>
</template>
