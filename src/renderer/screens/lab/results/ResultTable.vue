<script setup lang="ts">
import { computed } from 'vue';
import type { Column, Row } from '@domain/basics/table';
import type { Table } from '@main/reports/document';
import { cellText, unitOf } from './cells';

const { table } = defineProps<{ table: Table; name: string }>();

const isError = ({ label }: Column): boolean => label === '±';

/** A figure and its error share a heading. */
const headings = computed(() =>
  table.columns.flatMap((column, index) => {
    const next = table.columns.at(index + 1);
    return isError(column) ? [] : { ...column, span: next && isError(next) ? 2 : 1 };
  }),
);

function textOf(row: Row, column: Column): string {
  const text = cellText(row[column.key], column.format);
  return text && isError(column) ? `± ${text}` : text;
}
</script>

<template>
  <div class="result">
    <h3 v-if="table.title">{{ table.title }}</h3>
    <div class="scroller" tabindex="0" role="group" :aria-label="table.title ?? name">
      <table class="plain-table">
        <thead>
          <tr>
            <th
              v-for="({ key, label, format, span }, index) in headings"
              :key
              scope="col"
              :colspan="span"
              :class="{ number: format && index > 0, paired: span > 1 }"
            >
              {{ label }}
              <span v-if="unitOf(format)" class="unit">{{ unitOf(format) }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in table.rows" :key="line">
            <th scope="row">{{ textOf(row, table.columns[0]) }}</th>
            <td
              v-for="column in table.columns.slice(1)"
              :key="column.key"
              :class="isError(column) ? 'error muted small' : { number: column.format }"
            >
              {{ textOf(row, column) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="table.note" class="muted small">{{ table.note }}</p>
  </div>
</template>

<style scoped>
.result {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

.scroller {
  overflow-x: auto;
}

thead th {
  vertical-align: bottom;
}

thead th.number {
  white-space: normal;
}

.unit {
  display: block;
  font-weight: 400;
}

td.error {
  width: 1%;
  padding-left: 0;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
