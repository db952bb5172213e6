// The steps of a strike, in order.
import { unlessEmpty } from '../basics/collections';
import { big, sumOf } from '../basics/decimal';
import type { Day } from '../basics/day';
import { formatDay } from '../basics/format';
import { closeClass, priceClasses } from '../capital/classes';
import { distribute } from '../capital/distributions';
import { postCreditsOfNewRules, postFeeCredits } from '../capital/fee-credits';
import * as fees from '../capital/fees';
import { Fund } from '../capital/fund';
import { hedgeOf } from '../capital/hedges';
import { refundFees } from '../capital/refunds';
import { settleOrders } from '../capital/settlement';
import { shareOutRemainder, shareOutValue } from '../capital/sharing';
import { linkToRegister, takeOn } from '../capital/take-on';
import { classIds, lastDaysOfTerms } from '../capital/terms';
import { isYearEnd } from '../facts/fund-year';
import { openingDateOf } from '../facts/opening-date';
import type { Rules } from '../facts/rules';
import type { Snapshot } from '../facts/snapshot';
import { type Books, booksOn, type Carried } from '../ledger/books';
import { retranslate } from '../ledger/retranslation';
import type { CheckInput } from './checks/review';
import { changedHandover, refuseOutsideTakeOn } from './checks/take-on';
import { review } from './checks/warnings';
import { closingFigures } from './closing';
import { deal } from './dealing-day';
import { dueOn, isDealingDay } from './due';
import { withLeadHolders } from './lead-holder';
import { movePockets } from './pocket-day';
import type { Check, ClosingState, FeeCredit, Nav, Predecessor, SeriesNav } from './types';
import { booksFromInception } from './version-1/sums';

/** What it saw is valued under `rules`, so that a change of rules is never taken for one of facts. */
function carriedBy(nav: ClosingState, seen: Snapshot, rules: Rules): Carried {
  const pocketed = nav.pools.flatMap(({ name, opening }) =>
    opening ? opening.positions.map(({ id }) => [id, { name, opened: opening.date }] as const) : [],
  );
  const feesPaid = big(nav.totals.feesPaid);
  return { ...nav, seen: seen.under(rules), feesPaid, pockets: new Map(pocketed) };
}

function openBooks(snapshot: Snapshot, date: Day, previous: Predecessor | undefined): Books {
  if (!snapshot.rules.carriesLedger) return booksFromInception(snapshot, date, previous?.nav);
  const carried = previous && carriedBy(previous.nav, previous.seen, snapshot.rules);
  return booksOn(snapshot, date, carried);
}

/** The NAV that follows `previous` directly. Its errors are among its checks, not thrown. */
export function nextNav(snapshot: Snapshot, date: Day, previous?: Predecessor): Nav {
  const worked = workOutNav(snapshot, date, previous);
  const { nav } = worked;
  const { checks, notices } = review(worked);
  return { ...nav, checks: [...nav.checks, ...checks], notices: [...nav.notices, ...notices] };
}

