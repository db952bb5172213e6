import { setImmediate } from 'node:timers/promises';
import { Cancelled } from '../jobs/job';
import type { Context } from '../session/context';

/** Lets the window draw, and the user cancel, between the steps of a long valuation. */
export async function pause(context: Context, label: string, done: number): Promise<void> {
  context.report({ label, done });
  await setImmediate();
  if (context.signal.aborted) throw new Cancelled();
}
