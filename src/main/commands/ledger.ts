// Views of the ledger. Nothing here writes to the book.
import { z } from 'zod';
import { attributionOver } from '@domain/accounts/attribution/attribution';
import { backTestOver } from '@domain/accounts/back-test';
import { trialBalanceOf, trialBalanceTable } from '@domain/accounts/trial-balance';
import { backTestReport } from '../reports/back-test';
import { cashView } from '../valuation/cash';
import { dayBefore, figuresOver } from '../valuation/periods';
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

  'ledger.attribution': command(span, (context, input) =>
    figuresOver(context, input, attributionOver),
  ),

  'ledger.backTest': command(span, async (context, input) => {
    const test = await figuresOver(context, input, backTestOver);
    const { sections } = backTestReport(test, context.session.book.snapshot().settings);
    return { ...test, sections };
  }),

  'ledger.trialBalance': command(span, async (context, input) => {
    const balance = await figuresOver(context, input, trialBalanceOf);
    return { ...balance, table: trialBalanceTable(balance) };
  }),
};
