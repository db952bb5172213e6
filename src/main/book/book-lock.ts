// A file beside the book says whose window has it open. SQLite's own locks last only for one write,
// and do not cross a synced drive at all.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { z } from 'zod';
import type { Fault } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';

const holderSchema = z.object({ user: z.string(), computer: z.string(), pid: z.int().positive() });
type Holder = z.infer<typeof holderSchema>;

function lockPathOf(book: string): string {
  return `${book}.lock`;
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

function isOurs({ computer, pid }: Holder): boolean {
  return computer === hostname() && pid === process.pid;
}

/** Says who else has the book open. A lock left by a crash on this computer does not count. */
export function heldElsewhere(book: string): Fault | undefined {
  const holder = holderOf(book);
  if (!holder || isOurs(holder)) return undefined;
  if (holder.computer === hostname() && !isRunning(holder.pid)) return undefined;
  return {
    place: book,
    cause: `${holder.user} has this book open on ${holder.computer}, so it can only be read here.`,
    remedy: 'Close it there. If it is not open there, open it in the window and take it over.',
  };
}

export function takeLock(book: string, user: string): void {
  const holder: Holder = { user, computer: hostname(), pid: process.pid };
  try {
    writeFileSync(lockPathOf(book), JSON.stringify(holder));
  } catch {
    // A full disk must not keep anyone from reading the book, and will refuse their changes itself.
  }
}

export function releaseLock(book: string): void {
  const holder = holderOf(book);
  if (holder && isOurs(holder)) rmSync(lockPathOf(book), { force: true });
}
