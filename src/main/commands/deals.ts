// Candidates, one at a time. Plans of them are in `plans.ts`.
import { z } from 'zod';
import { bookDeals } from '../what-if/booking';
import { dealOf } from '../what-if/candidates';
import { renewalOffers } from '../what-if/renewal-offers';
import { outlookOf } from '../what-if/risk';
import {
  removeCandidates,
  saveCandidate,
  savedCandidate,
  savedCandidates,
} from '../what-if/saved-candidates';
import { command, day, filledText, noInput } from './command';
import { candidate } from './what-if';

export const namedCandidate = z.strictObject({ name: filledText, ...candidate });

export const share = z.string().regex(/^(0(\.\d+)?|1(\.0+)?)$/, 'A share is from 0% to 100%');

export const dealCommands = {
  /** Refuses a candidate whose terms could not be priced. */
  'deals.check': command(
    namedCandidate.extend({ date: day }),
    async (context, { date, ...deal }) => {
      await dealOf(context, outlookOf(context, { date }), deal);
      return deal;
    },
  ),

  'deals.book': command(
    z.strictObject({
      date: day,
      lines: z
        .array(namedCandidate.extend({ share: share.optional() }))
        .min(1, 'There is no line to book'),
      lapsing: z.array(filledText).default([]),
    }),
    bookDeals,
  ),

  'deals.renewals': command(z.strictObject({ date: day }), ({ session }, { date }) =>
    renewalOffers(session.book.snapshot(), date),
  ),

  'deals.list': command(noInput, ({ session }) => savedCandidates(session.book)),

  'deals.open': command(z.strictObject({ name: filledText }), ({ session }, { name }) =>
    savedCandidate(session.book, name),
  ),

  'deals.save': command(
    namedCandidate.extend({ replace: z.boolean().default(false) }),
    ({ session }, { replace, ...deal }) => {
      saveCandidate(session, deal, replace);
      return deal;
    },
  ),

  'deals.remove': command(
    z.strictObject({ names: z.array(filledText) }),
    ({ session }, { names }) => removeCandidates(session, names),
  ),
};
