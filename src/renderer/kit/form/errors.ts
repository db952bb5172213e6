import {
  computed,
  type ComputedRef,
  inject,
  type InjectionKey,
  provide,
  reactive,
  watchEffect,
} from 'vue';
import type { Message } from '@domain/basics/refusal';

interface FormErrors {
  errors(): readonly Message[];
  /** The name of each field that is on show. */
  fields: Map<symbol, string | undefined>;
}

const FORM_ERRORS: InjectionKey<FormErrors> = Symbol('form errors');

/** Hands errors to the fields inside this component, and gives those that no field shows. */
export function provideErrors(errors: () => readonly Message[]): ComputedRef<Message[]> {
  const fields = reactive(new Map<symbol, string | undefined>());
  provide(FORM_ERRORS, { errors, fields });
  return computed(() => {
    const names = new Set(fields.values());
    return errors().filter(({ field }) => !field || !names.has(field));
  });
}

/** All of the surrounding form's errors. */
export function useFormErrors(): () => readonly Message[] {
  return inject(FORM_ERRORS, undefined)?.errors ?? (() => []);
}

/** What the surrounding form's errors say about the field called `name`. */
export function useFieldError(name: () => string | undefined): ComputedRef<string> {
  const form = inject(FORM_ERRORS, undefined);
  const key = Symbol();
  watchEffect((onCleanup) => {
    form?.fields.set(key, name());
    onCleanup(() => form?.fields.delete(key));
  });
  return computed(() => {
    const own = form?.errors().filter(({ field }) => field && field === name()) ?? [];
    return own.map(({ cause, remedy }) => `${cause} ${remedy}`).join(' ');
  });
}
