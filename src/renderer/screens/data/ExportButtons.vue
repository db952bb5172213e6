<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { RowKind } from '@domain/facts/types';
import { AppButton } from '@renderer/kit';
import { saveRows } from './save-rows';

const FORMATS = [
  { type: 'xlsx', name: 'Excel' },
  { type: 'csv', name: 'CSV' },
] as const;

defineProps<{ kind: RowKind; label: string; blank?: boolean }>();
</script>

<template>
  <AppButton
    v-for="{ type, name } in FORMATS"
    :key="type"
    small
    variant="quiet"
    :icon="Download"
    :label="`${label} as ${name}`"
    @click="saveRows({ kind, blank, type })"
  >
    {{ name }}
  </AppButton>
</template>
