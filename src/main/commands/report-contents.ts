// What each kind of report holds.
import { attributionOver } from '@domain/accounts/attribution/attribution';
import { backTestOver } from '@domain/accounts/back-test';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import type { Day } from '@domain/basics/day';
import type { FileType, ReportKind } from '@domain/basics/reports';
import { financialStatements } from '../reports/accounts/accounts';
import { attributionReport } from '../reports/attribution';
import { backTestReport } from '../reports/back-test';
import type { ReportDocument } from '../reports/document';
import { contractNotesOf } from '../reports/investors/contract-note';
import type { Letter } from '../reports/investors/letter';
import { statementsOf } from '../reports/investors/statement';
import { journalOf } from '../reports/journal';
import { dailyMarksLedger } from '../reports/ledger';
import { valuationPack } from '../reports/pack/pack';
import { scheduleOfPositions } from '../reports/pack/positions';
import { trialBalanceReport } from '../reports/trial-balance';
import type { Valuation } from '../reports/valuation';
import type { Context } from '../session/context';
import { dayBefore, figuresOver, periodTo } from '../valuation/periods';
import { factsheetOf } from '../what-if/factsheet';
import { markCommands } from './marks';

export interface ReportSubject {
  date: Day;
  from?: Day;
  type: FileType;
  commentary?: string;
  /** Not every report needs the NAV, which can take long to work out. */
  valuation(): Promise<Valuation>;
}

/** One document, or a letter for each investor. */
export async function contentsOf(
  context: Context,
  kind: ReportKind,
  subject: ReportSubject,
): Promise<ReportDocument | Letter[]> {
  const { date, from, type, valuation } = subject;
  const { settings } = context.session.book.snapshot();
  switch (kind) {
    case 'pack':
      return (type === 'csv' ? scheduleOfPositions : valuationPack)(await valuation(), context);
    case 'factsheet':
      return factsheetOf(await valuation(), context, subject);
    case 'attribution':
      return attributionReport(
        await figuresOver(context, subject, attributionOver),
        settings,
        type,
      );
    case 'statements':
      return statementsOf(await valuation());
    case 'contract-notes':
      return contractNotesOf(await valuation());
    case 'daily-marks': {
      const marks = await markCommands['marks.daily'](context, { from: from ?? date, to: date });
      return dailyMarksLedger(marks, settings);
    }
    case 'journal':
      return journalOf(context, from, date);
    case 'accounts':
      return financialStatements(
        await valuation(),
        await periodTo(context, dayBefore(context, subject), date),
      );
    case 'trial-balance':
      return trialBalanceReport(await figuresOver(context, subject, trialBalanceOf), settings);
    case 'back-test':
      return backTestReport(await figuresOver(context, subject, backTestOver), settings);
  }
}
