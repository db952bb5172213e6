// The fund at a glance. Nothing here writes to the book.
import { z } from 'zod';
import { exposureByPeril } from '@domain/accounts/exposure';
import {
  headlinePrices,
  isPricedAt,
  linkedPrices,
  returnsDiffer,
  returnSince,
} from '@domain/accounts/returns';
import { type Day, laterOf } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { type Message, Refusal } from '@domain/basics/refusal';
import { latest } from '@domain/basics/collections';
import { classIds } from '@domain/capital/terms';
import { yearEndBefore } from '@domain/facts/fund-year';
import type { Snapshot } from '@domain/facts/snapshot';
import { openingDateOf } from '@domain/facts/opening-date';
import { markPositions, positionsOf } from '@domain/holdings/marks';
import { firstDealingDate, valuationDates } from '@domain/nav/calendar';
import { unaccepted } from '@domain/nav/reasons';
import { headlineOf } from '@domain/nav/summary';
import type { Bridge, BridgeLine, Check, Headline, Nav, NavView } from '@domain/nav/types';
import { concernsOf } from '@domain/overview/attention';
import { type Mover, moversIn } from '@domain/overview/movers';
import type { Book } from '../book/book';
import { backDatedChanges } from '../valuation/back-dated';
import { headlinesOf } from '../valuation/headlines';
import { navOn } from '../valuation/navs';
import { dueDay } from '../valuation/pending';
import { reasonsFor } from '../valuation/reasons';
import type { Context } from '../session/context';
import { measuredLimits } from '../what-if/limits';
import { command, day, noInput } from './command';
import { plannedOpening } from './take-on/progress';

const MOST_MOVERS = 8;

interface OverviewNav extends Headline {
  status: NavView['status'];
  bridge: Omit<Bridge, 'lines'> & { lines: Omit<BridgeLine, 'parts'>[] };
  movers: Mover[];
  exposure: { peril: string; value: Decimal; cover: Decimal; expectedLoss: Decimal }[];
}

async function navOrErrors(
  context: Context,
  date: Day,
): Promise<{ view?: NavView; errors: Message[] }> {
  try {
    return { view: await navOn(context, date), errors: [] };
  } catch (error) {
    if (error instanceof Refusal) return { errors: error.errors };
    throw error;
  }
}

/** Those that no reason is carried to. */
function openChecks(book: Book, draft: Nav): Check[] {
  const [carried] = reasonsFor(book, [draft]);
  return unaccepted(draft.checks, carried);
}

function overviewOf(view: NavView, snapshot: Snapshot): OverviewNav {
  const { status, nav, bridge } = view;
  return {
    ...headlineOf(nav),
    status,
    bridge: { ...bridge, lines: bridge.lines.map(({ parts, ...line }) => line) },
    movers: moversIn(view).slice(0, MOST_MOVERS),
    exposure: exposureByPeril(nav, snapshot).map(({ peril, value, cover, expectedLoss }) => ({
      peril,
      value: value.toFixed(),
      cover: cover.toFixed(),
      expectedLoss: expectedLoss.toFixed(),
    })),
  };
}

export const overviewCommands = {
  /** What has been struck, and what a new book has so far. It values nothing, so it is quick. */
  'overview.struck': command(noInput, async (context) => {
    const { book } = context.session;
    const snapshot = book.snapshot();
    const headlines = await headlinesOf(context, book.strikes.current());
    const last = headlines.at(-1);
    const yearBefore = last ? yearEndBefore(snapshot, last.date) : '';
    return {
      history: headlines.map(({ date, netAssetsAfterDealing }) => ({
        date,
        netAssets: netAssetsAfterDealing,
      })),
      classes: (last?.classes ?? []).map(({ id, price, currency }) => {
        const prices = headlinePrices(headlines, id, snapshot);
        // A fund that was taken on without its year-end price has a return from another day.
        const from = (latest(prices, yearBefore) ?? prices.at(0))?.date ?? null;
        const since = openingDateOf(snapshot) && !isPricedAt(prices, yearBefore) ? from : null;
        const yearToDate = returnSince(prices, yearBefore);
        const inMainPool = returnSince(linkedPrices(headlines, id, snapshot), yearBefore);
        const mainPool = returnsDiffer(yearToDate, inMainPool) ? inMainPool : null;
        const hasPockets = headlines.some(({ classes }) =>
          classes.some((each) => each.id === id && each.growth),
        );
        return { id, price, currency, prices, since, yearToDate, mainPool, hasPockets };
      }),
      openingDate: plannedOpening(book) ?? null,
      counts: {
        classes: classIds(snapshot).length,
        orders: snapshot.all('dealing').length,
        positions: positionsOf(snapshot).length,
        limits: snapshot.all('limits').length,
      },
    };
  }),

  /** The NAV that is due, or else today's or a later one that is struck, and what needs attention. */
  'overview.today': command(noInput, async (context) => {
    const { book } = context.session;
    const snapshot = book.snapshot();
    const today = context.session.today();
    const lastStruck = book.strikes.last()?.date;
    const date = dueDay(book, today) ?? laterOf(today, lastStruck ?? today);
    const backDated = backDatedChanges(book, 'recent').map(({ from }) => from);

    const { view, errors } = await navOrErrors(context, date);
    const draft = view?.status === 'draft' ? view.nav : undefined;
    const concerns = concernsOf({
      snapshot,
      date,
      errors,
      // Until somebody subscribes, the checks would only say that the fund has no cash.
      checks: draft && firstDealingDate(snapshot) ? openChecks(book, draft) : [],
      marks: draft?.positions ?? markPositions(snapshot, date).marks,
      due: valuationDates(snapshot, lastStruck, today).map((due) => due.date),
      backDated,
      balances: view?.nav.balances ?? [],
    });
    const cashAgreed = view?.nav.notices.find(({ code }) => code === 'cash-agreed')?.cause;
    return { date, concerns, cashAgreed, nav: view ? overviewOf(view, snapshot) : null };
  }),

  /** Apart from the rest, since a limit on the tail takes a simulation. */
  'overview.limits': command(z.strictObject({ date: day }), async (context, { date }) =>
    measuredLimits(context, (await navOn(context, date)).nav),
  ),
};
