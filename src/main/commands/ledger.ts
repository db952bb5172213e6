// Views of the ledger. Nothing here writes to the book.
import { z } from 'zod';
import { trialBalanceTable } from '@domain/accounts/trial-balance';
import { cashView } from '../valuation/cash';
import { dayBefore, trialBalanceOver } from '../valuation/periods';
import { command, day } from './command';

/** From the start of the fund's year, unless another first day is given. */
const span = z
  .strictObject({ from: day.optional(), date: day })
  .refine(({ from = '', date }) => from <= date, {
    path: ['from'],
    error: 'This is after the last day',
  });

export const ledgerCommands = {
  'ledger.cash': command(span, (context, input) =>
    cashView(context, dayBefore(context, input), input.date),
  ),

  'ledger.trialBalance': command(span, async (context, input) => {
    const balance = await trialBalanceOver(context, input);
    return { ...balance, table: trialBalanceTable(balance) };
  }),
};
