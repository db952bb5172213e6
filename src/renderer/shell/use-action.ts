import { shallowReactive } from 'vue';
import type { Message } from '@domain/basics/refusal';
import type { CallInput, CallName, CallResult } from '@main/desktop/contract';
import type { Progress } from '@main/jobs/job';
import { call, errorsOf } from './call';

export interface Action<Input, Result> {
  busy: boolean;
  progress: Progress | null;
  errors: Message[];
  /**
   * Gives `{ result }`, or null if the command was refused or cancelled. A call made while busy
   * does nothing, so a double click cannot enter anything twice.
   */
  run(input: Input): Promise<{ result: Result } | null>;
  cancel(): void;
}

/** A command that the user sets off, with the state that its button and form show. */
export function useAction<Name extends CallName>(
  name: Name,
): Action<CallInput<Name>, CallResult<Name>> {
  let interrupt = new AbortController();

  const action: Action<CallInput<Name>, CallResult<Name>> = shallowReactive({
    busy: false,
    progress: null,
    errors: [],
    run,
    cancel: () => interrupt.abort(),
  });

  async function run(input: CallInput<Name>): Promise<{ result: CallResult<Name> } | null> {
    if (action.busy) return null;
    interrupt = new AbortController();
    action.busy = true;
    action.errors = [];
    try {
      const report = (progress: Progress): void => void (action.progress = progress);
      return { result: await call(name, input, { report, signal: interrupt.signal }) };
    } catch (error) {
      action.errors = errorsOf(error);
      return null;
    } finally {
      action.busy = false;
      action.progress = null;
    }
  }

  return action;
}
