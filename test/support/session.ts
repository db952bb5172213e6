import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { additionsOf } from '@main/book/book';
import { execute } from '@main/commands';
import { Session } from '@main/session/session';
import { serve } from '@main/worker/serve';
import { WorkerPool } from '@main/jobs/worker-pool';

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'perilbook-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the real jobs in this thread, copying messages as a real worker's port would. */
function inlineWorker() {
  let listener;
  const reply = (message) => listener(structuredClone(message));
  return {
    send: (request) => void serve(structuredClone(request), reply),
    onMessage: (onMessage) => (listener = onMessage),
    onExit: () => undefined,
    kill: () => undefined,
  };
}

/** A session with no book open. `call` runs a command as the window would. */
export function newSession({ now = '2026-01-15T12:00:00Z', workers = 2 } = {}) {
  const folder = scratchFolder();
  const session = new Session({
    user: () => 'Tester',
    now: () => new Date(now),
    permit: (path) => resolve(path),
    workers: new WorkerPool(inlineWorker, workers),
  });
  onTestFinished(() => session.use(undefined));
  const context = { session, report: () => undefined, signal: new AbortController().signal };
  const call = (name, input = {}) => execute(context, name, input);
  return { session, context, call, folder };
}

/** A session with a new book open. `record` adds facts to it without going through a file. */
export async function newBook(facts = {}, options = {}) {
  const opened = newSession(options);
  const { session, call, folder } = opened;
  const file = join(folder, 'fund.perilbook');
  await call('book.create', { file, name: 'Test Fund', currency: 'USD' });
  const record = (more) => {
    const { book } = session;
    book.write(() => book.facts.append(session.change('Test facts'), additionsOf(more)));
  };
  if (Object.keys(facts).length > 0) record(facts);
  return { ...opened, file, record };
}

/** The lock of a window on another computer. */
export function colleaguesLock(computer) {
  const tokens = { computerToken: 'theirs', processToken: 'theirs', takenAt: Date.now() };
  return JSON.stringify({ user: 'A colleague', computer, pid: 1, ...tokens });
}
