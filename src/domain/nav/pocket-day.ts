// Steps 4 and 5: the side pockets that a strike releases and opens.
import { warning } from '../basics/check';
import { type Big, sumOf } from '../basics/decimal';
import { formatFirstFew, formatMoney, formatPercent } from '../basics/format';
import type { Fund } from '../capital/fund';
import { openPocket, releasePocket } from '../capital/pockets';
import { type EventRange, hasComeBack, rangesOf } from '../capital/ranges';
import { eventNamed, eventsOf } from '../facts/events';
import { decisionToKeep } from '../facts/pocket-actions';
import type { PocketAction } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import type { Nav } from './types';

function mainCapital(fund: Fund): Big {
  return sumOf(fund.seriesIn(fund.main), (series) => series.capital);
}

/** The ranges' sum in words, if it is material. */
function materialRange(fund: Fund, ranges: readonly EventRange[]): string | undefined {
  const [total, capital] = [sumOf(ranges, ({ range }) => range), mainCapital(fund)];
  const { materiality } = fund.snapshot.policyOn(fund.date);
  if (ranges.length === 0 || capital.lte('0') || total.lt(capital.times(materiality)))
    return undefined;
  const part = formatPercent(total.div(capital).toFixed(), 1);
  return `${formatMoney(total.toFixed(), fund.currency)}, ${part} of the main pool`;
}

function namesIn(ranges: readonly EventRange[]): string {
  return formatFirstFew(ranges.map(({ position }) => position));
}

function release(fund: Fund, action: PocketAction): void {
  const { snapshot, date, books } = fund;
  const pocketed = [...books.marks.values()].filter(
    ({ id }) => fund.pocketOf(id)?.name === action.pocket,
  );
  releasePocket(fund, action);
  const marks = pocketed.filter(({ id }) => !fund.pocketOf(id));
  if (!snapshot.rules.opensPockets) return;
  for (const [event, ranges] of rangesOf(snapshot, marks, date)) {
    const range = materialRange(fund, ranges);
    if (!range) continue;
    const cause = `${event} could still move ${namesIn(ranges)} by ${range}, and will not be pocketed again.`;
    const remedy =
      'Release it once the loss is settled, or give each report a "high" that says it is.';
    fund.checks.push(
      warning('released-early', { place: `Side pocket "${action.pocket}"`, cause, remedy }),
    );
  }
}

function freeName({ snapshot, pockets, date }: Fund, event: string): string {
  const opened = snapshot.all('pockets').filter(({ action }) => action !== 'keep');
  const taken = [
    MAIN_POOL,
    ...pockets.map(({ name }) => name),
    ...opened.map(({ pocket }) => pocket),
  ];
  return taken.some((name) => name.toLowerCase() === event.toLowerCase())
    ? `${event} ${date}`
    : event;
}

function openForEvent(fund: Fund, event: string, all: readonly EventRange[]): void {
  const { snapshot, date } = fund;
  if (decisionToKeep(snapshot, event, date)) return;
  const ranges = all.filter(
    (each) => !fund.pocketOf(each.position) && !hasComeBack(snapshot, each, date),
  );
  const range = materialRange(fund, ranges);
  if (!range) return;
  const pocket = freeName(fund, event);
  const positions = ranges.map(({ position }) => position);
  openPocket(fund, { date, pocket, action: 'open', positions, event, automatic: true });
  const cause =
    `It could still move ${namesIn(ranges)} by ${range}, ` +
    `so the side pocket "${pocket}" opens before anyone deals.`;
  const remedy = 'Give a reason to confirm it, or record a decision to keep dealing without it.';
  fund.checks.push(warning('pocket-opens', { place: event, cause, remedy }));
}

/** One that a strike recorded opens at its event's turn, so that the NAV comes out as it did then. */
function openForEvents(fund: Fund, recorded: readonly PocketAction[], isDealingDay: boolean): void {
  const { snapshot, date, books } = fund;
  const isWatching = isDealingDay && !snapshot.policyOn(date).pocketsByHand;
  const inMainPool = [...books.marks.values()].filter(({ id }) => isWatching && !fund.pocketOf(id));
  const ranges = rangesOf(snapshot, inMainPool, date);
  for (const { event } of eventsOf(snapshot)) {
    for (const action of recorded.filter((each) => each.event === event)) openPocket(fund, action);
    openForEvent(fund, event, ranges.get(event) ?? []);
  }
}

/** Releases come first, so that a position can go from one pocket to another on one day. */
export function movePockets(
  fund: Fund,
  actions: readonly PocketAction[],
  isDealingDay: boolean,
): void {
  const { snapshot } = fund;
  for (const each of actions.filter(({ action }) => action === 'release')) release(fund, each);
  const openings = actions.filter(({ action }) => action === 'open');
  const recorded = openings.filter(
    ({ automatic, event = '' }) =>
      snapshot.rules.opensPockets && automatic && eventNamed(snapshot, event),
  );
  for (const opening of openings.filter((each) => !recorded.includes(each)))
    openPocket(fund, opening);
  if (snapshot.rules.opensPockets) openForEvents(fund, recorded, isDealingDay);
}

/** The rows that record the pockets which a NAV opened by itself. */
export function automaticPockets({ date, pools }: Nav): PocketAction[] {
  return pools.flatMap(({ name, opening }): PocketAction[] => {
    if (!opening?.automatic || opening.date !== date) return [];
    const positions = opening.positions.map(({ id }) => id);
    return [
      { date, pocket: name, action: 'open', positions, event: opening.event, automatic: true },
    ];
  });
}
