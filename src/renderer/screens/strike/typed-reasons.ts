import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { Day } from '@domain/basics/day';
import { useBook } from '@renderer/shell';
import type { TypedReasons } from './draft/checks';

/** The reasons typed for each draft NAV. They outlast a look at another screen or another day. */
export const useTypedReasons = defineStore('typedReasons', () => {
  const book = useBook();
  const byDay = ref<Record<Day, TypedReasons>>({});
  watch(
    () => book.info?.path,
    () => (byDay.value = {}),
    { flush: 'sync' },
  );

  function on(day: Day): TypedReasons {
    byDay.value[day] ??= {};
    return byDay.value[day];
  }

  return { on };
});
