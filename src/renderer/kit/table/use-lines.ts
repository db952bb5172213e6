import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, type Ref, ref } from 'vue';
import { useKeptScroll } from '../use-kept-scroll';

export const LINE_HEIGHT = 30;

/** Draws only the lines that are in view, and moves among them all by keyboard. */
export function useLines<Line>(
  lines: Readonly<Ref<Line[]>>,
  scroller: Readonly<Ref<HTMLElement | null>>,
) {
  useKeptScroll(scroller);
  const active = ref(-1);

  // The heading and the totals each cover a line.
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: lines.value.length,
      getScrollElement: () => scroller.value,
      estimateSize: () => LINE_HEIGHT,
      overscan: 10,
      paddingStart: LINE_HEIGHT,
      paddingEnd: LINE_HEIGHT,
      scrollPaddingStart: LINE_HEIGHT,
      scrollPaddingEnd: LINE_HEIGHT,
    })),
  );

  const visible = computed(() =>
    virtualizer.value
      .getVirtualItems()
      .filter(({ index }) => index < lines.value.length)
      .map(({ index }) => ({ index, line: lines.value[index] })),
  );

  /** The room that the lines out of view would take. */
  const padding = computed(() => {
    const above = visible.value.at(0)?.index ?? 0;
    const below = lines.value.length - above - visible.value.length;
    return { above: `${above * LINE_HEIGHT}px`, below: `${below * LINE_HEIGHT}px` };
  });

  /** False if the key is not one that moves. */
  function move(key: string): boolean {
    const page = Math.floor((scroller.value?.clientHeight ?? 0) / LINE_HEIGHT) - 2;
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const step = steps[key];
    if (step === undefined) return false;
    active.value = Math.max(0, Math.min(lines.value.length - 1, active.value + step));
    virtualizer.value.scrollToIndex(active.value);
    return true;
  }

  return { visible, padding, active, move };
}
