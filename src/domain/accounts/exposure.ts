import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { allocate, type Big, big, sumOf, ZERO } from '../basics/decimal';
import { placesOf } from '../basics/money';
import type { PerilWeight } from '../facts/types';
import type { Mark } from '../marks/types';
import type { Nav } from '../nav/types';
import { convert } from '../terms/exchange';

/** In the base currency. A position is shared among its perils by their weights. */
export interface PerilExposure {
  peril: string;
  positions: number;
  /** Over all perils, it adds up to the value of the positions. */
  value: Big;
  /** The cover and principal that are still on risk. */
  cover: Big;
  /** The whole cover of every position with this peril, which one bad year could take. */
  wholeCover: Big;
  /** Of contracts, to their expiry. */
  expectedLoss: Big;
}

function perilsOf(mark: Mark): PerilWeight[] {
  const weighted = mark.perils.filter(({ weight }) => ZERO.lt(weight));
  if (weighted.length > 0 || mark.kind === 'bond') return weighted;
  return [{ curve: `Loss table ${mark.lossTable}`, weight: '1' }];
}

function coverOnRisk(mark: Mark, day: Day): Big {
  if (day >= (mark.kind === 'bond' ? mark.maturity : mark.expiry)) return ZERO;
  if (mark.kind === 'bond') return big(mark.face).times(mark.factor);
  return big(mark.collateral).minus(mark.recovery);
}

function exposuresOf(mark: Mark, nav: Nav): PerilExposure[] {
  const perils = perilsOf(mark);
  const weights = perils.map(({ weight }) => big(weight));
  const shared = (amount: Big): Big[] => allocate(amount, weights, placesOf(nav.currency));
  const wholeCover = convert(coverOnRisk(mark, nav.date), mark.fxRate, nav.currency);
  const el = mark.kind === 'contract' ? convert(mark.el, mark.fxRate, nav.currency) : ZERO;
  const [values, covers, losses] = [big(mark.baseValue), wholeCover, el].map(shared);
  return perils.map(({ curve }, index) => ({
    peril: curve,
    positions: 1,
    value: values[index],
    cover: covers[index],
    wholeCover,
    expectedLoss: losses[index],
  }));
}

/** The largest value first. */
export function exposureByPeril(nav: Nav): PerilExposure[] {
  const shares = nav.positions.flatMap((mark) => exposuresOf(mark, nav));
  return [...groupBy(shares, (share) => share.peril)]
    .map(([peril, group]) => ({
      peril,
      positions: group.length,
      value: sumOf(group, (share) => share.value),
      cover: sumOf(group, (share) => share.cover),
      wholeCover: sumOf(group, (share) => share.wholeCover),
      expectedLoss: sumOf(group, (share) => share.expectedLoss),
    }))
    .sort((a, b) => b.value.cmp(a.value));
}
