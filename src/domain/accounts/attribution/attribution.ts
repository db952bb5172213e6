// What made the fund's return over a period: by peril, instrument, cedant and deal.
import { groupBy } from '../../basics/collections';
import type { Day } from '../../basics/day';
import {
  type Big,
  big,
  type Decimal,
  fixed,
  fromNumber,
  isZero,
  roundToTotal,
  sumOf,
  ZERO,
} from '../../basics/decimal';
import { type Currency, moneyText } from '../../basics/money';
import { BASIS_POINT_PLACES, type Grouping } from '../../basics/groupings';
import { nameKey } from '../../facts/perils';
import { MAIN_POOL } from '../../holdings/mark';
import { BRIDGE_CAUSES, labelOfCause } from '../../nav/bridge';
import { closingOf, openingOf } from '../../nav/period';
import type { SeenPeriod } from '../seen-period';
import { type Deal, dealFinder } from './deals';
import { byPeril } from './perils';
import { bySource, isOfDeal, type Source, type Sourced, sourceOf } from './sources';
import { combined, type Contribution, type Gain, linkedSteps } from './steps';

export type Attributed = {
  /** In the base currency. */
  amount: Decimal;
  basisPoints: Decimal;
};

/** Its sources add up to its amount. A single deal also says what it is. */
export type AttributionLine = Attributed &
  Partial<Record<Source, Decimal> & Pick<Deal, 'id' | 'instrument' | 'cedant'>> & { name: string };

/** `opening + total.amount + dealing = closing`, as in the bridge. */
export interface Attribution {
  from: Day | null;
  to: Day;
  currency: Currency;
  opening: Decimal;
  dealing: Decimal;
  closing: Decimal;
  /** `deals` and `others` together: the fund's result and its return. */
  total: Attributed;
  /** What the lines of each grouping add up to. */
  deals: Attributed;
  /** The largest gain first. */
  by: Record<Grouping, AttributionLine[]>;
  /** What belongs to no deal, in the bridge's order. */
  others: AttributionLine[];
  /** The part of `total` that arose in side pockets, if any did. */
  inPockets: Attributed | null;
}

interface Group extends Omit<AttributionLine, keyof Attributed | Source> {
  parts: Sourced[];
}

const OWN_NAMES: Partial<Record<Gain['cause'], string>> = {
  interest: 'Interest on cash',
  currency: 'Currency on cash and balances',
};

function inBasisPoints({ share }: Contribution): Big {
  return fromNumber(share).times('10000');
}

/** With their basis points rounded so as to add up to `whole`. */
function attributed(parts: readonly Contribution[], whole: Big, currency: Currency): Attributed[] {
  const points = roundToTotal(parts.map(inBasisPoints), whole, BASIS_POINT_PLACES);
  return parts.map(({ amount }, index) => ({
    amount: moneyText(amount, currency),
    basisPoints: fixed(points[index], BASIS_POINT_PLACES),
  }));
}

function alone(part: Contribution, currency: Currency): Attributed {
  return attributed([part], inBasisPoints(part).round(BASIS_POINT_PLACES), currency)[0];
}

/** Names that differ only in their capitals or spacing are one. */
function merged(groups: readonly Group[]): Group[] {
  const alike = groupBy(groups, ({ name }) => nameKey(name));
  return [...alike.values()].map((own) => ({
    name: own[0].name,
    parts: own.flatMap(({ parts }) => parts),
  }));
}

function lineOf(
  { parts, ...group }: Group,
  figures: Attributed,
  currency: Currency,
): AttributionLine {
  const line: AttributionLine = { ...group, ...figures };
  for (const { source, amount } of bySource(parts)) {
    if (!isZero(amount)) line[source] = moneyText(amount, currency);
  }
  return line;
}

function linesOf(
  groups: readonly Group[],
  whole: Attributed,
  currency: Currency,
): AttributionLine[] {
  const sums = groups.map(({ parts }) => combined(parts));
  const figures = attributed(sums, big(whole.basisPoints), currency);
  return groups.map((group, index) => lineOf(group, figures[index], currency));
}

function ownGroups(gains: readonly Gain[]): Group[] {
  const byCause = groupBy(gains, ({ cause }) => cause);
  return [...BRIDGE_CAUSES, 'unexplained' as const].flatMap((cause) => {
    const part = { source: sourceOf({ cause }), ...combined(byCause.get(cause) ?? []) };
    const name =
      cause === 'unexplained' ? 'Unexplained' : (OWN_NAMES[cause] ?? labelOfCause(cause));
    return isZero(part.amount) && part.share === 0 ? [] : [{ name, parts: [part] }];
  });
}

function resultsByPosition(gains: readonly Gain[]): [id: string, results: Sourced[]][] {
  return [...groupBy(gains, ({ position = '' }) => position)].map(([id, own]) => [
    id,
    bySource(
      own.map((gain) => ({ source: sourceOf(gain), amount: gain.amount, share: gain.share })),
    ),
  ]);
}

export function attributionOver(period: SeenPeriod): Attribution {
  const [opening, closing] = [openingOf(period), closingOf(period)];
  const { currency } = closing;
  const steps = linkedSteps(period);
  const gains = steps.flatMap((step) => step.gains);
  const dealNamed = dealFinder(period);
  const results = resultsByPosition(gains.filter(isOfDeal));
  const held = results.map(([id, parts]) => ({ deal: dealNamed(id), parts }));
  const own = ownGroups(gains.filter((gain) => !isOfDeal(gain)));

  const total = alone(combined(gains), currency);
  const allDeals = { name: '', parts: held.flatMap(({ parts }) => parts) };
  const [{ amount, basisPoints }, ...others] = linesOf([allDeals, ...own], total, currency);
  const deals = { amount, basisPoints };
  const lines = (groups: Group[]): AttributionLine[] =>
    linesOf(groups, deals, currency).sort((a, b) => big(b.amount).cmp(a.amount));
  const perils = held.flatMap(({ deal, parts }) => byPeril(deal, parts, period, steps));
  const pocketed = gains.filter(({ pool }) => pool !== MAIN_POOL);

  return {
    from: opening?.date ?? null,
    to: closing.date,
    currency,
    opening: opening?.netAssetsAfterDealing ?? moneyText(ZERO, currency),
    dealing: moneyText(
      sumOf(steps, ({ dealing }) => dealing),
      currency,
    ),
    closing: closing.netAssetsAfterDealing,
    total,
    deals,
    by: {
      peril: lines(merged(perils.map((part) => ({ name: part.peril, parts: [part] })))),
      instrument: lines(merged(held.map(({ deal, parts }) => ({ name: deal.instrument, parts })))),
      cedant: lines(merged(held.map(({ deal, parts }) => ({ name: deal.cedant, parts })))),
      deal: lines(
        held.map(({ deal: { perils: _perils, ...deal }, parts }) => ({ ...deal, parts })),
      ),
    },
    others,
    inPockets: pocketed.length > 0 ? alone(combined(pocketed), currency) : null,
  };
}
