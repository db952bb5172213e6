import type { AgreedStatement } from '@domain/holdings/contract/agreement';
import type { Tone } from '@renderer/kit';

export function statusOf(statement?: AgreedStatement): { label: string; tone?: Tone } {
  if (!statement) return { label: 'No statement' };
  if (!statement.isBreak) return { label: 'Agreed', tone: 'positive' };
  return statement.note ? { label: 'Break, noted' } : { label: 'Break', tone: 'warning' };
}
