<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { unique } from '@domain/basics/collections';
import type { SchemeStudy } from '@domain/lab/scheme';
import { AppButton, AppCard } from '@renderer/kit';
import FieldError from './FieldError.vue';
import FigureField from './FigureField.vue';
import NameField from './NameField.vue';
import StudyField from './StudyField.vue';

type Share = [party: string, share: number];

const layers = defineModel<SchemeStudy['layers']>({ required: true });

const parties = computed(() => unique(layers.value.flatMap(({ shares }) => Object.keys(shares))));

function editShares(edit: (shares: Share[]) => Share[]): void {
  for (const layer of layers.value) {
    layer.shares = Object.fromEntries(edit(Object.entries(layer.shares)));
  }
}

function addParty(): void {
  let count = parties.value.length + 1;
  while (parties.value.includes(`Party ${count}`)) count++;
  editShares((shares) => [...shares, [`Party ${count}`, 0]]);
}

function renameParty(party: string, name: string): void {
  if (name === '' || parties.value.includes(name)) return;
  editShares((shares) => shares.map(([own, share]) => [own === party ? name : own, share]));
}

function removeParty(party: string): void {
  editShares((shares) => shares.filter(([own]) => own !== party));
}

function addLayer(): void {
  const { upTo, shares } = layers.value[layers.value.length - 1];
  layers.value.push({ upTo: 2 * upTo || 1, shares: { ...shares } });
}
</script>

<template>
  <AppCard
    title="Layers"
    subtitle="Each runs from the top of the one before, and is split in full."
  >
    <template #actions>
      <AppButton small :icon="Plus" @click="addLayer">Add a layer</AppButton>
      <AppButton small :icon="Plus" @click="addParty">Add a party</AppButton>
    </template>
    <div class="layers" :style="{ '--columns': parties.length + 1 }">
      <span class="small muted heading">Parties</span>
      <div v-for="(party, place) in parties" :key="place" class="party">
        <NameField
          :label="`Party ${place + 1}`"
          hide-label
          :value="party"
          @rename="renameParty(party, $event)"
        />
        <AppButton
          variant="quiet"
          :icon="Trash2"
          :label="`Remove ${party}`"
          :disabled="parties.length === 1"
          @click="removeParty(party)"
        />
      </div>
      <span />
      <template v-for="({ shares }, index) in layers" :key="index">
        <StudyField :path="`layers.${index}.upTo`" />
        <FigureField
          v-for="(party, place) in parties"
          :key="place"
          :label="`Share of ${party}`"
          :name="`layers.${index}.shares.${party}`"
          percent
          :model-value="shares[party]"
          @update:model-value="shares[party] = $event as number"
        />
        <div class="end">
          <AppButton
            variant="quiet"
            :icon="Trash2"
            :label="`Remove layer ${index + 1}`"
            :disabled="layers.length === 1"
            @click="layers.splice(index, 1)"
          />
          <FieldError :name="`layers.${index}.shares`" />
        </div>
      </template>
    </div>
  </AppCard>
</template>

<style scoped>
.layers {
  display: grid;
  grid-template-columns: repeat(var(--columns), minmax(110px, 180px)) minmax(180px, 1fr);
  gap: 10px var(--gap);
  overflow-x: auto;
}

.heading {
  align-self: center;
}

.party,
.end {
  display: flex;
  gap: 4px;
  align-items: start;
}

.end {
  padding-top: 21px;
}
</style>
