import { computed, shallowReactive, shallowRef } from 'vue';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { BookInfo } from '@main/commands/book';
import type { PreloadApi, CallInput, CallName, CallResult } from '@main/desktop/contract';
import type { Reporter } from '@main/jobs/job';

declare global {
  interface Window {
    perilbook: PreloadApi<File>;
  }
}

export interface CallOptions {
  report?: Reporter;
  signal?: AbortSignal;
}

/** The open book, as the last command left it. Screens read it through `useBook`. */
export const reportedBook = shallowRef<BookInfo | null>(null);

const reporters = shallowReactive(new Map<number, Reporter | undefined>());
let lastId = 0;

/** True while any command is running. */
export const isBusy = computed(() => reporters.size > 0);

window.perilbook.listen((event) => {
  if (event.type === 'progress') reporters.get(event.id)?.(event.progress);
});

/** A deep copy without Vue's proxies, which cannot cross to another process. */
export function plain<T>(value: T): T {
  if (Array.isArray(value)) return value.map(plain) as T;
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  const entries = Object.entries(value as object).map(([key, item]) => [key, plain(item)]);
  return Object.fromEntries(entries) as T;
}

/** Runs a command in the main process. Throws its `Refusal`, or an `AbortError` if cancelled. */
export async function call<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
  { report, signal }: CallOptions = {},
): Promise<CallResult<Name>> {
  signal?.throwIfAborted();
  const id = ++lastId;
  const cancel = (): void => window.perilbook.cancel(id);
  reporters.set(id, report);
  signal?.addEventListener('abort', cancel);
  try {
    const { outcome, book } = await window.perilbook.run({ id, name, input: plain(input) });
    const hasChanged = JSON.stringify(book) !== JSON.stringify(reportedBook.value);
    if (book !== undefined && hasChanged) reportedBook.value = book;

    if (outcome.type === 'refusal') throw new Refusal(outcome.errors);
    if (outcome.type === 'cancelled') throw new DOMException('Cancelled.', 'AbortError');
    if (outcome.type === 'defect') throw new Error(outcome.message);
    return outcome.result as CallResult<Name>;
  } finally {
    reporters.delete(id);
    signal?.removeEventListener('abort', cancel);
  }
}

/** A remedy may name the command line's flag, where the window has a field or a button. */
function withoutFlag(message: Message): Message {
  return { ...message, remedy: message.remedy.replace(/ ?\(--[\w-]+\)/g, '') };
}

/** What to tell the user of an error: nothing, if they cancelled. */
export function errorsOf(error: unknown): Message[] {
  if (error instanceof Refusal) return error.errors.map(withoutFlag);
  if (error instanceof DOMException && error.name === 'AbortError') return [];
  console.error(error);
  const detail = error instanceof Error ? error.message : String(error);
  return [
    {
      cause: `Perilbook met an error of its own (${detail}).`,
      remedy: 'Try again, and report it if it happens again.',
    },
  ];
}
