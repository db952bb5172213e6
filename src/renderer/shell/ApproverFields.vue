<script setup lang="ts">
import { watchEffect } from 'vue';
import type { Approver } from './approver';
import PersonFields from './PersonFields.vue';

const { names } = defineProps<{ names: string[] }>();
const approver = defineModel<Approver>({ required: true });

watchEffect(() => {
  const { approvedBy } = approver.value;
  if (approvedBy !== undefined && names.includes(approvedBy)) return;
  const only = names.length === 1 ? names[0] : undefined;
  if (only !== approvedBy) approver.value = { approvedBy: only };
});
</script>

<template>
  <PersonFields
    :person="approver.approvedBy ?? ''"
    :passphrase="approver.approverPassphrase"
    label="Approved by"
    passphrase-label="Their passphrase"
    :fields="['approvedBy', 'approverPassphrase']"
    :names
    @update:person="approver = { ...approver, approvedBy: $event }"
    @update:passphrase="approver = { ...approver, approverPassphrase: $event }"
  />
</template>
