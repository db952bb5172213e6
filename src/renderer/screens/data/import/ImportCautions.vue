<script setup lang="ts">
import { AppNotice } from '@renderer/kit';

defineProps<{ cautions: string[] }>();
</script>

<template>
  <AppNotice v-if="cautions.length > 0" tone="warning" title="Check how the file is read">
    <ul class="plain-list cautions" tabindex="0" aria-label="Cautions">
      <li v-for="caution in cautions" :key="caution">{{ caution }}</li>
    </ul>
  </AppNotice>
</template>

<style scoped>
.cautions {
  max-height: 4lh;
  overflow-y: auto;
}
</style>
