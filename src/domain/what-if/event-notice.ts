// What investors are told of an event: totals from one NAV, in which no position or investor shows.
import { unique } from '../basics/collections';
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
import type { Nav } from '../nav/types';
import { type EventLine, eventSummaries } from '../pockets/events';
import { shareOf } from '../portfolio/base';
import { ownersOf } from './storm-owners';

const COST_PARTS = ['advised', 'estimated', 'prices', 'recoveries'] as const;
export type CostPart = (typeof COST_PARTS)[number];

export interface NoticeFigures {
  cost: Decimal;
  /** Of net assets on the eve of the event. */
  share: number | null;
  /** In the event's side pockets after the day's dealing, and as a share of net assets then. */
  pocketed: Decimal;
  pocketedShare: number | null;
}

export interface EventNotice extends NoticeFigures {
  event: LossEvent;
  date: Day;
  eve: Day;
  currency: Currency;
  netAssetsBefore: Decimal;
  /** They add up to the cost. */
  parts: Record<CostPart, Decimal>;
  range: Decimal;
  trapped: Decimal;
  /** How many positions that it could have reached are valued as if it had not. */
  silent: number;
  /** When each open side pocket that holds a position which it reached was opened. */
  pocketDates: Day[];
  /** The part of the cost on positions that are held in no pocket. */
  inMainPool: Decimal;
  isPocketDue: boolean;
  classes: (NoticeFigures & { id: string })[];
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

/** `before` is the NAV of the event's eve, whose holders bear it. */
export function eventNotice(snapshot: Snapshot, name: string, nav: Nav, before: Nav): EventNotice {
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
  const pocketedIn = (
    series: Nav['register'],
  ): Pick<NoticeFigures, 'pocketed' | 'pocketedShare'> => {
    const held = sumOf(series, (each) => (pockets.includes(each.pool) ? each.netAssets : ZERO));
    const pocketed = moneyText(held, currency);
    const whole = sumOf(series, ({ netAssets }) => netAssets).toFixed();
    return { pocketed, pocketedShare: shareOf(pocketed, whole) };
  };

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
    const series = nav.register.filter((each) => each.class === id);
    return { id, cost: own, share: shareOf(own, netAssets), ...pocketedIn(series) };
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
    ...pocketedIn(nav.register),
    netAssetsBefore: before.netAssetsAfterDealing,
    parts: Object.fromEntries(
      COST_PARTS.map((part) => [part, totalOf(part)]),
    ) as EventNotice['parts'],
    range: summary.range,
    trapped: summary.trapped,
    silent: summary.silent.length,
    pocketDates: unique(open.flatMap(({ opening }) => opening?.date ?? [])),
    inMainPool: moneyText(
      sumOf(lines, (line) => (line.pool === MAIN_POOL ? line.cost : ZERO)),
      currency,
    ),
    isPocketDue: summary.isPocketDue,
    classes,
  };
}
