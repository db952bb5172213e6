// The deal sheet. Only booking writes a fact.
import { z } from 'zod';
import { dealSheetDocument } from '../reports/deal-sheet';
import { saveDocument } from '../reports/save';
import { checkTarget } from '../reports/target';
import { bookDeal } from '../what-if/booking';
import { dealOf } from '../what-if/candidates';
import { dealSheet } from '../what-if/deal-sheet';
import { renewalOffers } from '../what-if/renewal-offers';
import { outlookOf } from '../what-if/risk';
import { SAVED_CANDIDATES } from '../what-if/saved';
import { command, day, filePath, noInput } from './command';
import { candidate, riskOptions, savedName } from './what-if';

const MOST_DEALS = 8;

const named = z.strictObject({ name: savedName, ...candidate });

const sheet = {
  ...riskOptions,
  candidates: z
    .array(named)
    .min(1, 'There is no candidate to price')
    .max(MOST_DEALS, `At most ${MOST_DEALS} deals can be set side by side`)
    .refine(
      (all) => new Set(all.map(({ name }) => name.toLowerCase())).size === all.length,
      'Each deal needs a name of its own',
    ),
};

export const dealCommands = {
  'deals.sheet': command(z.strictObject(sheet), dealSheet),

  /** Refuses a candidate whose terms could not be priced. */
  'deals.check': command(named.extend({ date: day }), async (context, { date, ...deal }) => {
    await dealOf(context, outlookOf(context, { date }), deal);
    return deal;
  }),

  'deals.export': command(z.strictObject({ ...sheet, file: filePath }), async (context, input) => {
    const path = input.file.permitted(context);
    checkTarget(path);
    const { settings } = context.session.book.snapshot();
    return saveDocument(
      context,
      dealSheetDocument(await dealSheet(context, input), settings),
      path,
    );
  }),

  'deals.book': command(named.extend({ date: day }), (context, { date, ...deal }) =>
    bookDeal(context, date, deal),
  ),

  'deals.renewals': command(z.strictObject({ date: day }), ({ session }, { date }) =>
    renewalOffers(session.book.snapshot(), date),
  ),

  'deals.list': command(noInput, ({ session }) => SAVED_CANDIDATES.list(session.book)),

  'deals.open': command(z.strictObject({ name: savedName }), ({ session }, { name }) =>
    SAVED_CANDIDATES.named(session.book, name),
  ),

  'deals.save': command(
    named.extend({ replace: z.boolean().default(false) }),
    ({ session }, { replace, ...deal }) => {
      SAVED_CANDIDATES.save(session.book, deal, replace);
      return deal;
    },
  ),

  'deals.remove': command(z.strictObject({ name: savedName }), ({ session }, { name }) =>
    SAVED_CANDIDATES.remove(session.book, name),
  ),
};
