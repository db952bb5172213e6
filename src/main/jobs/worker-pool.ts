import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { Refusal } from '@domain/basics/refusal';
import { Cancelled, type Job, type JobMessage, type Reporter, type WorkerHandle } from './job';

export interface JobOptions {
  report?: Reporter;
  signal?: AbortSignal;
}

interface Task {
  name: string;
  input: unknown;
  loadOnly?: boolean;
  report?: Reporter;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

const MOST_WORKERS = 8;

/** Runs jobs on up to `size` workers, which are started when needed and kept warm. */
export class WorkerPool {
  private readonly waiting: Task[] = [];
  /** Each live worker, with its task unless it is idle. */
  private readonly workers = new Map<WorkerHandle, Task | null>();

  constructor(
    private readonly spawn: () => WorkerHandle,
    readonly size = Math.min(availableParallelism(), MOST_WORKERS),
  ) {}

  async run<Input, Result>(
    { name }: Job<Input, Result>,
    input: NoInfer<Input>,
    { report, signal }: JobOptions = {},
  ): Promise<Awaited<Result>> {
    if (signal?.aborted) throw new Cancelled();
    // One call may wait on a job for each of many tables.
    if (signal) setMaxListeners(0, signal);
    let cancel = (): void => undefined;
    try {
      const result = await new Promise((resolve, reject) => {
        const task = { name, input, report, resolve, reject };
        cancel = () => this.cancel(task);
        signal?.addEventListener('abort', cancel);
        this.waiting.push(task);
        this.dispatch();
      });
      return result as Awaited<Result>;
    } finally {
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Starts workers and loads a job in them ahead of need. If one fails, the real run will say so. */
  preload({ name }: Job, count = 1): void {
    const ignore = (): void => undefined;
    for (let started = 0; started < count; started += 1) {
      this.waiting.push({ name, input: null, loadOnly: true, resolve: ignore, reject: ignore });
    }
    this.dispatch();
  }

  /** Ends every worker and cancels what is unfinished. The pool starts new ones if used again. */
  stop(): void {
    for (const task of this.waiting.splice(0)) task.reject(new Cancelled());
    for (const worker of [...this.workers.keys()]) this.retire(worker, new Cancelled());
  }

  private dispatch(): void {
    while (this.waiting.length > 0) {
      // A worker that is loading this very job will be ready sooner than a new one.
      const worker =
        this.workerWith(null) ?? (this.isLoading(this.waiting[0]) ? undefined : this.start());
      if (!worker) return;
      const [task] = this.waiting.splice(0, 1);
      this.workers.set(worker, task);
      worker.send({ name: task.name, input: task.input, loadOnly: task.loadOnly });
    }
  }

  private isLoading({ name, loadOnly }: Task): boolean {
    return (
      !loadOnly && [...this.workers.values()].some((task) => task?.loadOnly && task.name === name)
    );
  }

  private workerWith(task: Task | null): WorkerHandle | undefined {
    return [...this.workers.keys()].find((worker) => this.workers.get(worker) === task);
  }

  private start(): WorkerHandle | undefined {
    if (this.workers.size >= this.size) return undefined;
    const worker = this.spawn();
    worker.onMessage((message) => this.receive(worker, message));
    worker.onExit(() => this.retire(worker, workerDied()));
    return worker;
  }

  private receive(worker: WorkerHandle, message: JobMessage): void {
    const task = this.workers.get(worker);
    if (!task) return;
    if (message.type === 'progress') return task.report?.(message.progress);

    this.workers.set(worker, null);
    if (message.type === 'result') task.resolve(message.result);
    else if (message.type === 'refusal') task.reject(new Refusal(message.errors));
    else task.reject(new Error(message.stack));
    this.dispatch();
  }

  // A job's loop never yields, so the only way to stop it is to end its worker.
  private cancel(task: Task): void {
    const worker = this.workerWith(task);
    if (worker) return this.retire(worker, new Cancelled());
    if (this.waiting.includes(task)) this.waiting.splice(this.waiting.indexOf(task), 1);
    task.reject(new Cancelled());
  }

  private retire(worker: WorkerHandle, error: Error): void {
    if (!this.workers.has(worker)) return;
    this.workers.get(worker)?.reject(error);
    this.workers.delete(worker);
    worker.kill();
    // Later, so that the other tasks of a cancelled run are withdrawn before any is started.
    queueMicrotask(() => this.dispatch());
  }
}

function workerDied(): Refusal {
  return new Refusal({
    cause: 'The work stopped before it had finished, perhaps for lack of memory.',
    remedy: 'Nothing was changed. Run it again.',
  });
}
