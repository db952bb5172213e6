import { outlookFrom } from '@domain/holdings/outlook';
import type { ReportDocument } from '../reports/document';
import { factsheet } from '../reports/factsheet/factsheet';
import type { Valuation } from '../reports/valuation';
import type { Context } from '../session/context';
import { cleanPath } from './clean-path';
import { bookRisk } from './risk';

/**
 * It looks ahead on what is held on the day, renewed, as other funds' factsheets do. A deal that
 * begins later is left out, since it may be the very renewal that a copy stands for.
 */
export async function factsheetOf(valuation: Valuation, context: Context): Promise<ReportDocument> {
  const { date } = valuation.nav;
  const outlook = { ...outlookFrom(date, '12m', true), latestStart: date };
  const { report } = await bookRisk(context, { date, dependence: 'together', seed: 1 }, outlook);
  return factsheet(valuation, report, await cleanPath(context, outlook));
}
