import { defineStore } from 'pinia';
import { ref, watch } from 'vue';
import type { Message } from '@domain/basics/refusal';
import type { Progress } from '@main/jobs/job';
import { type CallOptions, errorsOf, reportedBook } from './call';

const SHOWN_MS = 5000;
const SHOWN_WITH_ACTIONS_MS = 12_000;
/** Work that ends sooner than this needs no progress bar. */
const QUICK_MS = 250;
const MOST_TOASTS = 4;

export interface ToastAction {
  label: string;
  run(): unknown;
}

export interface Toast {
  id: number;
  message?: string;
  actions?: ToastAction[];
  errors?: Message[];
  work?: { progress: Progress | null; cancel(): void };
}

export const useToasts = defineStore('toasts', () => {
  const all = ref<Toast[]>([]);
  let lastId = 0;

  function add(toast: Omit<Toast, 'id'>): number {
    all.value = [...all.value, { ...toast, id: ++lastId }].slice(-MOST_TOASTS);
    return lastId;
  }

  function dismiss(id: number | undefined): void {
    all.value = all.value.filter((toast) => toast.id !== id);
  }

  function dismissSuccesses(): void {
    all.value = all.value.filter(({ errors, work }) => errors ?? work);
  }

  // An Undo names a change by its number, which in another book is another change.
  watch(() => reportedBook.value?.path, dismissSuccesses, { flush: 'sync' });

  /** Takes the place of the last success, so that quick work does not pile them over the page. */
  function succeed(message: string, actions: ToastAction[] = []): void {
    dismissSuccesses();
    const id = add({ message, actions });
    setTimeout(() => dismiss(id), actions.length > 0 ? SHOWN_WITH_ACTIONS_MS : SHOWN_MS);
  }

  /** Shows why something failed, until the user dismisses it. */
  function fail(error: unknown): void {
    const errors = errorsOf(error);
    if (errors.length > 0) add({ errors });
  }

  /** Shows the progress of work that has no place on a screen. Gives null if it fails. */
  async function during<Result>(
    message: string,
    perform: (options: CallOptions) => Promise<Result>,
  ): Promise<{ result: Result } | null> {
    const interrupt = new AbortController();
    const work = ref({ progress: null as Progress | null, cancel: () => interrupt.abort() });
    let id: number | undefined;
    const timer = setTimeout(() => (id = add({ message, work: work.value })), QUICK_MS);
    try {
      const report = (progress: Progress): void => void (work.value.progress = progress);
      return { result: await perform({ report, signal: interrupt.signal }) };
    } catch (error) {
      fail(error);
      return null;
    } finally {
      clearTimeout(timer);
      dismiss(id);
    }
  }

  return { all, succeed, fail, during, dismiss };
});
