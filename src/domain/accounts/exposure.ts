import { groupBy } from '../basics/collections';
import { allocate, type Big, big, sumOf } from '../basics/decimal';
import { placesOf } from '../basics/money';
import type { Mark } from '../holdings/mark';
import { kindOf } from '../holdings/registry';
import type { Nav } from '../nav/types';
import { convert } from '../facts/fx';

/** In the base currency. A position is shared among its perils by their weights. */
export interface PerilExposure {
  peril: string;
  positions: number;
  /** Over all perils, it adds up to the value of the positions that bear any. */
  value: Big;
  /** The cover and principal that are still on risk. */
  cover: Big;
  /** The whole cover of every position with this peril, which one bad year could take. */
  wholeCover: Big;
  /** Of contracts, to their expiry. */
  expectedLoss: Big;
}

function exposuresOf(mark: Mark, nav: Nav): PerilExposure[] {
  const exposure = kindOf(mark).exposureOf?.(mark, nav.date);
  if (!exposure || exposure.perils.length === 0) return [];
  const { perils, cover, expectedLoss } = exposure;
  const weights = perils.map(({ weight }) => big(weight));
  const shared = (amount: Big): Big[] => allocate(amount, weights, placesOf(nav.currency));
  const [wholeCover, el] = [cover, expectedLoss].map((each) =>
    convert(each, mark.fxRate, nav.currency),
  );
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
