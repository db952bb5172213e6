// Keeps long commands out of the main process, where they would hold the window.
import { statSync } from 'node:fs';
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { type CommandName, execute } from '../commands';
import { Cancelled } from '../jobs/job';
import type { Context } from '../session/context';
import { wholeCommandJob } from './whole-command-job';

/** About 2,000 rows, which are checked and written in a twentieth of a second. */
const LARGE_FILE_BYTES = 64_000;

const longReport = z.object({ kind: z.enum(['accounts', 'attribution', 'back-test']) });
const LONG_FOR_A_LARGE_FILE: CommandName[] = ['import.preview', 'import.effect', 'import.apply'];

const sources = z.object({ file: z.string().optional(), text: z.string().optional() });

function sizeOf(file: string | undefined, text = ''): number {
  if (file === undefined) return text.length;
  try {
    return statSync(file).size;
  } catch {
    // The command says what is wrong with it.
    return 0;
  }
}

/** Runs a command here if it is short, and else in a worker. */
export async function executeResponsively(
  context: Context,
  name: CommandName,
  input: unknown,
): Promise<unknown> {
  const isImport = LONG_FOR_A_LARGE_FILE.includes(name);
  const isLong = name === 'reports.save' && longReport.safeParse(input).success;
  const given = isImport || isLong ? sources.safeParse(input).data : undefined;
  const { host } = context.session;
  const file = given?.file ? host.permit(given.file) : undefined;
  const isShort = !given || (isImport && sizeOf(file, given.text) < LARGE_FILE_BYTES);
  if (isShort) return execute(context, name, input as never);

  context.session.catchUp();
  const { book } = context.session;
  const { revision } = book;
  const writes = name === 'import.apply';
  if (writes) book.checkWritable();
  else book.checkNotReplaced();
  const command = { name, input, file, book: book.path, user: host.user(), account: host.account };
  try {
    return await host.workers.run(wholeCommandJob, command, context);
  } catch (error) {
    const wasTooLate = error instanceof Cancelled && writes && book.db.open;
    if (!wasTooLate || book.revision === revision) throw error;
    const cause = 'The rows were in the book before the import could be stopped.';
    throw new Refusal({ cause, remedy: 'To take them out, undo it under Data, History.' });
  } finally {
    context.session.catchUp();
  }
}
