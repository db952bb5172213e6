// A file beside the book says whose window has it open. SQLite's own locks last only for one write,
// and do not cross a synced drive at all.
import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { z } from 'zod';
import type { Message } from '@domain/basics/refusal';
import { computerToken } from '../files/computer';
import { codeOf } from '../files/error-code';
import { discard } from '../files/renaming';

const PROCESS_TOKEN = randomUUID();
/** Allows for the clock being set right since the computer started. */
const CLOCK_MARGIN_MS = 10_000;

const holderSchema = z.object({
  user: z.string(),
  computer: z.string(),
  pid: z.int().positive(),
  computerToken: z.string(),
  processToken: z.string(),
  takenAt: z.number(),
});
type Holder = z.infer<typeof holderSchema>;

/** Not `.lock`, which is SQLite's own name for its lock on a volume that has no others. */
function lockPathOf(book: string): string {
  return `${book}.in-use`;
}

/** Undefined if there is no lock, or only the remains of one that was being written. */
function holderOf(book: string): Holder | undefined {
  try {
    return holderSchema.parse(JSON.parse(readFileSync(lockPathOf(book), 'utf8')));
  } catch {
    return undefined;
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function isOurs({ processToken }: Holder): boolean {
  return processToken === PROCESS_TOKEN;
}

function isOnThisComputer(holder: Holder): boolean {
  return holder.computerToken === computerToken();
}

/** After a restart, another process may have the number that the holder had. */
function hasEnded({ pid, takenAt }: Holder): boolean {
  const restartedAt = Date.now() - uptime() * 1000;
  return takenAt < restartedAt - CLOCK_MARGIN_MS || pid === process.pid || !isRunning(pid);
}

/** Says who else has the book open. A lock left by a crash on this computer does not count. */
export function heldElsewhere(book: string): Message | undefined {
  const holder = holderOf(book);
  if (!holder || isOurs(holder)) return undefined;
  if (isOnThisComputer(holder) && hasEnded(holder)) return undefined;
  return {
    place: book,
    cause: `${holder.user} has this book open on ${holder.computer}, so it can only be read here.`,
    remedy: 'Close it there. If it is not open there, open it in the window and take it over.',
  };
}

export function takeLock(book: string, user: string): void {
  const holder: Holder = {
    user,
    computer: hostname(),
    pid: process.pid,
    computerToken: computerToken(),
    processToken: PROCESS_TOKEN,
    takenAt: Date.now(),
  };
  try {
    writeFileSync(lockPathOf(book), JSON.stringify(holder));
  } catch {
    // A full disk must not keep anyone from reading the book, and will refuse their changes itself.
  }
}

export function releaseLock(book: string): void {
  const holder = holderOf(book);
  if (holder && isOurs(holder)) discard(lockPathOf(book));
}
