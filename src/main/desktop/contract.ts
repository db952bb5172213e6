// All that passes between the window and the main process.
import type { Message } from '@domain/basics/refusal';
import type { commands } from '../commands';
import type { BookInfo } from '../commands/book';
import type { desktopCommands } from './desktop-commands';
import type { DesktopEvent } from './events';

/** The commands that the command line has too, and those that only a desktop can carry out. */
type Calls = typeof commands & ReturnType<typeof desktopCommands>;

export type CallName = keyof Calls;
export type CallInput<Name extends CallName> = Parameters<Calls[Name]>[1];
export type CallResult<Name extends CallName> = Awaited<ReturnType<Calls[Name]>>;

export interface CallRequest {
  id: number;
  name: string;
  input: unknown;
}

/** Errors lose their class and fields on the way to the window, so they travel as data. */
export type CallOutcome =
  | { type: 'result'; result: unknown }
  | { type: 'refusal'; errors: Message[] }
  | { type: 'cancelled' }
  | { type: 'defect'; message: string };

export interface Reply {
  outcome: CallOutcome;
  /** The open book as the command left it. Absent if it could not be read. */
  book?: BookInfo | null;
}

export interface PreloadApi<DroppedFile> {
  run(request: CallRequest): Promise<Reply>;
  cancel(id: number): void;
  /** Gives the paths of files that the user dropped, and lets commands use them. */
  acceptDrop(files: DroppedFile[]): Promise<string[]>;
  listen(listener: (event: DesktopEvent) => void): void;
}
