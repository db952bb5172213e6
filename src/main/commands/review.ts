// What a person reads before signing a NAV or a restatement. Nothing here writes to the book.
import { z } from 'zod';
import { headlinePrices, returnSince } from '@domain/accounts/returns';
import { priceMovesSince } from '@domain/capital/classes';
import { listedMark } from '@domain/holdings/position-on-day';
import { moversIn } from '@domain/overview/movers';
import { reconcile } from '@domain/nav/reconciliation';
import { summaryOf } from '@domain/nav/summary';
import { bankCurrencies } from '@domain/nav/bank-balances';
import { headlineIn } from '../book/strike-log';
import { restatementReport } from '../reports/restatement';
import { saveDocument } from '../reports/save';
import { cashMovementsOver } from '../valuation/cash';
import { periodTo } from '../valuation/periods';
import { currentDrafts, navOn } from '../valuation/navs';
import { reasonsFor } from '../valuation/reasons';
import { madeRestatement, planRestatement } from '../valuation/restating';
import { withTailNotice } from '../what-if/limits';
import { command, day, filePath } from './command';
import { navVersion } from './nav';

export const reviewCommands = {
  /** A NAV, with each price's move since the struck NAV before it and its cash beside the bank's. */
  'nav.review': command(
    z.strictObject({ date: day, version: navVersion }),
    async (context, { date, version }) => {
      const { book } = context.session;
      const { revision } = book;
      const view = await navOn(context, date, version);
      const row = book.strikes.on(date, version);
      const before = row ? book.strikes.byId(row.previous) : book.strikes.before(date);
      const snapshot = row ? book.snapshotAt(row.lastFact) : book.snapshot();
      const hasBank = bankCurrencies(snapshot).length > 0;
      const period =
        hasBank && (await periodTo(context, view.nav.previousDate ?? '', date, version));
      const opening = before && headlineIn(before);
      const drafts = row ? [view.nav] : (await currentDrafts(context, date)).period.navs;
      const since = opening ? [opening, ...drafts] : drafts;
      return {
        ...view,
        nav: summaryOf(row ? view.nav : await withTailNotice(context, view.nav)),
        positionCount: view.nav.positions.length,
        /** To strike with, so that only what was reviewed can be struck. */
        revision,
        /** Of a draft, those that are carried to it. */
        reasons: view.strike ? (view.strike.reasons ?? []) : reasonsFor(book, [view.nav])[0],
        movers: moversIn(view),
        priceMoves: priceMovesSince(opening, view.nav).map((move) => ({
          ...move,
          withPockets: returnSince(headlinePrices(since, move.id, snapshot), opening?.date ?? ''),
        })),
        bank: period ? reconcile(snapshot, view.nav, cashMovementsOver(period)) : [],
      };
    },
  ),

  'nav.positions': command(
    z.strictObject({ date: day, version: navVersion }),
    async (context, { date, version }) => {
      const { nav } = await navOn(context, date, version);
      return nav.positions.map((mark) => {
        const { id, name, pool, currency, baseValue } = mark;
        return { id, name, pool, currency, baseValue, ...listedMark(mark) };
      });
    },
  ),

  /** The restatement that struck this version of a NAV. */
  'nav.restatement': command(
    z.strictObject({ date: day, version: navVersion.unwrap() }),
    (context, { date, version }) => madeRestatement(context, date, version),
  ),

  /** The restatement that struck `version`, or without one, a preview of restating from `date`. */
  'reports.restatement': command(
    z.strictObject({ date: day, version: navVersion, file: filePath }),
    async (context, { date, version, file }) => {
      const path = file.permitted(context);
      const restatement = version
        ? await madeRestatement(context, date, version)
        : (await planRestatement(context, date)).restatement;
      const { settings } = context.session.book.snapshot();
      return saveDocument(context, restatementReport(restatement, settings), path);
    },
  ),
};
