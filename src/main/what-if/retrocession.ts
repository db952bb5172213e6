import type { Day } from '@domain/basics/day';
import { refuseAny } from '@domain/basics/refusal';
import { checkFact } from '@domain/checks';
import { FLAT } from '@domain/facts/perils';
import type { Contract } from '@domain/facts/types';
import { furtherRecovery } from '@domain/holdings/stake';
import { grossOf } from '@domain/portfolio/held-retrocession';
import { meanOf } from '@domain/portfolio/tail';
import { seasonalityOf } from '@domain/risk/tables/summary';
import type { OfferedDeal } from '@domain/what-if/offer';
import {
  claimsInTail,
  type MonthsOf,
  retrocessionOffer,
  withRisk,
} from '@domain/what-if/retrocession';
import type { Book } from '../book/book';
import type { RowText } from '../import/cells/write-cell';
import { readForm } from '../import/form-row';
import type { Context } from '../session/context';
import { bookRisk, outlookOf, USUAL_RISK } from './risk';

export function monthsIn(book: Book): MonthsOf {
  return (table) => seasonalityOf(book.tables.columns(table))?.loss;
}

/** It would be booked for the usual 12 months, and marked on the book's usual risk. */
export async function retrocessionOf(
  context: Context,
  date: Day,
  terms: RowText,
): Promise<OfferedDeal> {
  const snapshot = context.session.book.snapshot();
  const outlook = outlookOf(context, { date });
  const { first: inception, last: expiry = inception } = outlook;
  const implied = { type: 'own-claims', side: 'bought', currency: snapshot.settings.currency };
  // The terms are checked before any trial is run, so its risk is not known yet.
  const cells = { ...terms, ...implied, inception, expiry, expected_loss: '1%', perils: FLAT };
  const typed = readForm('contracts', cells, snapshot) as Contract;
  refuseAny(checkFact('contracts', typed, snapshot));
  const [attachment, limit, premium] = [typed.attachment, typed.limit, typed.premium].map(Number);

  const { measured, basis } = await bookRisk(context, { date, ...USUAL_RISK }, outlook);
  const { claims, covers, chance } = measured.trials;
  const recoveries = grossOf(claims, covers).map((amount) =>
    furtherRecovery({ attachment, limit, share: 1 }, amount),
  );
  const tail = claimsInTail(measured, basis.held);
  const cover = withRisk(
    snapshot,
    typed,
    meanOf(recoveries, chance) / limit,
    tail,
    monthsIn(context.session.book),
  );
  return {
    trade: { retrocession: { attachment, limit, premium } },
    offer: retrocessionOffer(cover),
  };
}
