// What investors are told of an event: totals from one NAV, in which no position or investor shows.
import { headlinePrices, returnSince } from '../accounts/returns';
import { latest } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, fromNumber, sumOf, ZERO } from '../basics/decimal';
import { sumFloatsOf } from '../basics/floats';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { Refusal } from '../basics/refusal';
import { bookingRate, convert } from '../facts/fx';
import type { Snapshot } from '../facts/snapshot';
import type { LossEvent } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { positionNamed } from '../holdings/marks';
import { kindOf } from '../holdings/registry';
import type { ClassNav, Headline, Nav } from '../nav/types';
import { type EventLine, eventSummaries, type EventSummary } from '../pockets/events';
import { shareOf } from '../portfolio/base';
import { ownersOf } from './storm-owners';

const COST_PARTS = ['advised', 'estimated', 'prices', 'recoveries'] as const;
export type CostPart = (typeof COST_PARTS)[number];

export interface NoticeFigures {
  cost: Decimal;
  /** Of net assets on the eve of the event. */
  share: number | null;
}

/** Prices are the main pool's, in the class's currency. The rest is of one who has not dealt since. */
export interface NoticeClass extends NoticeFigures {
  id: string;
  currency: Currency;
  priceBefore: Decimal | null;
  price: Decimal | null;
  /** Since `priceBefore`, with their side pockets. */
  returnSince: number | null;
  /** The part of their holding that is now in the event's side pockets. */
  pocketedShare: number | null;
}

export interface PastEstimate {
  date: Day;
  cost: Decimal;
}

export interface NoticeSource {
  nav: Nav;
  /** The NAV of the event's eve, whose holders bear it. */
  before: Nav;
  /** Every NAV that led to this one, and this one. */
  headlines: readonly Headline[];
  /** The oldest first. */
  earlier: PastEstimate[];
}

export interface EventNotice
  extends
    NoticeFigures,
    Pick<EventSummary, 'trapped' | 'trappedForClaims' | 'onlyTrapped' | 'pocketed'> {
  event: LossEvent;
  date: Day;
  eve: Day;
  currency: Currency;
  netAssetsBefore: Decimal;
  /** They add up to the cost. */
  parts: Record<CostPart, Decimal>;
  earlier: PastEstimate[];
  /** The last NAV before the event, which prices and returns are measured from. */
  pricedBefore?: Day;
  /** The positions that have a range: their value, and that with every loss at its high and at its low. */
  uncertain?: Record<'value' | 'lowest' | 'highest', Decimal>;
  /** How many positions that it could have reached are valued as if it had not. */
  silent: number;
  /** Each open side pocket that holds a position which it reached, with the part of the main pool that it took. */
  openings: { date: Day; fraction?: Decimal }[];
  /** The part of the cost on positions that are held in no pocket. */
  inMainPool: Decimal;
  isPocketDue: boolean;
  classes: NoticeClass[];
}

function partsOf(
  snapshot: Snapshot,
  nav: Nav,
  event: string,
  { id, cost, currency, reported }: EventLine,
): Partial<Record<CostPart, Decimal>> {
  const position = positionNamed(snapshot, id);
  if (position.describe().isProtection) return { recoveries: cost };
  if (reported === undefined) return { prices: cost };
  const ibnr = kindOf(position).ibnrOn?.(position, nav.date, event) ?? ZERO;
  const inBase = convert(ibnr, bookingRate(snapshot, currency, nav.date), nav.currency);
  return { estimated: inBase.toFixed(), advised: big(cost).minus(inBase).toFixed() };
}

function uncertainOf(
  snapshot: Snapshot,
  lines: readonly EventLine[],
  currency: Currency,
): EventNotice['uncertain'] {
  const ranged = lines.filter(({ range = '0' }) => ZERO.lt(range));
  if (ranged.length === 0) return undefined;
  // A hedge is worth most when the losses are worst.
  const isHedge = ({ id }: EventLine): boolean =>
    !!positionNamed(snapshot, id).describe().isProtection;
  const total = (figureOf: (line: EventLine) => Decimal | undefined): Decimal =>
    moneyText(
      sumOf(ranged, (line) => figureOf(line) ?? ZERO),
      currency,
    );
  return {
    value: total(({ value }) => value),
    lowest: total((line) => (isHedge(line) ? line.highest : line.lowest)),
    highest: total((line) => (isHedge(line) ? line.lowest : line.highest)),
  };
}

