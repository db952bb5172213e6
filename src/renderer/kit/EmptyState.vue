<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; text?: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <component
      :is="icon"
      v-if="icon"
      class="muted"
      :size="28"
      :stroke-width="1.5"
      aria-hidden="true"
    />
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  gap: 6px;
  justify-items: center;
  padding: 40px 24px;
  text-align: center;
}

p {
  max-width: 460px;
}

.row {
  justify-content: center;
  margin-top: 8px;
}
</style>
