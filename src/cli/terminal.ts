import { resolve } from 'node:path';
import { describeFault } from '@domain/basics/refusal';
import { type CommandName, execute, type InputOf, type ResultOf } from '@main/commands';
import { Session } from '@main/session/session';
import type { Progress } from '@main/jobs/job';
import type { WorkerPool } from '@main/jobs/worker-pool';
import { systemUserName } from '@main/user-name';
import type { Printing } from './options';

/** A session whose user is at a terminal, and so has chosen every path that they typed. */
export class Terminal {
  /** Who the history records, where `--by` names nobody. */
  user = systemUserName();
  readonly session: Session;
  private readonly interrupt = new AbortController();
  private showsProgress = false;

  constructor(workers: WorkerPool) {
    const now = (): Date => new Date();
    this.session = new Session({ user: () => this.user, now, permit: resolve, workers });
  }

  async call<Name extends CommandName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    const report = (progress: Progress): void => this.showProgress(progress);
    try {
      return await execute(
        { session: this.session, report, signal: this.interrupt.signal },
        name,
        input,
      );
    } finally {
      if (this.showsProgress) process.stderr.write('\r\x1b[K');
      this.showsProgress = false;
    }
  }

  /** Prints one JSON document if it was asked for, and readable text if not. */
  print(options: Printing, document: unknown, text: () => string): void {
    process.stdout.write(`${options.json ? JSON.stringify(document) : text()}\n`);
  }

  warn(message: string): void {
    process.stderr.write(`${message}\n`);
  }

  close(): void {
    const backupFault = this.session.hasBook ? this.session.book.backupFault : undefined;
    if (backupFault) this.warn(`Warning: ${describeFault(backupFault)}`);
    this.session.use(undefined);
    this.session.host.workers.stop();
  }

  private showProgress({ label, done }: Progress): void {
    if (!process.stderr.isTTY) return;
    this.showsProgress = true;
    process.stderr.write(`\r\x1b[K${label} ${Math.round(done * 100)}%`);
  }
}
