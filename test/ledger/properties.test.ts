import fc from 'fast-check';
import { expect, it } from 'vitest';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import { addDays } from '@domain/basics/day';
import { big, sumOf } from '@domain/basics/decimal';
import { dateOf } from '@domain/facts/identity';
import { rulesOf } from '@domain/facts/rules';
import { positionsOf } from '@domain/holdings/marks';
import { isEquity } from '@domain/ledger/accounts';
import { errorsOf, nextNav } from '@domain/nav/nav';
import { snapshotWith } from '../support/facts';
import { LAST_DAY, requiredDatesAnd, strikeAll } from '../support/random-fund';
import { randomLedgerFund } from '../support/random-ledger-fund';

const holds = (property, numRuns = 25) =>
  fc.assert(fc.property(randomLedgerFund, fc.nat(), property), { seed: 12, numRuns });

it("has entries whose equity is the register's capital, pool by pool, at every strike", () => {
  holds((facts) => {
    const equity = new Map();
    for (const nav of strikeAll(snapshotWith(facts))) {
      expect(errorsOf(nav)).toEqual([]);
      for (const { pool, postings } of nav.entries) {
        const posted = postings.filter(({ account }) => isEquity(account));
        const total = sumOf(posted, ({ baseAmount }) => baseAmount);
        equity.set(pool, (equity.get(pool) ?? big('0')).minus(total));
      }
      for (const [pool, total] of equity) {
        const series = nav.register.filter((each) => each.pool === pool);
        const credits = pool === 'main' ? (nav.netted ?? []) : [];
        expect(total.toFixed(2), `${pool} on ${nav.date}`).toBe(
          sumOf(series, ({ netAssets }) => netAssets)
            .plus(sumOf(credits, ({ amount }) => amount))
            .toFixed(2),
        );
      }
    }
  });
});

it('has a trial balance that agrees, from any NAV to the last', () => {
  holds((facts, pick) => {
    const navs = strikeAll(snapshotWith(facts));
    const first = pick % navs.length;
    const { debits, credits } = trialBalanceOf({
      opening: navs[first - 1],
      navs: navs.slice(first),
    });
    expect(debits).toBe(credits);
  });
});

it('has no negative price, holding or payment, though pockets are wiped out', () => {
  let wipedOut = 0;
  holds((facts) => {
    for (const nav of strikeAll(snapshotWith(facts))) {
      const figures = [
        ...[...nav.series, ...nav.register].map(({ price }) => price),
        ...nav.register.flatMap(({ holdings }) => holdings.map(({ shares }) => shares)),
        ...nav.deals.flatMap(({ amount, shares }) => [amount, shares]),
        ...nav.investors.flatMap(({ main, sidePockets }) => [main, sidePockets]),
      ];
      expect(figures.filter((figure) => figure.startsWith('-'))).toEqual([]);
      wipedOut += nav.series.filter(({ price }) => price === '0.0000').length;
    }
  });
  expect(wipedOut).toBeGreaterThan(0);
});

/**
 * A class's new terms make the day before them a year end, so they are news a day early. A loss
 * report counts from its event, or from `lookBack` days before its own date if that is later.
 */
function datedUpTo(facts, day, lookBack) {
  const counts = ({ eventDate, reportedDate }) =>
    eventDate <= day && reportedDate <= addDays(day, lookBack);
  const kinds = Object.entries(facts).map(([kind, rows]) => {
    const last = kind === 'classes' ? addDays(day, 1) : day;
    return [kind, rows.filter((fact) => dateOf(kind, fact) <= last)];
  });
  return { ...Object.fromEntries(kinds), losses: facts.losses.filter(counts) };
}

it.each([
  [2, 0],
  [3, 30],
])(
  'is never moved under rules %d by a later fact, but for reports of the next %d days',
  (version, lookBack) => {
    const snapshotOf = (facts) => snapshotWith(facts).under(rulesOf(version));
    holds((facts, pick) => {
      const navs = strikeAll(snapshotOf(facts));
      const index = pick % navs.length;
      const dates = navs.slice(0, index + 1).map(({ date }) => date);
      const known = strikeAll(snapshotOf(datedUpTo(facts, dates.at(-1), lookBack)), dates);
      expect(known.at(-1)).toEqual(navs[index]);
    });
  },
);

it('comes to the same assets when facts arrive late, or are corrected, as when they are on time', () => {
  const assetsOf = (nav) => ({
    positions: nav.positions.map(({ id, baseValue }) => [id, baseValue]),
    accounts: Object.fromEntries(nav.accounts.map(({ id, ...account }) => [id, account])),
    foreignCash: nav.cash.slice(1).map(({ currency, balance }) => [currency, balance]),
    undealtCash: big(nav.cash[0].balance)
      .minus(nav.totals.subscriptions)
      .plus(nav.totals.redemptions)
      .plus(sumOf(nav.unsettled, ({ amount }) => amount))
      .toFixed(),
    feesPaid: nav.totals.feesPaid,
  });
  holds((facts, pick) => {
    const right = snapshotWith(facts);
    const wrong = snapshotWith({
      ...facts,
      cash: facts.cash.filter((_, index) => index % 2 === pick % 2),
      trades: facts.trades.map((trade) => ({ ...trade, price: '90', settleDate: undefined })),
      rates: facts.rates.slice(0, 1),
      prices: [],
      writedowns: [],
      collateral: [],
      contracts: facts.contracts.map((terms) =>
        terms.id === 'C2' ? { ...terms, currency: 'EUR', premium: '99999' } : terms,
      ),
      exchanges: [],
      fx: facts.fx.map((rate) => ({ ...rate, rate: big(rate.rate).times('1.01').toFixed() })),
    });
    const dates = requiredDatesAnd(right, LAST_DAY);
    const before = strikeAll(wrong, dates.slice(0, -1)).at(-1);
    const late = nextNav(right, LAST_DAY, { nav: before, seen: wrong });
    expect(errorsOf(late)).toEqual([]);
    expect(assetsOf(late)).toEqual(assetsOf(strikeAll(right).at(-1)));
  });
});

it('asks a position only for what has happened since the last strike', () => {
  holds((facts) => {
    const snapshot = snapshotWith(facts);
    const before = strikeAll(snapshot).at(-1);
    const asked = new Set();
    for (const position of positionsOf(snapshot)) {
      const movements = position.movementsBetween.bind(position);
      position.movementsBetween = (after, last) => {
        asked.add(after);
        return movements(after, last);
      };
    }
    nextNav(snapshot, addDays(LAST_DAY, 7), { nav: before, seen: snapshot });
    expect([...asked]).toEqual([LAST_DAY]);
  }, 3);
});
