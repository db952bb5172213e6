<script setup lang="ts">
import type { Section } from '@main/reports/document';
import { AppCard, AppNotice } from '@renderer/kit';
import { cellText, unitOf } from './cells';
import ResultChart from './ResultChart.vue';
import ResultTable from './ResultTable.vue';

defineProps<{ section: Section; isAnswer: boolean }>();
</script>

<template>
  <AppCard
    class="section"
    :title="isAnswer ? undefined : section.title"
    :subtitle="section.note"
    :data-section="section.title"
  >
    <div class="blocks">
      <template v-for="(block, index) in section.blocks" :key="index">
        <ResultChart v-if="block.kind === 'chart'" :chart="block" />
        <template v-else-if="block.kind === 'table'">
          <ResultTable
            v-if="block.only !== 'sheet'"
            class="wide"
            :table="block"
            :name="section.title"
          />
        </template>
        <template v-else-if="block.kind === 'text'">
          <p v-if="index === 0" class="wide answer" role="status">{{ block.text }}</p>
          <AppNotice v-else-if="block.title" class="wide" :title="block.title">{{
            block.text
          }}</AppNotice>
          <AppNotice v-else class="wide" tone="warning">{{ block.text }}</AppNotice>
        </template>
        <div v-else-if="block.kind === 'details'">
          <h3>{{ block.title }}</h3>
          <table class="plain-table">
            <tbody>
              <tr v-for="{ label, value, format } in block.items" :key="label">
                <th scope="row">{{ label }}</th>
                <td class="number">
                  {{ cellText(value, format) }}
                  <span class="muted small">{{ unitOf(format) }}</span>
                </td>
              </tr>
            </tbody>
          </table>
        </div>
      </template>
    </div>
  </AppCard>
</template>

<style scoped>
.section {
  scroll-margin-top: 100px;
}

.blocks {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--gap) 24px;
}

.wide {
  grid-column: 1 / -1;
}

.answer {
  font-size: 15px;
  font-weight: 500;
}
</style>
