<script setup lang="ts" generic="Row">
import './table.css';
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { computed, useId, useTemplateRef, watch } from 'vue';
import { formatCount, formatNumber } from '@domain/basics/format';
import { isFigure } from '@domain/basics/table';
import { call } from '../../shell/call';
import { usePreferences } from '../../shell/preferences';
import { useToasts } from '../../shell/toasts';
import type { Tone } from '../tone';
import { cellText, isText } from './columns';
import { spreadsheetText } from './spreadsheet-text';
import TableHead from './TableHead.vue';
import TableSummary from './TableSummary.vue';
import TableToolbar from './TableToolbar.vue';
import { LINE_HEIGHT, useLines } from './use-lines';
import { useShownColumns } from './use-shown-columns';
import { type TableProps, useTable } from './use-table';

const props = defineProps<
  TableProps<Row> & {
    /** Takes the height that is left on the page. */
    fill?: boolean;
    /** Without `fill`, it scrolls once it has more rows than this (12). */
    maxRows?: number;
    /** No filter, grouping or Copy button. */
    bare?: boolean;
    empty?: string;
    rowTone?: (row: Row) => Tone | undefined;
    isSelected?: (row: Row) => boolean;
    /** A click or Enter on a row. */
    onOpen?: (row: Row) => void;
    /** The rows that are drawn, whenever they change. */
    onDrawn?: (rows: Row[]) => void;
  }
>();
defineSlots<
  { toolbar?(): unknown } & {
    [cell: `cell-${string}`]: (cell: { row: Row; text: string }) => unknown;
  }
>();

const id = useId();
const scroller = useTemplateRef('scroller');
const shownColumns = useShownColumns(props, scroller);
const table = useTable(props, shownColumns);
const { filter, order, groupKey, collapsed, listedRows, lines, totals, layout } = table;
const { visible, padding, active, move } = useLines(lines, scroller);

watch(visible, (drawn) => {
  props.onDrawn?.(drawn.flatMap(({ line }) => (line.type === 'group' ? [] : [line.row])));
});

const hasTotals = computed(() => totals.value.some(Boolean));
const height = computed(() => {
  const mostLines = (props.maxRows ?? 12) + (hasTotals.value ? 2 : 1);
  return props.fill ? {} : { maxHeight: `${mostLines * LINE_HEIGHT}px` };
});

function open(index: number): void {
  const line = lines.value[index];
  active.value = index;
  if (line?.type === 'group') table.toggleGroup(line.name);
  else if (line) props.onOpen?.(line.row);
}

function clickRow({ target }: MouseEvent, index: number): void {
  const isOnControl = (target as Element).closest('button, input, select') !== null;
  if (!isOnControl && !getSelection()?.toString()) open(index);
}

async function copy(): Promise<void> {
  const decimalMark = usePreferences().values?.decimalMark ?? '.';
  const rows = listedRows.value;
  await call('desktop.copy', { text: spreadsheetText(rows, props.columns, decimalMark) });
  useToasts().succeed(
    `Copied ${formatCount(rows.length, 'row')}, ready to paste into a spreadsheet`,
  );
}

function press(event: KeyboardEvent): void {
  const isCopy = (event.ctrlKey || event.metaKey) && event.key === 'c';
  if (isCopy && !getSelection()?.toString()) void copy();
  else if (event.key === 'Enter') open(active.value);
  else if (!move(event.key)) return;
  event.preventDefault();
}
</script>

<template>
  <div class="data-table" :class="{ fill }" :style="{ '--line-height': `${LINE_HEIGHT}px` }">
    <TableToolbar
      v-if="!bare"
      v-model:filter="filter"
      v-model:group-key="groupKey"
      :label
      :groupings="columns.filter(({ groupable }) => groupable)"
      :shown="listedRows.length"
      :all="rows.length"
      @copy="copy"
    >
      <slot name="toolbar" />
    </TableToolbar>
    <div
      ref="scroller"
      class="table-scroller"
      role="grid"
      tabindex="0"
      :style="height"
      :aria-label="label"
      :aria-rowcount="lines.length + (hasTotals ? 2 : 1)"
      :aria-activedescendant="
        visible.some(({ index }) => index === active) ? `${id}-${active}` : undefined
      "
      @keydown.self="press"
    >
      <div role="rowgroup" :style="layout">
        <TableHead :columns="shownColumns" :order @sort="table.sortBy" />
        <div :style="{ height: padding.above }" />
        <template v-for="{ line, index } in visible" :key="index">
          <TableSummary
            v-if="line.type === 'group'"
            :id="`${id}-${index}`"
            class="table-group"
            :class="{ 'table-active': index === active }"
            :aria-rowindex="index + 2"
            :totals="line.totals"
            @click="open(index)"
          >
            <component
              :is="collapsed.has(line.name) ? ChevronRight : ChevronDown"
              :size="14"
              aria-hidden="true"
            />
            <span class="truncate">{{ line.name || 'None' }}</span>
            <span class="muted small">{{ formatNumber(line.count, 0) }}</span>
          </TableSummary>
          <div
            v-else
            :id="`${id}-${index}`"
            class="table-line table-row"
            role="row"
            :class="{ 'table-active': index === active, 'table-opens': onOpen }"
            :aria-rowindex="index + 2"
            :aria-selected="isSelected?.(line.row)"
            :data-tone="rowTone?.(line.row)"
            @click="clickRow($event, index)"
          >
            <div
              v-for="column in shownColumns"
              :key="column.key"
              role="gridcell"
              :class="isFigure(column.format) ? 'number' : 'truncate'"
              :title="isFigure(column.format) ? undefined : cellText(column, line.row)"
            >
              <slot :name="`cell-${column.key}`" :row="line.row" :text="cellText(column, line.row)">
                <span v-if="isText(column)" class="two-lines">{{
                  cellText(column, line.row)
                }}</span>
                <template v-else>{{ cellText(column, line.row) }}</template>
              </slot>
            </div>
          </div>
        </template>
        <div :style="{ height: padding.below }" />
        <TableSummary v-if="hasTotals" class="table-foot" :aria-rowindex="lines.length + 2" :totals>
          {{ listedRows.length < rows.length ? 'Total of the rows shown' : 'Total' }}
        </TableSummary>
        <div v-if="lines.length === 0" role="row">
          <p class="table-empty muted" role="gridcell">
            {{ rows.length > 0 ? 'No row matches the filter.' : (empty ?? 'Nothing here yet.') }}
          </p>
        </div>
      </div>
    </div>
  </div>
</template>
