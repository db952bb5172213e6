<script setup lang="ts">
defineProps<{
  title?: string;
  subtitle?: string;
  /** No padding, for a table that reaches the edges. */
  flush?: boolean;
  /** Takes the height that is left on the page. */
  fill?: boolean;
}>();
</script>

<template>
  <section class="card" :class="{ flush, fill }">
    <header v-if="title || $slots.actions">
      <div class="grow">
        <h2 v-if="title">{{ title }}</h2>
        <p v-if="subtitle" class="muted small">{{ subtitle }}</p>
      </div>
      <div class="row"><slot name="actions" /></div>
    </header>
    <div class="body"><slot /></div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
  min-width: 0;
  background: var(--surface);
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}

.fill {
  flex: 1;
  min-height: 260px;
}

header {
  display: flex;
  gap: 12px;
  align-items: center;
  padding: 12px 16px 10px;
}

.body {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 12px;
  min-height: 0;
  padding: 14px 16px;
}

header + .body {
  padding-top: 0;
}

.flush > .body {
  --table-frame: 0;
  gap: 0;
  padding: 0;
  overflow: hidden;
  border-radius: inherit;
}

.flush > header + .body {
  border-top: 1px solid var(--border);
  border-radius: 0 0 var(--radius-large) var(--radius-large);
}
</style>
