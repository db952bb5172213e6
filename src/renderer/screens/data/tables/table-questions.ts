import type { Message } from '@domain/basics/refusal';

/** What a file may leave open. Each is asked only once the import has been refused for it. */
const LABELS: Record<string, string> = {
  sheet: 'Sheet',
  periodYears: 'Years of risk in each period',
  summary: 'SummaryId',
  perspective: 'Perspective',
  catalogueType: 'Type of catalogue',
  view: 'View',
  lossColumn: 'Column of losses',
  decimal: 'Numbers are written',
  dateOrder: 'Dates are written',
  amounts: 'Amounts are',
};

/** What the user may confirm, once the import has been refused for it. */
export const CONFIRMATIONS = {
  ignoreOthers: 'Ignore those columns',
  acceptDifferences: 'Import the rows as they are',
};

export interface TableQuestion {
  label: string;
  /** Empty where the answer is typed in. */
  options: { value: string; label: string }[];
}

/** By the field that answers each. */
export function questionsIn(errors: readonly Message[]): Record<string, TableQuestion> {
  const questions: Record<string, TableQuestion> = {};
  for (const { field = '', choices = [] } of errors) {
    if (!(field in LABELS)) continue;
    const options = choices.length > 0 ? [{ value: '', label: 'Choose…' }, ...choices] : [];
    questions[field] = { label: LABELS[field], options };
  }
  return questions;
}
