import type { Message } from '@domain/basics/refusal';

export interface Progress {
  label: string;
  /** From 0 to 1. */
  done: number;
}

export type Reporter = (progress: Progress) => void;

/** Work that runs off the main process: a function of plain data and a `Reporter`. */
export interface Job<Input = never, Result = unknown> {
  name: string;
  load(): Promise<(input: Input, report: Reporter) => Result>;
}

/** `load` imports the code on first use, so that a worker starts quickly. */
export function job<Input, Result>(
  name: string,
  load: Job<Input, Result>['load'],
): Job<Input, Result> {
  return { name, load };
}

export interface JobRequest {
  name: string;
  input: unknown;
  /** Loads the job's code without running it. */
  loadOnly?: boolean;
}

export type JobMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; result: unknown }
  | { type: 'refusal'; errors: Message[] }
  | { type: 'defect'; stack: string };

/** An Electron utility process or a worker thread. */
export interface WorkerHandle {
  send(request: JobRequest): void;
  onMessage(listener: (message: JobMessage) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}

/** The user stopped the work, and the book is unchanged. */
export class Cancelled extends Error {
  constructor() {
    super('Cancelled.');
    this.name = 'Cancelled';
  }
}
