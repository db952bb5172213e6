// How the main process reaches the window unasked.
import type { Progress } from '../jobs/job';

export type DesktopEvent =
  | { type: 'progress'; id: number; progress: Progress }
  | { type: 'go'; screen: string }
  | { type: 'openBook'; path?: string }
  | {
      type:
        | 'newBook'
        | 'closeBook'
        | 'back'
        | 'undoEntry'
        | 'help'
        | 'editPreferences'
        | 'preferencesChanged';
    };
