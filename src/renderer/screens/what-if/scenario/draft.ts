// A scenario while it is being typed.
import type { ScenarioChange, ChangeType, Scenario } from '@domain/what-if/scenario';
import type { SavedScenario } from '@main/what-if/saved';

export interface ChangeDraft extends Record<'subject' | 'value' | 'event' | 'year', string> {
  key: number;
  type: ChangeType;
}

export interface ScenarioDraft {
  /** The name that it was opened or last saved under. */
  name: string;
  moveTo: string;
  changes: ChangeDraft[];
}

interface ChangeWords {
  title: string;
  subject: string;
  value: string;
  example: string;
}

export const CHANGE_WORDS: Record<ChangeType, ChangeWords> = {
  loss: {
    title: 'Loss',
    subject: 'Loss to contract',
    value: 'Event loss, before terms',
    example: '604m',
  },
  event: { title: 'Table event', subject: 'Event from loss table', value: 'Event ID', example: '' },
  multiple: {
    title: 'Market multiple',
    subject: 'Market segment',
    value: 'Multiple',
    example: '3.5',
  },
  price: { title: 'Bond price', subject: 'Price of bond', value: 'Price', example: '85' },
  'write-down': {
    title: 'Write-down',
    subject: 'Write-down of bond',
    value: 'Principal left',
    example: '60%',
  },
  fx: { title: 'Currency', subject: 'Currency', value: 'Exchange rate', example: '' },
};

let changesMade = 0;

export function changeDraftOf({
  type,
  subject,
  value,
  event = '',
  year,
}: ScenarioChange): ChangeDraft {
  return { key: ++changesMade, type, subject, value, event, year: String(year ?? '') };
}

export function draftOf({
  name = '',
  moveTo = '',
  changes = [],
}: Partial<SavedScenario> = {}): ScenarioDraft {
  return { name, moveTo, changes: changes.map(changeDraftOf) };
}

export function filledChanges({ changes }: ScenarioDraft): ChangeDraft[] {
  return changes.filter(({ subject, value }) => subject && value.trim());
}

/** It leaves out the changes that are not filled in yet. */
export function scenarioOf(draft: ScenarioDraft): Scenario {
  const changes = filledChanges(draft).map(({ type, subject, value, event, year }) => ({
    type,
    subject,
    value,
    event: event.trim() || undefined,
    year: year.trim() ? Number(year) : undefined,
  }));
  return { moveTo: draft.moveTo || undefined, changes };
}
