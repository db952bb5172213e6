import type { Fault } from '@domain/basics/refusal';

export interface Progress {
  label: string;
  /** From 0 to 1. */
  done: number;
}

export type Reporter = (progress: Progress) => void;

export interface JobRequest {
  name: string;
  input: unknown;
  /** Loads the job's code without running it. */
  loadOnly?: boolean;
}

export type JobMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; result: unknown }
  | { type: 'refusal'; faults: Fault[] }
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
