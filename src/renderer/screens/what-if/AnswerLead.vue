<script setup lang="ts">
import { AppNotice } from '../../kit';

const { cautions = [] } = defineProps<{ summary: string; cautions?: readonly string[] }>();
</script>

<template>
  <p class="lead" role="status">{{ summary }}</p>
  <AppNotice v-if="cautions.length > 0" tone="warning">
    <p v-for="caution in cautions" :key="caution">{{ caution }}</p>
  </AppNotice>
</template>

<style scoped>
.lead {
  max-width: 110ch;
  font-size: 15px;
  font-weight: 500;
  line-height: 1.45;
  overflow-wrap: anywhere;
}
</style>
