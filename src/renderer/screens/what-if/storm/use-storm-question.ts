import { computed, reactive, ref, watch } from 'vue';
import { useSettled } from '../../../kit/use-settled';

interface Asked {
  size?: string;
  file?: string;
  lost: Record<string, string>;
}

export interface StormQuestion {
  size: string;
  /** A vendor's list of events, in place of a size. */
  file: string | undefined;
  /** By id, the losses typed for positions that the catalogue does not reach. */
  typed: Record<string, string>;
  /** Null until there is a size or a list. */
  readonly asked: Asked | null;
  /** False while `asked` has yet to catch up with what is typed. */
  readonly isSettled: boolean;
}

export function useStormQuestion(unreached: () => { id: string }[], firstSize = ''): StormQuestion {
  const size = ref(firstSize);
  const file = ref<string>();
  /** For each size, since a larger storm costs more. */
  const typedBySize = reactive<Record<string, Record<string, string>>>({});
  const typed = computed({
    get: () => typedBySize[file.value ?? size.value] ?? {},
    set: (losses) => (typedBySize[file.value ?? size.value] = losses),
  });
  watch(size, () => (file.value = undefined));

  const current = computed((): Asked | null => {
    const given = unreached().filter(({ id }) => typed.value[id]?.trim());
    const lost = Object.fromEntries(given.map(({ id }) => [id, typed.value[id]]));
    if (file.value) return { file: file.value, lost };
    return size.value.trim() ? { size: size.value.trim(), lost } : null;
  });
  const asked = useSettled(() => current.value);
  const isSettled = computed(() => JSON.stringify(asked.value) === JSON.stringify(current.value));
  return reactive({ size, file, typed, asked, isSettled });
}