/** A class's own total would mix those who were pocketed with those who came later. */
function pocketedShareOf(
  { register }: Nav,
  { leadHolder }: ClassNav,
  pockets: readonly string[],
): number | null {
  const lots = (leadHolder?.lots ?? []).flatMap(({ series: name, shares }) => {
    const series = register.find((each) => each.name === name);
    return series ? { pool: series.pool, worth: big(shares).times(series.price) } : [];
  });
  const pocketed = sumOf(lots, ({ pool, worth }) => (pockets.includes(pool) ? worth : ZERO));
  return shareOf(pocketed.toFixed(), sumOf(lots, ({ worth }) => worth).toFixed());
}

function holdersFigures(
  snapshot: Snapshot,
  { nav, before, headlines }: NoticeSource,
  id: string,
  pockets: readonly string[],
): Omit<NoticeClass, keyof NoticeFigures | 'id'> {
  const now = nav.classes.find((each) => each.id === id);
  const last = latest(headlines, before.date);
  const then = last?.classes.find((each) => each.id === id && each.seriesCount > 0);
  return {
    currency: now?.currency ?? nav.currency,
    priceBefore: then?.price ?? null,
    price: now?.inIssue ? now.price : null,
    returnSince: then ? returnSince(headlinePrices(headlines, id, snapshot), before.date) : null,
    pocketedShare: now ? pocketedShareOf(nav, now, pockets) : null,
  };
}

export function eventNotice(snapshot: Snapshot, name: string, source: NoticeSource): EventNotice {
  const { nav, before, headlines, earlier } = source;
  const summary = eventSummaries(snapshot, nav).find(({ event }) => event === name);
  if (!summary || summary.lines.length === 0) {
    throw new Refusal({
      field: 'date',
      cause: `The NAV of ${formatDay(nav.date)} holds no estimate of ${name}.`,
      remedy: 'Book its reserves or advices first, and choose a NAV that has them.',
    });
  }
  const { lines, pockets, cost } = summary;
  const { currency } = nav;
  const open = nav.pools.filter((pool) => pockets.includes(pool.name));
  const lineParts = lines.map((line) => partsOf(snapshot, nav, name, line));
  const totalOf = (part: CostPart): Decimal =>
    moneyText(
      sumOf(lineParts, (each) => each[part] ?? ZERO),
      currency,
    );

  const owners = ownersOf(
    before,
    lines.map(({ id }) => id),
  );
  const borneBy = (id: string): number =>
    sumFloatsOf(
      lines,
      (line) => Number(line.cost) * (new Map(owners.parts.get(line.id)).get(id) ?? 0),
    );
  const classes = [...owners.netAssets].map(([id, netAssets]) => {
    const own = moneyText(fromNumber(borneBy(id)), currency);
    return {
      id,
      cost: own,
      share: shareOf(own, netAssets),
      ...holdersFigures(snapshot, source, id, pockets),
    };
  });
  return {
    event: {
      event: name,
      date: summary.date,
      peril: summary.peril,
      region: summary.region,
      industryLoss: summary.industryLoss,
    },
    date: nav.date,
    eve: before.date,
    currency,
    cost,
    share: classes.length > 0 ? shareOf(cost, before.netAssetsAfterDealing) : null,
    pocketed: summary.pocketed,
    netAssetsBefore: before.netAssetsAfterDealing,
    parts: Object.fromEntries(
      COST_PARTS.map((part) => [part, totalOf(part)]),
    ) as EventNotice['parts'],
    earlier,
    pricedBefore: latest(headlines, before.date)?.date,
    uncertain: uncertainOf(snapshot, lines, currency),
    trapped: summary.trapped,
    trappedForClaims: summary.trappedForClaims,
    onlyTrapped: summary.onlyTrapped,
    silent: summary.silent.length,
    openings: open.flatMap(({ opening }) =>
      opening
        ? { date: opening.date, fraction: opening.takenOn ? undefined : opening.fraction }
        : [],
    ),
    inMainPool: moneyText(
      sumOf(lines, (line) => (line.pool === MAIN_POOL ? line.cost : ZERO)),
      currency,
    ),
    isPocketDue: summary.isPocketDue,
    classes,
  };
}
