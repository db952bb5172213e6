import { computed, onScopeDispose, shallowReactive, watch } from 'vue';
import type { Message } from '@domain/basics/refusal';
import type { CallInput, CallName, CallResult } from '@main/desktop/contract';
import type { Progress } from '@main/jobs/job';
import { useShown } from '../kit/use-shown';
import { call, errorsOf, reportedBook } from './call';

/** Cancelling ends a warm worker, so a stale call is first given this long to finish. */
const STALE_GRACE_MS = 300;

export interface Query<Result> {
  /** The last answer. It stays while the next is loading, and goes if that is refused. */
  data: Result | undefined;
  errors: Message[];
  loading: boolean;
  cancelled: boolean;
  progress: Progress | null;
  reload(): Promise<void>;
  cancel(): void;
}

/**
 * A command that only reads, run again whenever its input or the book changes.
 * It waits while `input` gives null.
 */
export function useQuery<Name extends CallName>(
  name: Name,
  input: () => CallInput<Name> | null,
): Query<CallResult<Name>> {
  const isShown = useShown();
  const question = computed(() => {
    const book = reportedBook.value;
    return JSON.stringify([input(), book?.path, book?.revision, book?.lapsing, book?.today]);
  });
  let asked: string | undefined;
  let latest = new AbortController();
  let running = Promise.resolve();

  const query: Query<CallResult<Name>> = shallowReactive({
    data: undefined,
    errors: [],
    loading: false,
    cancelled: false,
    progress: null,
    reload,
    cancel: () => latest.abort(),
  });

  async function load(mine: AbortController): Promise<void> {
    if (mine !== latest) return;
    const show = (state: Partial<Query<CallResult<Name>>>): void => {
      if (mine === latest) Object.assign(query, state);
    };
    try {
      const values = input();
      const options = { report: (progress: Progress) => show({ progress }), signal: mine.signal };
      show({ data: values === null ? undefined : await call(name, values, options), errors: [] });
    } catch (error) {
      show({ data: undefined, errors: errorsOf(error), cancelled: mine.signal.aborted });
    }
    show({ loading: false, progress: null });
  }

  function reload(): Promise<void> {
    const stale = latest;
    const mine = new AbortController();
    setTimeout(() => stale.abort(), STALE_GRACE_MS);
    latest = mine;
    asked = question.value;
    query.loading = true;
    query.cancelled = false;
    running = running.then(() => load(mine));
    return running;
  }

  watch(
    [question, isShown],
    () => {
      if (isShown.value && question.value !== asked) void reload();
    },
    { immediate: true },
  );
  onScopeDispose(query.cancel);
  return query;
}