/** Its figures, before they are reviewed. */
export function workOutNav(snapshot: Snapshot, date: Day, previous?: Predecessor): CheckInput {
  refuseOutsideTakeOn(snapshot, date, previous);
  const before = previous?.nav;
  const due = dueOn(snapshot, date, previous);
  const fund = new Fund(snapshot, date, openBooks(snapshot, date, previous), before);
  fund.unsettled = due.unsettled;
  if (before) postCreditsOfNewRules(fund, before.rules);
  settle(fund);
  const taken = date === openingDateOf(snapshot) ? takeOn(fund) : undefined;

  fees.waiveFeesBeyondAssets(fund);
  shareOutValue(fund);
  fees.chargeManagementFees(fund);
  for (const distribution of due.distributions) distribute(fund, distribution);
  for (const series of fund.series) series.reprice();
  const credits = accrueFees(fund);
  const pricedClasses = priceClasses(fund, due.distributions).map((each) =>
    taken ? linkToRegister(each, taken, snapshot.rules) : each,
  );
  const priced = {
    netAssets: fund.money(fund.netAssets(credits)),
    series: seriesFigures(fund),
    credits: unlessEmpty(credits),
    unowned: fund.money(sumOf(fund.pools, (pool) => pool.unowned)),
  };

  const isDealing = isDealingDay(due, date);
  movePockets(fund, due.pockets, isDealing);
  const pocketsMoved = seriesFigures(fund);
  const endingYear = taken ? new Set<string>() : classesEndingTheirYear(fund);
  fees.closeYear(fund, endingYear);
  const dealingCapital = fund.money(fund.capitalOf(fund.main));
  const roundingLeft = fund.money(deal(fund, due, big(before?.roundingLeft ?? '0')));
  const dealt = seriesFigures(fund);
  refundFees(fund, endingYear);
  const steps = { pocketsMoved, dealt, refunded: seriesFigures(fund) };
  const classes = pricedClasses.map((pricedClass) => closeClass(fund, pricedClass));

  settleAfterDealing(fund);
  shareOutRemainder(fund);
  for (const series of fund.series) {
    if (fund.swing) series.reprice();
    else series.repriceAfterDealing();
  }
  const netted = accrueFees(fund);

  const record: Nav = {
    date,
    rules: snapshot.rules.version,
    previousDate: before?.date ?? null,
    currency: fund.currency,
    ...priced,
    classes: classes.map((closed) => ({ ...closed, hedge: hedgeOf(fund, closed.id) })),
    dealingCapital,
    roundingLeft,
    ...(taken && { takeOn: taken }),
    ...closingFigures(fund, netted),
    checks: [...changedHandover(snapshot, previous), ...due.checks, ...fund.checks],
    notices: fund.notices,
  };
  const nav = before && snapshot.rules.netsFees ? withLeadHolders(before, record, steps) : record;
  return { fund, nav, before, isDealing };
}

function seriesFigures(fund: Fund): SeriesNav[] {
  return fund.series.map((series) => series.figures());
}

/** Each series' performance fee, and the credits that put it right for each investor. */
function accrueFees(fund: Fund): FeeCredit[] {
  fees.accruePerformanceFees(fund);
  const credits = fund.netting.credits();
  postFeeCredits(fund, credits);
  return credits;
}

/** The last of what the valuation needs: cash that has moved, then every balance at the day's rates. */
function settle(fund: Fund): void {
  settleOrders(fund);
  if (fund.snapshot.rules.carriesLedger) retranslate(fund.ledger, fund.snapshot, fund.date);
}

/** Today's distributions and late orders may be paid already, and foreign amounts round anew. */
function settleAfterDealing(fund: Fund): void {
  const before = fund.pools.map((pool) => fund.worthOf(pool));
  settle(fund);
  for (const [index, pool] of fund.pools.entries()) {
    pool.unowned = pool.unowned.plus(fund.worthOf(pool).minus(before[index]));
  }
}

function classesEndingTheirYear({ snapshot, date }: Fund): Set<string> {
  if (isYearEnd(snapshot, date)) return new Set(classIds(snapshot));
  const ending = lastDaysOfTerms(snapshot).filter((last) => last.date === date);
  return new Set(ending.map((last) => last.class));
}

/** A draft that had to pass through `earlier` ones, which must be struck before it can be. */
export function afterDrafts(earlier: readonly Nav[], nav: Nav): Nav {
  const skipped = earlier.map(({ date }) => date);
  if (skipped.length === 0) return nav;
  const others = skipped.length > 1 ? `, as must ${skipped.length - 1} more before this date` : '';
  const what = earlier[0].takeOn ? 'the opening date' : 'a dealing date, pocket date or year end';
  const outOfOrder: Check = {
    severity: 'error',
    code: 'out-of-order',
    place: formatDay(nav.date),
    cause: `${skipped[0]} is ${what}, and must be struck first${others}.`,
    remedy: 'Strike the dates that are due, in order.',
  };
  const checks = [outOfOrder, ...earlier.flatMap(errorsOf), ...nav.checks];
  return { ...nav, checks };
}

export function errorsOf(nav: Nav): Check[] {
  return nav.checks.filter(({ severity }) => severity === 'error');
}
