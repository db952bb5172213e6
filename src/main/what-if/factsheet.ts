import type { ReportDocument } from '../reports/document';
import { factsheet } from '../reports/factsheet/factsheet';
import type { Valuation } from '../reports/valuation';
import type { Context } from '../session/context';
import { cleanPath } from './clean-path';
import { runRisk } from './risk';

/** Unlike other reports it looks ahead, with each position renewed, as other funds' factsheets do. */
export async function factsheetOf(valuation: Valuation, context: Context): Promise<ReportDocument> {
  const ahead = { date: valuation.nav.date, horizon: '12m', renew: true } as const;
  const risk = await runRisk(context, { ...ahead, dependence: 'together', seed: 1 });
  return factsheet(valuation, risk, await cleanPath(context, ahead));
}
