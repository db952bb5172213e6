import {
  computed,
  type ComputedRef,
  inject,
  type InjectionKey,
  provide,
  reactive,
  watchEffect,
} from 'vue';
import type { Fault } from '@domain/basics/refusal';

interface FormFaults {
  faults(): readonly Fault[];
  /** The name of each field that is on show. */
  fields: Map<symbol, string | undefined>;
}

const FORM_FAULTS: InjectionKey<FormFaults> = Symbol('form faults');

/** Hands faults to the fields inside this component, and gives those that no field shows. */
export function provideFaults(faults: () => readonly Fault[]): ComputedRef<Fault[]> {
  const fields = reactive(new Map<symbol, string | undefined>());
  provide(FORM_FAULTS, { faults, fields });
  return computed(() => {
    const names = new Set(fields.values());
    return faults().filter(({ field }) => !field || !names.has(field));
  });
}

/** What the surrounding form's faults say about the field called `name`. */
export function useFieldError(name: () => string | undefined): ComputedRef<string> {
  const form = inject(FORM_FAULTS, undefined);
  const key = Symbol();
  watchEffect((onCleanup) => {
    form?.fields.set(key, name());
    onCleanup(() => form?.fields.delete(key));
  });
  return computed(() => {
    const own = form?.faults().filter(({ field }) => field && field === name()) ?? [];
    return own.map(({ cause, remedy }) => `${cause} ${remedy}`).join(' ');
  });
}
