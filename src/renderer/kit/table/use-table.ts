import { computed, reactive, type Ref, ref } from 'vue';
import { isFigure } from '@domain/basics/table';
import { filterRows, groupRows, type GridLine, rowLines, type Sort, sortRows } from './arrange';
import { type GridColumn, totalText } from './columns';
import { leastWidth, trackOf, trackSize, unclippedIfWide } from './widths';

export interface TableProps<Row> {
  /** What the rows are, for screen readers and the filter box: "Positions". */
  label: string;
  rows: readonly Row[];
  columns: readonly GridColumn<Row>[];
  /** The order and the grouping that it starts with. */
  sort?: Sort;
  groupBy?: string;
}

/** A table's filter, order and groups, and the lines that they leave on show. */
export function useTable<Row>(props: TableProps<Row>, columns: Ref<readonly GridColumn<Row>[]>) {
  const filter = ref('');
  const order = ref(props.sort);
  const groupKey = ref(props.groupBy ?? '');
  const collapsed = reactive(new Set<string>());

  const columnOf = (key?: string) => props.columns.find((column) => column.key === key);

  const rows = computed(() => {
    const kept = filterRows(props.rows, props.columns, filter.value);
    const column = columnOf(order.value?.key);
    return column ? sortRows(kept, column, order.value?.descending) : kept;
  });

  const groups = computed(() => {
    const column = columnOf(groupKey.value);
    return column && groupRows(rows.value, columns.value, column);
  });

  /** Every row that passes the filter, in the order shown, collapsed or not. */
  const listedRows = computed(() => groups.value?.flatMap(({ members }) => members) ?? rows.value);

  const lines = computed((): GridLine<Row>[] => {
    if (!groups.value) return rowLines(rows.value);
    return groups.value.flatMap(({ heading, members }) =>
      collapsed.has(heading.name) ? [heading] : [heading, ...rowLines(members)],
    );
  });

  const totals = computed(() => columns.value.map((column) => totalText(column, rows.value)));

  // From all the rows, so that the columns hold still while the user filters.
  const layout = computed(() => {
    const tracks = unclippedIfWide(
      columns.value.map((column) => trackOf(column, props.rows, totalText(column, props.rows))),
    );
    return {
      '--tracks': tracks.map(trackSize).join(' '),
      minWidth: `${leastWidth(tracks)}px`,
    };
  });

  /** Figures start with the largest, and text with A. */
  function sortBy(column: GridColumn<Row>): void {
    const again = order.value?.key === column.key;
    const descending = again ? !order.value?.descending : isFigure(column.format);
    order.value = { key: column.key, descending };
  }

  function toggleGroup(name: string): void {
    if (!collapsed.delete(name)) collapsed.add(name);
  }

  return {
    filter,
    order,
    groupKey,
    collapsed,
    listedRows,
    lines,
    totals,
    layout,
    sortBy,
    toggleGroup,
  };
}
