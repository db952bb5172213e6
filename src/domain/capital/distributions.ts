// Income that leaves a class before it is priced, to be paid or to buy more shares.
import { groupBy, latest } from '../basics/collections';
import type { Day } from '../basics/day';
import { fixed, isZero, sumOf } from '../basics/decimal';
import { moneyText, roundMoney, SHARE_PLACES } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Distribution } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { issue, type Opened, seriesFor } from './dealing';
import type { Fund } from './fund';
import { lotBoughtWith } from './lots';
import { roundShares, type Series } from './series';
import { capitalLine, type Sum } from './settlement';
import type { Distributed } from './types';

export function reinvestsOn(snapshot: Snapshot, investor: string, day: Day): boolean {
  const elected = latest(snapshot.about('elections', investor), day);
  return (elected ?? snapshot.find('investors', investor))?.reinvest ?? false;
}

function takeFrom(fund: Fund, series: Series, distribution: Distribution): Distributed[] {
  const { date: declared, perShare, payDate = declared } = distribution;
  const { currency } = series;
  series.highWaterMark = roundShares(series.highWaterMark.minus(perShare));
  return [...series.holdings].flatMap(([investor, shares]) => {
    const amount = roundMoney(shares.times(perShare), currency);
    if (isZero(amount)) return [];
    const worth = series.inBase(amount);
    series.capital = series.capital.minus(worth);
    // An amount too small to buy any part of a share is paid.
    const reinvests =
      reinvestsOn(fund.snapshot, investor, declared) && lotBoughtWith(series, amount);
    return {
      investor,
      class: distribution.class,
      series: series.name,
      declared,
      perShare,
      shares: fixed(shares, SHARE_PLACES),
      amount: fund.money(worth),
      own: { currency, amount: moneyText(amount, currency) },
      payDate: reinvests ? undefined : payDate,
    };
  });
}

/** Each holder's parts of one distribution, which are paid or reinvested together. */
function byHolder(parts: readonly Distributed[]): (Distributed & { total: Sum })[] {
  const groups = groupBy(parts, (part) =>
    JSON.stringify([part.investor, part.class, part.declared, part.payDate]),
  );
  return [...groups.values()].map((own) => ({
    ...own[0],
    total: {
      currency: own[0].own.currency,
      amount: sumOf(own, (part) => part.own.amount),
      baseAmount: sumOf(own, (part) => part.amount),
    },
  }));
}

export function distribute(fund: Fund, distribution: Distribution): void {
  const id = distribution.class;
  const parts = fund.mainSeriesOf(id).flatMap((series) => takeFrom(fund, series, distribution));
  fund.distributions.push(...parts);
  for (const { investor, declared, payDate, total } of byHolder(parts)) {
    const { currency } = total;
    const owed = { currency, amount: total.amount.neg(), baseAmount: total.baseAmount.neg() };
    fund.ledger.post(
      { date: fund.date, type: 'distribution', pool: MAIN_POOL, subject: investor },
      [
        { account: 'distributionsPayable', subject: investor, ...owed },
        { account: 'distributions', subject: investor, class: id, ...total },
      ],
    );
    if (payDate === undefined) continue;
    const days = { ordered: declared, settles: payDate };
    const amount = moneyText(owed.amount, currency);
    fund.unsettled = [
      ...fund.unsettled,
      { investor, class: id, type: 'distribution', ...days, currency, amount },
    ];
  }
}

export function reinvestDistributions(fund: Fund, opened: Opened): void {
  const reinvested = fund.distributions.filter(({ payDate }) => payDate === undefined);
  for (const { investor, class: id, total } of byHolder(reinvested)) {
    const series = seriesFor(fund, id, opened);
    const lot = lotBoughtWith(series, total.amount);
    if (!lot) {
      fund.fail('no-price', {
        place: `${investor}'s distribution`,
        cause: 'It is to be reinvested, and buys no shares.',
        remedy: 'Check the amount for each share, or have it paid.',
      });
      continue;
    }
    issue(fund, { investor, cause: 'reinvestment' }, lot, total.baseAmount);
    fund.ledger.post(
      { date: fund.date, type: 'reinvestment', pool: MAIN_POOL, subject: investor },
      [
        { account: 'distributionsPayable', subject: investor, ...total },
        capitalLine(fund, 'subscription', id, investor, total),
      ],
    );
  }
}
