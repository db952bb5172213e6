<script setup lang="ts">
import { Pencil, Save, Trash2 } from '@lucide/vue';
import type { Day } from '@domain/basics/day';
import type { PricedDeal } from '@domain/what-if/deal-sheet';
import { AppButton } from '../../../kit';
import { useToasts } from '../../../shell';
import type { Candidates } from './use-candidates';

const { deal, candidates } = defineProps<{ deal: PricedDeal; date: Day; candidates: Candidates }>();
const emit = defineEmits<{ edit: [name: string] }>();

async function save(): Promise<void> {
  const { name } = deal;
  if (await candidates.save(candidates.named([name]))) useToasts().succeed(`Saved "${name}"`);
}
</script>

<template>
  <AppButton :icon="Trash2" label="Remove this deal" @click="candidates.remove([deal.name])" />
  <AppButton :icon="Pencil" @click="emit('edit', deal.name)">Change the terms</AppButton>
  <AppButton v-if="candidates.isDraft(deal.name)" :icon="Save" @click="save">Save</AppButton>
  <AppButton variant="primary" @click="candidates.book(date, { [deal.name]: deal.share })">
    Book it
  </AppButton>
</template>
