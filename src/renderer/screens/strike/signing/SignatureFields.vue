<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import { TextField } from '@renderer/kit';
import ApprovalNotice from './ApprovalNotice.vue';

defineProps<{ date: Day; warnings: number }>();
const by = defineModel<string>('by', { required: true });
const reason = defineModel<string>('reason', { required: true });
</script>

<template>
  <TextField
    v-if="warnings > 0"
    v-model="reason"
    name="acceptWarnings"
    :label="`Reason for accepting ${formatCount(warnings, 'warning')}`"
    hint="It is kept with the NAV, and printed in the valuation pack."
    :rows="2"
    required
  />
  <TextField v-model="by" name="by" label="Struck by" required />
  <ApprovalNotice :date />
</template>
