// The opening date's strike: the register's owners take over what our ledger finds the pools to hold.
import { groupBy } from '../../basics/collections';
import { type Big, big, sumOf, ZERO } from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import type { Rules } from '../../facts/rules';
import type { Account } from '../../ledger/accounts';
import { pocketsAtOpening } from '../../ledger/opening';
import type { PricedClass } from '../classes';
import { postFeeCredits } from '../fee-credits';
import type { Fund, Pocket, Pool } from '../fund';
import { Series } from '../series';
import { shareOutValue } from '../sharing';
import type { SeriesNav, TakeOn } from '../types';
import { gapsInHandover } from './gaps';
import { feeBehind } from './gross-capital';
import { pocketsInRegister, registeredSeries } from './register';

/** What a pocket held when it opened is not handed over, so the opening date's figures stand in. */
function openPockets(fund: Fund): void {
  const { snapshot, date, books } = fund;
  const pocketed = groupBy([...pocketsAtOpening(snapshot)], ([, { name }]) => name);
  const names = new Set([...pocketed.keys(), ...pocketsInRegister(snapshot)]);
  fund.pockets = [...names].map((name): Pocket => {
    const held = pocketed.get(name) ?? [];
    const positions = held.map(([id]) => {
      const account = books.accounts.find((each) => each.id === id);
      return { id, baseValue: account?.baseValue ?? '0', cash: account?.cash ?? '0' };
    });
    const opened = held.at(0)?.[1].opened ?? date;
    const opening = { date: opened, takenOn: date, fraction: '0', seed: '0', positions };
    return { name, unowned: ZERO, opening };
  });
}

function postFee(fund: Fund, series: Series, fee: Big, against: Account): void {
  const { ledger, date } = fund;
  const type = against === 'openingCapital' ? 'take-on' : 'take-on-difference';
  const note = `performance fee accrued, ${series.name}`;
  ledger.post({ date, type, pool: series.pool, note }, [
    ledger.line('performanceFeeAccrued', fee.neg(), { class: series.shareClass.class }),
    ledger.line(against, fee),
  ]);
}

/** Gives each series as the register has it. */
function openSeries(fund: Fund): SeriesNav[] {
  return registeredSeries(fund.snapshot, fund.date).map(({ held, accruedFee }) => {
    const series = Series.from(held, fund.shareClass(held.class), fund);
    const netAssets = roundMoney(series.worthOf(series.shares), fund.currency);
    const fee = feeBehind(fund, series, netAssets, accruedFee);
    series.capital = netAssets.plus(fee);
    fund.series.push(series);
    postFee(fund, series, fee, 'openingCapital');
    const theirs = { performanceFeeAccrued: fund.money(fee), netAssets: fund.money(netAssets) };
    return { ...series.figures(), ...theirs };
  });
}

/** Leaves the register's own net assets as the opening capital. */
function postDifference(fund: Fund, pool: Pool): TakeOn['pools'][number] {
  const { ledger, date } = fund;
  const [ours, theirs] = [fund.worthOf(pool), fund.capitalOf(pool)];
  const difference = ours.minus(theirs);
  ledger.post({ date, type: 'take-on-difference', pool: pool.name }, [
    ledger.line('openingCapital', difference),
    ledger.line('takeOnDifference', difference.neg()),
  ]);
  return { name: pool.name, capital: fund.money(theirs), difference: fund.money(difference) };
}

/** The outgoing administrator's prices hold no fee credits, so those are part of the difference. */
function netHolders(fund: Fund): void {
  const { snapshot, netting } = fund;
  if (!snapshot.rules.netsFees) return;
  for (const { investor, class: id, feeCarried } of snapshot.all('register')) {
    if (feeCarried !== undefined) netting.open(investor, id, feeCarried);
  }
  netting.admitPocketHolders();
  postFeeCredits(fund, netting.credits(), 'takeOnDifference');
}

export function takeOn(fund: Fund): TakeOn {
  for (const gap of gapsInHandover(fund.snapshot)) fund.fail('take-on', gap);
  openPockets(fund);
  const register = openSeries(fund);
  const pools = fund.pools.map((pool) => postDifference(fund, pool));

  // The fee that the difference adds or saves belongs with it, and is no expense of the day.
  shareOutValue(fund);
  for (const [index, series] of fund.series.entries()) {
    const rise = series.accruedFee.minus(register[index].performanceFeeAccrued);
    postFee(fund, series, rise, 'takeOnDifference');
  }
  netHolders(fund);
  return {
    netAssets: fund.money(sumOf(register, (series) => series.netAssets)),
    difference: fund.money(sumOf(pools, (pool) => pool.difference)),
    pools,
    register,
  };
}

/** Returns run on from the register's price. Before version 3, the difference was in none of them. */
export function linkToRegister(
  priced: PricedClass,
  { register }: TakeOn,
  rules: Rules,
): PricedClass {
  const theirs = register.find(({ name }) => name === priced.lead?.name);
  if (!theirs || priced.price.lte(ZERO)) return priced;
  const linkedPrice = big(theirs.price);
  const link = rules.continuesHandover ? priced.link : linkedPrice.div(priced.price);
  return { ...priced, linkedPrice, link };
}
