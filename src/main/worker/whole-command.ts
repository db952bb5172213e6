// A command that is run in a worker from start to end, on its own connection to the book.
import { openBook } from '../book/opening';
import { type CommandName, execute } from '../commands';
import type { JobMessage, Reporter, WorkerHandle } from '../jobs/job';
import { WorkerPool } from '../jobs/worker-pool';
import { Session } from '../session/session';
import { serve } from './serve';

export interface WholeCommand {
  name: CommandName;
  input: unknown;
  book: string;
  user: string;
  account?: string;
  /** The one path that it may use, which the user has chosen. */
  file?: string;
}

function thisThread(): WorkerHandle {
  let reply: (message: JobMessage) => void = () => undefined;
  return {
    send: (request) => void serve(request, reply),
    onMessage: (listener) => (reply = listener),
    onExit: () => undefined,
    kill: () => undefined,
  };
}

export async function runWhole(command: WholeCommand, report: Reporter): Promise<unknown> {
  const { name, input, book, user, account, file = '' } = command;
  const session = new Session({
    user: () => user,
    account,
    now: () => new Date(),
    permit: () => file,
    workers: new WorkerPool(thisThread, 1),
  });
  // The window holds the book, and this is its work.
  session.use(await openBook(book, new Date(), true));
  // Pages that spill before the commit would lock the window out for the whole of a long write.
  session.book.db.pragma('cache_spill = OFF');
  try {
    // It is cancelled by ending its worker, and SQLite then rolls back what it was writing.
    const { signal } = new AbortController();
    return await execute({ session, report, signal }, name, input as never);
  } finally {
    session.use(undefined);
  }
}
