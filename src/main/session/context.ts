import type { Progress } from '../jobs/job';
import type { Session } from './session';

/** What one call of a command works with. */
export interface Context {
  session: Session;
  report(progress: Progress): void;
  signal: AbortSignal;
}
