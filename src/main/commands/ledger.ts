// Views of the ledger. Nothing here writes to the book.
import { z } from 'zod';
import { type TrialBalance, trialBalanceOf } from '@domain/accounts/trial-balance';
import { addDays, type Day } from '@domain/basics/day';
import { yearEndBefore } from '@domain/facts/fund-year';
import type { NavView } from '@domain/nav/types';
import { financialStatements } from '../reports/accounts/accounts';
import { saveDocument } from '../reports/save';
import { trialBalanceReport } from '../reports/trial-balance';
import { fileTypeOf } from '../reports/target';
import { valuationOn } from '../reports/valuation';
import type { Context } from '../session/context';
import { cashView } from '../valuation/cash';
import { periodTo } from '../valuation/periods';
import { command, day, filePath } from './command';

/** From the start of the fund's year, unless another first day is given. */
const span = z
  .strictObject({ from: day.optional(), date: day })
  .refine(({ from = '', date }) => from <= date, {
    path: ['from'],
    error: 'This is after the last day',
  });

type Span = z.output<typeof span>;

function dayBefore({ session }: Context, { from, date }: Span): Day {
  return from ? addDays(from, -1) : yearEndBefore(session.book.snapshot(), date);
}

async function trialBalance(
  context: Context,
  input: Span,
): Promise<TrialBalance & Pick<NavView, 'status'>> {
  const period = await periodTo(context, dayBefore(context, input), input.date);
  const status = context.session.book.strikes.on(input.date) ? 'struck' : 'draft';
  return { ...trialBalanceOf(period), status };
}

export const ledgerCommands = {
  'ledger.cash': command(span, (context, input) =>
    cashView(context, dayBefore(context, input), input.date),
  ),

  'ledger.trialBalance': command(span, trialBalance),

  'reports.accounts': command(span.safeExtend({ file: filePath }), async (context, input) => {
    const path = input.file.permitted(context);
    fileTypeOf(path, ['pdf', 'xlsx']);
    const valuation = await valuationOn(context, input.date);
    const period = await periodTo(context, dayBefore(context, input), input.date);
    const saved = await saveDocument(context, financialStatements(valuation, period), path);
    return { ...saved, status: valuation.status };
  }),

  'reports.trialBalance': command(span.safeExtend({ file: filePath }), async (context, input) => {
    const path = input.file.permitted(context);
    const { settings } = context.session.book.snapshot();
    return saveDocument(
      context,
      trialBalanceReport(await trialBalance(context, input), settings),
      path,
    );
  }),
};
