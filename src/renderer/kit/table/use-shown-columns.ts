import { computed, type ComputedRef, ref, type Ref, watch } from 'vue';
import { withoutRepeatedName } from '@domain/basics/table';
import { cellValue, type GridColumn, totalText } from './columns';
import type { TableProps } from './use-table';
import { leastWidth, trackOf } from './widths';

/** The columns that say something, less the minor ones if those would push a figure out of sight. */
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
  const needed = computed(() => {
    const { rows } = props;
    if (!telling.value.some(({ isMinor }) => isMinor)) return 0;
    return leastWidth(telling.value.map((each) => trackOf(each, rows, totalText(each, rows))));
  });
  const fits = computed(() => needed.value <= room.value);
  return computed(() => telling.value.filter(({ isMinor }) => fits.value || !isMinor));
}
