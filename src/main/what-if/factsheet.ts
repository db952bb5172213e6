import type { ReportDocument } from '../reports/document';
import { factsheet } from '../reports/factsheet/factsheet';
import type { Valuation } from '../reports/valuation';
import type { Context } from '../session/context';
import { cleanPath } from './clean-path';
import { bookRisk, outlookOf, USUAL_RISK } from './risk';

export async function factsheetOf(valuation: Valuation, context: Context): Promise<ReportDocument> {
  const { date } = valuation.nav;
  const outlook = outlookOf(context, { date });
  const { report } = await bookRisk(context, { date, ...USUAL_RISK }, outlook);
  return factsheet(valuation, report, await cleanPath(context, outlook));
}
