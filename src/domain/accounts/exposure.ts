import { groupBy } from '../basics/collections';
import { allocate, type Big, big, sumOf, ZERO } from '../basics/decimal';
import { placesOf } from '../basics/money';
import type { Mark } from '../holdings/mark';
import { kindOf } from '../holdings/registry';
import type { Nav } from '../nav/types';
import { convert } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';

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
  /** To each position's expiry or maturity. */
  expectedLoss: Big;
  /** The cover that the fund has bought. The other figures are not net of it. */
  protection: Big;
}

function exposuresOf(mark: Mark, nav: Nav, snapshot: Snapshot): PerilExposure[] {
  const exposure = kindOf(mark).exposureOf?.(mark, nav.date, snapshot);
  if (!exposure || exposure.perils.length === 0) return [];
  const { perils, cover, expectedLoss, protection = ZERO } = exposure;
  const weights = perils.map(({ weight }) => big(weight));
  const shared = (amount: Big): Big[] => allocate(amount, weights, placesOf(nav.currency));
  const [wholeCover, el, bought] = [cover, expectedLoss, protection].map((each) =>
    convert(each, mark.fxRate, nav.currency),
  );
  const [values, covers, losses, protections] = [big(mark.baseValue), wholeCover, el, bought].map(
    shared,
  );
  return perils.map(({ curve }, index) => ({
    peril: curve,
    positions: 1,
    value: values[index],
    cover: covers[index],
    wholeCover,
    expectedLoss: losses[index],
    protection: protections[index],
  }));
}

/** The largest value first. */
export function exposureByPeril(nav: Nav, snapshot: Snapshot): PerilExposure[] {
  const shares = nav.positions.flatMap((mark) => exposuresOf(mark, nav, snapshot));
  return [...groupBy(shares, (share) => share.peril)]
    .map(([peril, group]) => ({
      peril,
      positions: group.length,
      value: sumOf(group, (share) => share.value),
      cover: sumOf(group, (share) => share.cover),
      wholeCover: sumOf(group, (share) => share.wholeCover),
      expectedLoss: sumOf(group, (share) => share.expectedLoss),
      protection: sumOf(group, (share) => share.protection),
    }))
    .sort((a, b) => b.value.cmp(a.value));
}
