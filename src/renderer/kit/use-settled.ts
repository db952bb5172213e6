import { type ShallowRef, shallowRef, watch } from 'vue';

const TYPING_PAUSE_MS = 300;

/** What `current` gave at the last pause in typing. */
export function useSettled<Value>(current: () => Value): ShallowRef<Value> {
  const settled: ShallowRef<Value> = shallowRef(current());
  watch(current, (now, _, onCleanup) => {
    const timer = setTimeout(() => (settled.value = now), TYPING_PAUSE_MS);
    onCleanup(() => clearTimeout(timer));
  });
  return settled;
}
