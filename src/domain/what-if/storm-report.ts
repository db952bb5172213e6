// A storm of a given size, as money and in words.
import type { Day } from '../basics/day';
import { type Decimal, ZERO } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatCompact, formatCount, formatFirstFew } from '../basics/format';
import type { PositionAtRisk } from '../holdings/stake';
import { figureOf, type Scale } from '../portfolio/figures';
import type { MeasuredStorm, Spread, StormCost } from '../portfolio/storm';
import { baseCautions, sizeOf, sizeWithShare } from '../portfolio/base';

const FEW_EVENTS = 10;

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
  summary: string;
  industry: Rung & { table: string };
  /** The largest loss first. */
  positions: (StormCost<Decimal> & { id: string; name: string })[];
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

function summaryOf({ size, events, lost, trapped }: Rung, { currency, base }: Scale): string {
  const way = ZERO.gt(lost.mean) ? 'bring the fund a net recovery of' : 'cost the fund';
  const over = events > 1 ? `on average over ${formatCount(events, 'event')}` : 'in its one event';
  const [low, high] = [lost.low, lost.high].map((amount) => formatCompact(amount, 3));
  return [
    `An industry loss of ${formatCompact(size)} would ${way} ${sizeWithShare(lost.mean, currency, base)}, ${over}.`,
    events >= FEW_EVENTS && low !== high && `Eight in ten cost from ${low} to ${high}.`,
    ZERO.lt(trapped.mean) &&
      `A further ${sizeOf(trapped.mean, currency)} would be trapped, but not lost.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function stormReport(
  { storm, byPosition }: { storm: MeasuredStorm; byPosition: Map<string, StormCost> },
  asked: {
    date: Day;
    table: string;
    held: PositionAtRisk[];
    unreached: Unreached[];
    toCome: string[];
  },
  scale: Scale,
): StormReport {
  const { date, table, held, unreached, toCome } = asked;
  const typed = sumFloatsOf(unreached, ({ side, typed }) => side * Number(typed ?? 0));
  const rung = rungOf(storm, scale, typed);
  const positions = held
    .map(({ id, name }) => ({ id, name, ...inMoney(byPosition.get(id) as StormCost, scale) }))
    .sort((a, b) => Number(b.lost.mean) - Number(a.lost.mean));
  const few = `The table has only ${formatCount(storm.events, 'event')} within 10% of this size, so the figures are rough.`;
  return {
    date,
    ...scale,
    summary: summaryOf(rung, scale),
    industry: { table, ...rung },
    positions,
    unreached,
    cautions: [
      ...baseCautions(scale.base),
      ...unreachedCautions(unreached),
      ...toComeCautions(toCome),
      ...(storm.events < FEW_EVENTS ? [few] : []),
    ],
  };
}
