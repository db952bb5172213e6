import { computed, type ComputedRef, ref, type Ref, watch } from 'vue';
import { sumFloats } from '@domain/basics/floats';
import { withoutRepeatedName } from '@domain/basics/table';
import { cellValue, type GridColumn, totalText } from './columns';
import type { TableProps } from './use-table';
import { trackOf } from './widths';

/** The columns that say something, less each minor one that would push a figure out of sight. */
export function useShownColumns<Row>(
  props: TableProps<Row>,
  scroller: Readonly<Ref<HTMLElement | null>>,
): ComputedRef<readonly GridColumn<Row>[]> {
  const room = ref(Infinity);
  watch(scroller, (element, _, onCleanup) => {
    if (!element) return;
    // A screen that is kept in the background has no width.
    const observer = new ResizeObserver(() => (room.value = element.clientWidth || room.value));
    observer.observe(element);
    onCleanup(() => observer.disconnect());
  });

  const telling = computed(() => withoutRepeatedName(props.columns, props.rows, cellValue));
  const widths = computed(() => {
    const { rows } = props;
    if (!telling.value.some(({ isMinor }) => isMinor)) return [];
    return telling.value.map((column) => {
      const { least, share } = trackOf(column, rows, totalText(column, rows));
      return column.staysOnOneLine ? share : least;
    });
  });
  return computed(() => {
    const needed = widths.value.filter((_, place) => !telling.value[place].isMinor);
    let spare = room.value - sumFloats(needed);
    return telling.value.filter(({ isMinor }, place) => {
      if (!isMinor) return true;
      const fits = widths.value[place] <= spare;
      if (fits) spare -= widths.value[place];
      return fits;
    });
  });
}
