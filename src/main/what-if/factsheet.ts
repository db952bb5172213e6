import { attributionOver } from '@domain/accounts/attribution/attribution';
import { addDays, type Day } from '@domain/basics/day';
import type { ReportDocument } from '../reports/document';
import type { Attributions } from '../reports/factsheet/attribution';
import { commentaryOn } from '../reports/factsheet/commentary';
import { factsheet } from '../reports/factsheet/factsheet';
import type { Valuation } from '../reports/valuation';
import type { Context } from '../session/context';
import { periodTo } from '../valuation/periods';
import { cleanPath } from './clean-path';
import { bookRisk, outlookOf, USUAL_RISK } from './risk';

export interface FactsheetOptions {
  /** The first day of the period whose return it explains, if that is not the month. */
  from?: Day;
  /** In place of the one that the book keeps. */
  commentary?: string;
}

async function attributionsOf(
  context: Context,
  { nav: { date }, year }: Valuation,
  from?: Day,
): Promise<Attributions> {
  const first = from ?? `${date.slice(0, 7)}-01`;
  const period = await periodTo(context, addDays(first, -1), date);
  return {
    period: attributionOver(period),
    label: from ? 'Period' : 'Month',
    year: attributionOver(year),
  };
}

export async function factsheetOf(
  valuation: Valuation,
  context: Context,
  options: FactsheetOptions,
): Promise<ReportDocument> {
  const { date } = valuation.nav;
  const outlook = outlookOf(context, { date });
  const { report: risk } = await bookRisk(context, { date, ...USUAL_RISK }, outlook);
  return factsheet(valuation, {
    risk,
    path: await cleanPath(context, outlook),
    attributions: await attributionsOf(context, valuation, options.from),
    commentary: options.commentary ?? commentaryOn(context.session.book, date),
  });
}
