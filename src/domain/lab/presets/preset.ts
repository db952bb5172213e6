import type { StudyInput } from '../study';

export interface Preset {
  id: string;
  /** What it shows, in a line. */
  summary: string;
  /** Where its inputs or its results are not its source's. */
  departure?: string;
  study: StudyInput & { title: string; credit: string };
}
