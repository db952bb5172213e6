<script setup lang="ts">
import { computed } from 'vue';
import { groupBy } from '@domain/basics/collections';
import type { DealSheet } from '@domain/what-if/deal-sheet';
import { AppCard } from '../../../kit';

const { sheet } = defineProps<{ sheet: DealSheet; names: string[] }>();

const sections = computed(() => [...groupBy(sheet.lines, ({ section }) => section)]);
</script>

<template>
  <AppCard v-if="names.length > 1" title="Side by side" :subtitle="sheet.horizon">
    <div class="scroller" tabindex="0" role="region" aria-label="Deals side by side">
      <table class="plain-table compared">
        <tbody v-for="([section, lines], index) in sections" :key="section">
          <tr class="heading">
            <th scope="col">{{ section }}</th>
            <template v-for="name in names" :key="name">
              <th v-if="index === 0" scope="col" class="number name" :title="name">{{ name }}</th>
              <td v-else />
            </template>
          </tr>
          <tr v-for="{ label, hint, texts } in lines" :key="label">
            <th scope="row" :title="hint">{{ label }}</th>
            <td v-for="(text, place) in texts" :key="place" class="number">{{ text }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </AppCard>
  <div v-else class="columns">
    <AppCard v-for="[section, lines] in sections" :key="section" :title="section">
      <table class="plain-table">
        <tbody>
          <tr v-for="{ label, hint, texts } in lines" :key="label">
            <th scope="row" :title="hint">{{ label }}</th>
            <td class="number">{{ texts[0] }}</td>
          </tr>
        </tbody>
      </table>
    </AppCard>
  </div>
</template>

<style scoped>
.scroller {
  overflow-x: auto;
}

.compared :is(th, td) {
  padding-block: 3px;
}

.compared .heading th {
  padding-top: 10px;
  font-weight: 600;
  vertical-align: bottom;
}

.compared th[scope='row'] {
  font-weight: 400;
}

.name {
  max-width: 200px;
  overflow: hidden;
  text-overflow: ellipsis;
}
</style>
