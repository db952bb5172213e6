import type { RowStatus } from '@main/import/grading/graded';
import type { Tone } from '@renderer/kit';

export const STATUSES: Record<RowStatus, { label: string; tone: Tone }> = {
  wrong: { label: 'Wrong', tone: 'negative' },
  changed: { label: 'Changed', tone: 'warning' },
  new: { label: 'New', tone: 'positive' },
  unchanged: { label: 'Unchanged', tone: 'neutral' },
  skipped: { label: 'Skipped', tone: 'neutral' },
};

export function keyOfPart({ sheet, kind }: { sheet: string; kind: string }): string {
  return `${kind} ${sheet}`;
}
