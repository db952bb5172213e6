// A storm of a given size, as money and in words.
import type { Day } from '../basics/day';
import { type Decimal, ZERO } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatCompact, formatCount, formatFirstFew } from '../basics/format';
import type { StormOwners } from './storm-owners';
import { isOnTable, type PositionAtRisk } from '../holdings/stake';
import { figureOf, type Scale } from '../portfolio/figures';
import type { MeasuredStorm, Spread, StormCost, StormDetail } from '../portfolio/storm';
import { baseCautions, shareOf, sizeOf, sizeWithShare } from '../portfolio/base';

const FEW_EVENTS = 10;
const NOTHING: Spread = { mean: 0, low: 0, high: 0 };
const NO_COST: StormCost = { lost: NOTHING, trapped: NOTHING };

export interface Rung extends StormCost<Decimal> {
  size: number;
  returnPeriod: number | null;
  events: number;
  meanClaims: Decimal;
  /** Of the base. */
  share: number | null;
  /** The standard error of `meanClaims`. */
  samplingError: Decimal | null;
}

/** A position on the storm's peril that its catalogue does not reach. */
export interface Unreached {
  id: string;
  name: string;
  /** -1 for protection bought, whose figures are recoveries. */
  side: 1 | -1;
  /** The most that one event can take. */
  atRisk: Decimal;
  /** The loss that the user gave it. */
  typed: Decimal | null;
}

export interface StormReport extends Scale {
  date: Day;
  /** Which events it is of. */
  basis: string;
  summary: string;
  industry: Rung & { table: string };
  /** The largest loss first. */
  positions: (StormCost<Decimal> & { id: string; name: string })[];
  /** Before fees. `share` is of its net assets, with its part of any side pocket. */
  classes: (StormCost<Decimal> & { id: string; share: number | null })[];
  unreached: Unreached[];
  cautions: string[];
}

function inMoney({ lost, trapped }: StormCost, scale: Scale, typed = 0): StormCost<Decimal> {
  const spreadOf = (spread: Spread, added: number): Spread<Decimal> => {
    const [mean, low, high] = [spread.mean, spread.low, spread.high].map(
      (amount) => figureOf(amount + added, scale).amount,
    );
    return { mean, low, high };
  };
  return { lost: spreadOf(lost, typed), trapped: spreadOf(trapped, 0) };
}

export function rungOf(storm: MeasuredStorm, scale: Scale, typed = 0): Rung {
  const { size, returnPeriod, events, error } = storm;
  const { amount: meanClaims, share } = figureOf(storm.lost.mean + typed, scale);
  const samplingError = error === null ? null : figureOf(error, scale).amount;
  const cost = inMoney(storm, scale, typed);
  return { size, returnPeriod, events, meanClaims, share, samplingError, ...cost };
}

export function unreachedCautions(unreached: readonly Unreached[]): string[] {
  const ids = unreached.filter(({ typed }) => typed === null).map(({ id }) => id);
  if (ids.length === 0) return [];
  const count = formatCount(ids.length, 'position');
  return [
    `The figures leave out ${count} that the storm could hit and the catalogue does not reach: ${formatFirstFew(ids)}.`,
  ];
}

function toComeCautions(ids: readonly string[]): string[] {
  if (ids.length === 0) return [];
  return [
    `The storm comes before ${formatCount(ids.length, 'deal begins', 'deals begin')}: ${formatFirstFew(ids)}. Choose a later day to count them.`,
  ];
}

function summaryOf(
  subject: string,
  { events, lost, trapped }: Rung,
  { currency, base }: Scale,
): string {
  const way = ZERO.gt(lost.mean) ? 'bring the fund a net recovery of' : 'cost the fund';
  const over = events > 1 ? `on average over ${formatCount(events, 'event')}` : 'in its one event';
  const [low, high] = [lost.low, lost.high].map((amount) => formatCompact(amount, 3));
  return [
    `${subject} would ${way} ${sizeWithShare(lost.mean, currency, base)}, ${over}.`,
    events >= FEW_EVENTS && low !== high && `Eight in ten cost from ${low} to ${high}.`,
    ZERO.lt(trapped.mean) &&
      `A further ${sizeOf(trapped.mean, currency)} would be trapped, but not lost.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface StormAsked {
  date: Day;
  table: string;
  /** `An industry loss of 60bn` */
  subject: string;
  /** The name of the vendor's list, if the events are from one. */
  list?: string;
  held: PositionAtRisk[];
  unreached: Unreached[];
  toCome: string[];
  owners: StormOwners;
}

function erosionCautions(held: readonly PositionAtRisk[]): string[] {
  const ids = held
    .filter(isOnTable)
    .filter(({ exposure }) => exposure.paysFrom)
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    `No loss is reported this year on these aggregate bonds, so the storm meets their whole deductible: ${formatFirstFew(ids)}.`,
  ];
}

export function stormReport(
  { storm, byPosition, byClass }: StormDetail,
  { date, table, subject, list, held, unreached, toCome, owners }: StormAsked,
  scale: Scale,
): StormReport {
  const typedLoss = (partOf: (id: string) => number): number =>
    sumFloatsOf(unreached, ({ id, side, typed }) => partOf(id) * side * Number(typed ?? 0));
  const rung = rungOf(
    storm,
    scale,
    typedLoss(() => 1),
  );
  const positions = held
    .map(({ id, name }) => ({ id, name, ...inMoney(byPosition.get(id) as StormCost, scale) }))
    .sort((a, b) => Number(b.lost.mean) - Number(a.lost.mean));
  const classes = [...owners.netAssets].map(([id, netAssets]) => {
    const partOf = (position: string): number => new Map(owners.parts.get(position)).get(id) ?? 0;
    const cost = inMoney(byClass.get(id) ?? NO_COST, scale, typedLoss(partOf));
    return { id, ...cost, share: shareOf(cost.lost.mean, netAssets) };
  });
  const few = `The figures rest on only ${formatCount(storm.events, 'event')}, so they are rough.`;
  return {
    date,
    ...scale,
    basis: `${subject}${list ? ` ${list}` : ''}: ${formatCount(storm.events, 'event')} of "${table}"`,
    summary: summaryOf(subject, rung, scale),
    industry: { table, ...rung },
    positions,
    classes,
    unreached,
    cautions: [
      ...baseCautions(scale.base),
      ...unreachedCautions(unreached),
      ...toComeCautions(toCome),
      ...erosionCautions(held),
      ...(storm.events < FEW_EVENTS ? [few] : []),
    ],
  };
}
