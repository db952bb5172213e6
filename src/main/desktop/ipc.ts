import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { isCommandName } from '../commands';
import { bookInfo } from '../commands/book';
import type { Context } from '../session/context';
import type { Command } from '../commands/command';
import { Cancelled, type Reporter } from '../jobs/job';
import { executeResponsively } from '../worker/in-worker';
import { CHANNELS } from './channels';
import type { CallRequest, CallOutcome, Reply } from './contract';
import type { Desktop } from './desktop';
import { desktopCommands } from './desktop-commands';
import { isAppUrl } from './pages';

const PROGRESS_INTERVAL_MS = 50;

const callRequest = z.strictObject({ id: z.int(), name: z.string(), input: z.unknown() });
const droppedPaths = z.array(z.string().min(1));

function failure(error: unknown): CallOutcome {
  if (error instanceof Refusal) return { type: 'refusal', errors: error.errors };
  if (error instanceof Cancelled) return { type: 'cancelled' };
  console.error(error);
  return { type: 'defect', message: String(error).split('\n')[0] };
}

/** Runs the window's calls, and lets it follow and cancel each by its id. */
class CallServer {
  private readonly running = new Map<unknown, AbortController>();
  private readonly ownCommands: Map<string, unknown>;

  constructor(private readonly desktop: Desktop) {
    this.ownCommands = new Map(Object.entries(desktopCommands(desktop)));
  }

  async answer({ id, name, input }: CallRequest): Promise<Reply> {
    const interrupt = new AbortController();
    const { session } = this.desktop;
    const context = { session, report: this.reporter(id), signal: interrupt.signal };
    this.running.set(id, interrupt);
    const outcome = await this.run(context, name, input).then(
      (result): CallOutcome => ({ type: 'result', result }),
      failure,
    );
    this.running.delete(id);
    return { outcome, book: this.readBook() };
  }

  cancel(id: unknown): void {
    this.running.get(id)?.abort();
  }

  // Each command validates its own input.
  private async run(context: Context, name: string, input: unknown): Promise<unknown> {
    if (isCommandName(name)) return executeResponsively(context, name, input);
    const own = this.ownCommands.get(name) as Command<unknown, unknown> | undefined;
    if (!own) throw new Error(`There is no command "${name}".`);
    return own(context, input);
  }

  private reporter(id: number): Reporter {
    let lastSent = -Infinity;
    return (progress) => {
      if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
      lastSent = performance.now();
      this.desktop.send({ type: 'progress', id, progress });
    };
  }

  private readBook(): Reply['book'] {
    const { session } = this.desktop;
    try {
      const book = session.hasBook ? bookInfo(session) : null;
      this.desktop.showBook(book);
      return book;
    } catch {
      // The book's drive may have gone. The next command that needs it will say so.
      return undefined;
    }
  }
}

export function serveWindow(desktop: Desktop): void {
  const server = new CallServer(desktop);
  const { webContents } = desktop.window;

  function isOurPage({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return sender === webContents && senderFrame?.parent === null && isAppUrl(senderFrame.url);
  }

  function handle(channel: string, answer: (message: unknown) => unknown): void {
    ipcMain.handle(channel, (event, message: unknown) => {
      if (!isOurPage(event)) throw new Error('Only the Perilbook window may ask this.');
      return answer(message);
    });
  }

  handle(CHANNELS.run, (message) => server.answer(callRequest.parse(message)));
  handle(CHANNELS.cancel, (id) => server.cancel(id));
  handle(CHANNELS.drop, (paths) => {
    for (const path of droppedPaths.parse(paths)) desktop.chosen.addFile(path);
  });
}
