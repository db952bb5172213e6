import type { StudyInput } from '../study';

export interface Preset {
  id: string;
  /** What it shows, in a line. */
  summary: string;
  study: StudyInput & { title: string; credit: string };
}
