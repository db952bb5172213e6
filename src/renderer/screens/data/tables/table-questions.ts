interface Question {
  label: string;
  /** Absent where the answer is typed in. */
  choices?: Record<string, string>;
}

/** What a file may leave open. Each is asked only once the import has been refused for it. */
export const QUESTIONS: Record<string, Question> = {
  sheet: { label: 'Sheet' },
  summary: { label: 'SummaryId' },
  lossColumn: { label: 'Column of losses' },
  encoding: {
    label: 'Encoding',
    choices: { 'windows-1252': 'Western European', shift_jis: 'Japanese', gbk: 'Chinese' },
  },
  decimal: { label: 'Numbers are written', choices: { '.': '1,234.56', ',': '1.234,56' } },
  dateOrder: {
    label: 'Dates are written',
    choices: { dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
  },
  amounts: {
    label: 'Amounts are in',
    choices: { units: 'Units', thousands: 'Thousands', millions: 'Millions', billions: 'Billions' },
  },
};

export function optionsOf(choices: Record<string, string>): { value: string; label: string }[] {
  const options = Object.entries(choices).map(([value, label]) => ({ value, label }));
  return [{ value: '', label: 'Choose…' }, ...options];
}

/** A count with any usual mark between its thousands. NaN for anything else. */
export function countIn(text: string): number | undefined {
  const typed = text.trim();
  if (typed === '') return undefined;
  return /^\d+$|^\d{1,3}([,.'’\s]\d{3})+$/.test(typed) ? Number(typed.replace(/\D/g, '')) : NaN;
}
