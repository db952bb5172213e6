// The reports that the window offers, and how each is saved.
import type { Day } from '@domain/basics/day';
import { formatCount } from '@domain/basics/format';
import {
  announceSaved,
  call,
  chooseFolder,
  saveAs,
  supersededRemark,
  useBook,
  useToasts,
} from '@renderer/shell';

export interface ReportRequest {
  date: Day;
  version?: number;
  /** Everyone, if absent. */
  investor?: string;
  from?: Day;
}

export interface Report {
  label: string;
  format: string;
  hint: string;
  /** What the user may choose beside the date. */
  asks?: 'holder' | 'dealer' | 'first day' | 'optional first day' | 'yearly first day';
  save(request: ReportRequest): Promise<unknown>;
}

function fileName(title: string, { date, version = 1, from }: ReportRequest): string {
  const dates = from ? `${from} to ${date}` : date;
  return `${useBook().name} ${title} ${dates}${version > 1 ? ` version ${version}` : ''}`;
}

function packSaver(title: string, type: 'pdf' | 'xlsx' | 'csv'): Report['save'] {
  return ({ date, version }) =>
    saveAs({ name: fileName(title, { date, version }), type }, 'reports.pack', (file) => ({
      date,
      version,
      file,
    }));
}

function periodSaver(
  title: string,
  type: 'pdf' | 'xlsx',
  command: 'reports.accounts' | 'reports.trialBalance',
): Report['save'] {
  return ({ date, from }) =>
    saveAs({ name: fileName(title, { date, from }), type }, command, (file) => ({
      from,
      date,
      file,
    }));
}

/** One investor's letter goes in a file, and everyone's in a folder. */
function letterSaver(
  noun: string,
  command: 'reports.statements' | 'reports.contractNotes',
): Report['save'] {
  return async ({ date, version, investor }) => {
    if (investor !== undefined) {
      const name = `${fileName(noun, { date, version })} ${investor}`;
      return saveAs({ name, type: 'pdf' }, command, (file) => ({ date, version, investor, file }));
    }
    const folder = await chooseFolder(`Choose a folder for the ${noun}s`);
    if (!folder) return;
    const saved = await useToasts().during(`Saving ${noun}s`, (options) =>
      call(command, { date, version, folder }, options),
    );
    if (!saved) return;
    const count = formatCount(saved.result.files.length, noun);
    announceSaved(folder, `Saved ${count}${supersededRemark(saved.result)}`);
  };
}

export const REPORTS = {
  pack: {
    label: 'Valuation pack',
    format: 'PDF',
    hint: 'The NAV, its bridge, every position, the method and the sign-off.',
    save: packSaver('valuation pack', 'pdf'),
  },
  workbook: {
    label: 'Valuation workbook',
    format: 'Excel',
    hint: 'The same, with live formulas for an auditor to follow.',
    save: packSaver('valuation pack', 'xlsx'),
  },
  schedule: {
    label: 'Schedule of positions',
    format: 'CSV',
    hint: 'One row for each position.',
    save: packSaver('positions', 'csv'),
  },
  factsheet: {
    label: 'Factsheet',
    format: 'PDF',
    hint: 'Returns, risk and the largest holdings, on two pages that name no investor.',
    save: ({ date }) =>
      saveAs(
        { name: fileName('factsheet', { date }), type: 'pdf' },
        'reports.factsheet',
        (file) => ({ date, file }),
      ),
  },
  statements: {
    label: 'Investor statements',
    format: 'PDF',
    hint: "Holdings, and the month's and the year's account.",
    asks: 'holder',
    save: letterSaver('statement', 'reports.statements'),
  },
  contractNotes: {
    label: 'Contract notes',
    format: 'PDF',
    hint: "Confirm this date's dealing, with each payment date.",
    asks: 'dealer',
    save: letterSaver('contract note', 'reports.contractNotes'),
  },
  dailyMarks: {
    label: 'Daily marks',
    format: 'CSV',
    hint: "Every position's value on each day, as the book stands now.",
    asks: 'first day',
    save: ({ date, from = date }) =>
      saveAs(
        { name: fileName('daily marks', { date, from }), type: 'csv' },
        'reports.dailyMarks',
        (file) => ({ from, to: date, file }),
      ),
  },
  journal: {
    label: 'Journal',
    format: 'CSV',
    hint: 'Double entry for a general ledger, from the struck NAVs that stand.',
    asks: 'optional first day',
    save: ({ date, from }) =>
      saveAs(
        { name: fileName('journal', { date, from }), type: 'csv' },
        'reports.journal',
        (file) => ({ from, to: date, file }),
      ),
  },
  accounts: {
    label: 'Financial statements',
    format: 'PDF',
    hint: 'The statements, investments, highlights and notes that an audit asks for.',
    asks: 'yearly first day',
    save: periodSaver('financial statements', 'pdf', 'reports.accounts'),
  },
  accountsWorkbook: {
    label: 'Financial statements workbook',
    format: 'Excel',
    hint: 'The same, with live formulas.',
    asks: 'yearly first day',
    save: periodSaver('financial statements', 'xlsx', 'reports.accounts'),
  },
  trialBalance: {
    label: 'Trial balance',
    format: 'Excel',
    hint: "Each account's balance in the ledger.",
    asks: 'yearly first day',
    save: periodSaver('trial balance', 'xlsx', 'reports.trialBalance'),
  },
} satisfies Record<string, Report>;
