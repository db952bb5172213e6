import { resolve } from 'node:path';
import { describeMessage } from '@domain/basics/refusal';
import { supersededIn } from '@domain/basics/superseded';
import type { CommandName, InputOf, ResultOf } from '@main/commands';
import type { Command } from '@main/commands/command';
import { labCommands } from '@main/commands/lab';
import { Session } from '@main/session/session';
import type { Progress } from '@main/jobs/job';
import type { WorkerPool } from '@main/jobs/worker-pool';
import { systemUserName } from '@main/user-name';
import type { Printing } from './options';

type CommandOf<Name extends CommandName> = Command<InputOf<Name>, ResultOf<Name>>;

/** The lab's commands are found without loading the rest. */
async function commandNamed<Name extends CommandName>(name: Name): Promise<CommandOf<Name>> {
  const known: Partial<Record<CommandName, unknown>> =
    name in labCommands ? labCommands : (await import('@main/commands')).commands;
  return known[name] as CommandOf<Name>;
}

/** A session whose user is at a terminal, and so has chosen every path that they typed. */
export class Terminal {
  /** Who the history records, where `--by` names nobody. */
  user = systemUserName();
  readonly session: Session;
  private readonly interrupt = new AbortController();
  private showsProgress = false;

  constructor(workers: WorkerPool) {
    const now = (): Date => new Date();
    this.session = new Session({
      user: () => this.user,
      account: systemUserName(),
      now,
      permit: resolve,
      workers,
      mayBlock: true,
    });
  }

  async call<Name extends CommandName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
    const report = (progress: Progress): void => this.showProgress(progress);
    try {
      const run = await commandNamed(name);
      const context = { session: this.session, report, signal: this.interrupt.signal };
      const result = await run(context, input);
      for (const path of supersededIn(result)) this.warn(`Kept the earlier file as ${path}`);
      return result;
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
    const book = this.session.hasBook ? this.session.book : undefined;
    for (const error of [book?.backupError, book?.damage, book?.olderCopy, book?.reportsError]) {
      if (error) this.warn(`Warning: ${describeMessage(error)}`);
    }
    this.session.use(undefined);
    this.session.host.workers.stop();
  }

  private showProgress({ label, done }: Progress): void {
    if (!process.stderr.isTTY) return;
    this.showsProgress = true;
    process.stderr.write(`\r\x1b[K${label} ${Math.round(done * 100)}%`);
  }
}
