import { computed, type Ref, ref, shallowRef, watch } from 'vue';
import type { Message } from '@domain/basics/refusal';
import type { Study } from '@domain/lab/study';
import type { Progress } from '@main/jobs/job';
import { call, type CallResult, errorsOf, useBook } from '@renderer/shell';

const TYPING_PAUSE_MS = 250;
const CLOCK_MS = 300;

export type ShownRun = CallResult<'lab.run'> & { question: string; seconds: number };

/** Checks a study at every edit, runs a quick one again by itself, and a long one when asked. */
export function useRuns(study: Ref<Study | null>) {
  const book = useBook();
  const last = shallowRef<ShownRun | null>(null);
  const errors = shallowRef<Message[]>([]);
  /** Whether the study passed its last check, whatever then became of its run. */
  const isValid = ref(true);
  const isQuick = ref(true);
  const wasCancelled = ref(false);
  const running = shallowRef<{ progress: Progress | null; seconds: number } | null>(null);
  let interrupt = new AbortController();
  let refreshed = '';
  let isRefreshing = false;
  let pause: ReturnType<typeof setTimeout> | undefined;

  const question = computed(() => {
    const usesBook = study.value?.study === 'cash-flow' && !('frequency' in study.value.losses);
    return JSON.stringify([study.value, usesBook && [book.info?.path, book.info?.revision]]);
  });
  const isStale = computed(() => last.value?.question !== question.value);
  /** A quick study is stale only for the moment that it takes to run, which needs no notice. */
  const isOutOfDate = computed(
    () => isStale.value && (!isQuick.value || wasCancelled.value || errors.value.length > 0),
  );

  async function run(): Promise<void> {
    interrupt.abort();
    const mine = (interrupt = new AbortController());
    const asked = question.value;
    const start = performance.now();
    const seconds = (): number => (performance.now() - start) / 1000;
    const report = (progress: Progress | null): void => {
      if (!mine.signal.aborted) running.value = { progress, seconds: seconds() };
    };
    report(null);
    wasCancelled.value = false;
    const clock = setInterval(() => report(running.value?.progress ?? null), CLOCK_MS);
    try {
      const done = await call('lab.run', { study: study.value }, { report, signal: mine.signal });
      if (mine !== interrupt) return;
      last.value = { ...done, question: asked, seconds: seconds() };
      if (asked === question.value) errors.value = [];
    } catch (error) {
      if (mine === interrupt && asked === question.value) errors.value = errorsOf(error);
    } finally {
      clearInterval(clock);
      if (mine === interrupt) running.value = null;
    }
  }

  async function check(): Promise<void> {
    try {
      isQuick.value = (await call('lab.check', { study: study.value })).isQuick;
      isValid.value = true;
      errors.value = [];
    } catch (error) {
      isValid.value = false;
      errors.value = errorsOf(error);
    }
  }

  /** One at a time and never cancelled, since cancelling would cost the warm workers. */
  async function refresh(): Promise<void> {
    if (isRefreshing) return;
    isRefreshing = true;
    while (study.value && refreshed !== question.value) {
      refreshed = question.value;
      await check();
      if (isValid.value && isQuick.value && isStale.value) await run();
    }
    isRefreshing = false;
  }

  /** Forgets the last study, and starts on the present one. */
  function restart(): void {
    interrupt.abort();
    interrupt = new AbortController();
    last.value = running.value = null;
    errors.value = [];
    refreshed = '';
    void refresh();
  }

  watch(question, () => {
    clearTimeout(pause);
    pause = setTimeout(refresh, TYPING_PAUSE_MS);
  });

  function cancel(): void {
    wasCancelled.value = true;
    interrupt.abort();
  }

  return { last, errors, isValid, isQuick, isOutOfDate, running, run, cancel, refresh, restart };
}
