<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { RowKind } from '@domain/facts/types';
import { AppButton } from '../../kit';
import { saveRows } from './save-rows';

defineProps<{ kind: RowKind; label: string; blank?: boolean }>();
</script>

<template>
  <AppButton
    v-for="type in ['xlsx', 'csv'] as const"
    :key="type"
    small
    variant="quiet"
    :icon="Download"
    :label="`${label} as ${type}`"
    @click="saveRows({ kind, blank, type })"
  >
    {{ type === 'xlsx' ? 'Excel' : 'CSV' }}
  </AppButton>
</template>
