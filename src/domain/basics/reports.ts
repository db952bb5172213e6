// Every report of a NAV or a period. The window, the command line and a book's usual set all read this.

export type FileType = 'pdf' | 'xlsx' | 'csv';

/** What a report may be asked for, beside its date. */
export type ReportOption = 'version' | 'investor' | 'from' | 'commentary';

/** By the names that `--kind` takes. */
export const REPORT_KINDS = {
  pack: { types: ['pdf', 'xlsx', 'csv'], options: ['version'] },
  factsheet: { types: ['pdf', 'xlsx'], options: ['from', 'commentary'] },
  attribution: { types: ['pdf', 'xlsx', 'csv'], options: ['from'] },
  statements: { types: ['pdf'], options: ['version', 'investor'] },
  'contract-notes': { types: ['pdf'], options: ['version', 'investor'] },
  'daily-marks': { types: ['csv', 'xlsx'], options: ['from'] },
  journal: { types: ['csv', 'xlsx'], options: ['from'] },
  accounts: { types: ['pdf', 'xlsx'], options: ['from'] },
  'trial-balance': { types: ['pdf', 'xlsx', 'csv'], options: ['from'] },
  'back-test': { types: ['pdf', 'xlsx', 'csv'], options: ['from'] },
} satisfies Record<string, { types: FileType[]; options: ReportOption[] }>;

export type ReportKind = keyof typeof REPORT_KINDS;

export function takes(kind: ReportKind, option: ReportOption): boolean {
  const options: ReportOption[] = REPORT_KINDS[kind].options;
  return options.includes(option);
}

/** A kind of report in one type of file, as the window offers it. */
export interface Report {
  kind: ReportKind;
  type: FileType;
  label: string;
  hint: string;
  /** What its file, or its folder of letters, is called. */
  title: string;
  /** Whether a strike can save it, and whether a new book has it do so. */
  inSet?: 'at-first' | 'if-chosen';
}

const OFFERED = {
  pack: {
    kind: 'pack',
    type: 'pdf',
    label: 'Valuation pack',
    hint: 'The NAV, its bridge, every position, the method and the sign-off.',
    title: 'Valuation pack',
    inSet: 'at-first',
  },
  workbook: {
    kind: 'pack',
    type: 'xlsx',
    label: 'Valuation workbook',
    hint: 'The same, with live formulas for an auditor to follow.',
    title: 'Valuation pack',
    inSet: 'at-first',
  },
  schedule: {
    kind: 'pack',
    type: 'csv',
    label: 'Schedule of positions',
    hint: 'One row for each position.',
    title: 'Positions',
    inSet: 'if-chosen',
  },
  factsheet: {
    kind: 'factsheet',
    type: 'pdf',
    label: 'Factsheet',
    hint: 'Returns and what made them, risk and the largest holdings. It names no investor.',
    title: 'Factsheet',
    inSet: 'if-chosen',
  },
  attribution: {
    kind: 'attribution',
    type: 'pdf',
    label: 'What made the return',
    hint: 'The result by peril, instrument, cedant and deal.',
    title: 'Return attribution',
  },
  attributionWorkbook: {
    kind: 'attribution',
    type: 'xlsx',
    label: 'Return workbook',
    hint: 'The same, with a sheet for each.',
    title: 'Return attribution',
  },
  statements: {
    kind: 'statements',
    type: 'pdf',
    label: 'Investor statements',
    hint: "Holdings, and the month's and the year's account.",
    title: 'Statements',
    inSet: 'at-first',
  },
  contractNotes: {
    kind: 'contract-notes',
    type: 'pdf',
    label: 'Contract notes',
    hint: "Confirm this date's dealing, with each payment date.",
    title: 'Contract notes',
    inSet: 'at-first',
  },
  dailyMarks: {
    kind: 'daily-marks',
    type: 'csv',
    label: 'Daily marks',
    hint: "Every position's value on each day, as the book stands now.",
    title: 'Daily marks',
  },
  journal: {
    kind: 'journal',
    type: 'csv',
    label: 'Journal',
    hint: 'Double entry for a general ledger, from the struck NAVs that stand.',
    title: 'Journal',
    inSet: 'at-first',
  },
  accounts: {
    kind: 'accounts',
    type: 'pdf',
    label: 'Financial statements',
    hint: 'The statements, investments, highlights and notes that an audit asks for.',
    title: 'Financial statements',
  },
  accountsWorkbook: {
    kind: 'accounts',
    type: 'xlsx',
    label: 'Financial statements workbook',
    hint: 'The same, with live formulas.',
    title: 'Financial statements',
  },
  trialBalance: {
    kind: 'trial-balance',
    type: 'xlsx',
    label: 'Trial balance',
    hint: "Each account's balance in the ledger.",
    title: 'Trial balance',
    inSet: 'if-chosen',
  },
  backTest: {
    kind: 'back-test',
    type: 'pdf',
    label: 'Back-test',
    hint: 'What was realised, beside the marks that were carried.',
    title: 'Back-test',
  },
} satisfies Record<string, Report>;

/** A book remembers its set by these names. */
export type ReportName = keyof typeof OFFERED;

export const REPORTS: Record<ReportName, Report> = OFFERED;
export const REPORT_NAMES = Object.keys(REPORTS) as ReportName[];
