import { type Day, daysBetween } from '../basics/day';
import { type Big, big, isZero, ZERO } from '../basics/decimal';
import { formatDay, formatMoney } from '../basics/format';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, PocketAction } from '../facts/types';
import { assetsOn } from './assets';
import { isYearEnd, requiredDates } from './calendar';
import { warningsFor } from './checks/warnings';
import { closeClass, priceClasses } from './classes';
import { closingFigures } from './closing';
import { redeem, subscribe } from './dealing';
import { dueOn, type Predecessor } from './due';
import { chargeManagementFees, closeYear } from './fees';
import { Fund } from './fund';
import { openPocket, releasePocket } from './pockets';
import type { Check, Nav } from './types';

/** The NAV that follows `previous` directly. Its errors are among its checks, not thrown. */
export function nextNav(snapshot: Snapshot, date: Day, previous?: Predecessor): Nav {
  const before = previous?.nav;
  const due = dueOn(snapshot, date, previous);
  const fund = new Fund(snapshot, date, assetsOn(snapshot, date), before);

  fund.shareOutCapital();
  chargeManagementFees(fund, before ? daysBetween(before.date, date) : 0);
  for (const series of fund.series) series.reprice();
  const pricedClasses = priceClasses(fund, before);
  const priced = {
    netAssets: fund.money(fund.netAssets()),
    series: fund.series.map((series) => series.figures()),
    unowned: fund.money(fund.unownedCapital()),
  };

  movePockets(fund, due.pockets);
  if (isYearEnd(date, snapshot.settings)) closeYear(fund);
  const dealingCapital = fund.money(fund.capitalOf(fund.main));
  const roundingLeft = fund.money(deal(fund, due.dealing, big(before?.roundingLeft ?? '0')));
  const classes = pricedClasses.map((pricedClass) => closeClass(fund, pricedClass));

  // The rounding that dealing left goes to those who remain, so that the series add up exactly.
  fund.shareOutCapital();
  for (const series of fund.series) series.repriceAfterDealing();

  const nav: Nav = {
    date,
    previousDate: before?.date ?? null,
    currency: fund.currency,
    ...priced,
    classes,
    dealingCapital,
    roundingLeft,
    ...closingFigures(fund),
    checks: [...due.checks, ...fund.checks],
  };
  nav.checks.push(...warningsFor({ fund, nav, before }));
  return nav;
}

/** Releases come first, so that a position can go from one pocket to another on one day. */
function movePockets(fund: Fund, actions: readonly PocketAction[]): void {
  for (const release of actions.filter(({ action }) => action === 'release')) {
    releasePocket(fund, release);
  }
  for (const opening of actions.filter(({ action }) => action === 'open')) {
    openPocket(fund, opening);
  }
}

/** Redeems, then subscribes. Gives what rounding has left in the main pool if nobody holds it. */
function deal(fund: Fund, orders: readonly Dealing[], roundingBefore: Big): Big {
  const isHeld = (): boolean => fund.seriesIn(fund.main).length > 0;
  const redemptions = orders.filter((order) => order.type === 'redemption');
  for (const order of redemptions) redeem(fund, order);

  const balance = isHeld() ? ZERO : fund.capitalOf(fund.main);
  const rounding = isHeld() || fund.deals.length > 0 ? balance : roundingBefore;
  const subscriptions = orders.filter((order) => order.type === 'subscription');
  if (subscriptions.length > 0 && !isZero(balance) && !balance.eq(rounding)) {
    const amount = formatMoney(balance.toFixed(), fund.currency);
    fund.fail('no-holders', {
      place: `Subscriptions of ${formatDay(fund.date)}`,
      cause: `The main pool has a balance of ${amount} and no holders, so it would fall to them.`,
      remedy: 'Date the first subscription before the first contract, trade and cash entry.',
    });
  }
  subscribe(fund, subscriptions);
  return isHeld() ? ZERO : rounding;
}

/** The NAV on `date`, rolled through each required date since `previous` that is not struck. */
export function draftNav(snapshot: Snapshot, date: Day, previous?: Predecessor): Nav {
  const skipped = requiredDates(snapshot, previous?.nav.date, date).filter((day) => day < date);
  const errors: Check[] = [];
  let last = previous;
  for (const day of skipped) {
    last = { nav: nextNav(snapshot, day, last), seen: snapshot };
    errors.push(...errorsOf(last.nav));
  }
  const nav = nextNav(snapshot, date, last);
  if (skipped.length === 0) return nav;

  const others = skipped.length > 1 ? `, as must ${skipped.length - 1} more before this date` : '';
  const outOfOrder: Check = {
    severity: 'error',
    code: 'out-of-order',
    place: formatDay(date),
    cause: `${skipped[0]} is a dealing date, pocket date or year end, and must be struck first${others}.`,
    remedy: 'Strike the dates that are due, in order.',
  };
  return { ...nav, checks: [outOfOrder, ...errors, ...nav.checks] };
}

export function errorsOf(nav: Nav): Check[] {
  return nav.checks.filter(({ severity }) => severity === 'error');
}
