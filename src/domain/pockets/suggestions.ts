// Which main-pool positions a loss has hit, and so might belong in a side pocket.
import { groupBy, latest } from '../basics/collections';
import { type Day, earlierOf } from '../basics/day';
import { type Decimal, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Loss } from '../facts/types';
import { lossStateOn } from '../marks/contract-losses';
import { isHit } from '../marks/hit';
import { type BondMark, type ContractMark, MAIN_POOL, type Mark } from '../marks/types';
import type { Nav } from '../nav/types';

export interface HitPosition extends Pick<Mark, 'id' | 'name' | 'currency' | 'baseValue'> {
  /** The event's latest report on a contract, and what the fund would save without it. */
  loss?: { reported: Decimal; attachment: Decimal; cost: Decimal };
  bond?: Pick<BondMark, 'price' | 'factor'>;
}

export interface Suggestion {
  /** Absent for cat bonds, whose prices and write-downs name no event. */
  event?: { name: string; date: Day };
  /** The day from which the book knew of it. */
  known: Day;
  positions: HitPosition[];
}

type Hit = Omit<Suggestion, 'positions'> & { position: HitPosition };

function described({ id, name, currency, baseValue }: Mark): HitPosition {
  return { id, name, currency, baseValue };
}

function contractHits(snapshot: Snapshot, mark: ContractMark, day: Day): Hit[] {
  const contract = snapshot.find('contracts', mark.id);
  if (!contract) return [];
  const reports = snapshot.about('losses', mark.id);
  const { events, recovery } = lossStateOn(contract, reports, day);
  const hitBy = ({ event, eventDate, loss: reported, reportedDate }: Loss): Hit => {
    const others = reports.filter((report) => report.event !== event);
    const saving = recovery.minus(lossStateOn(contract, others, day).recovery);
    const cost = moneyText(saving, mark.currency);
    return {
      event: { name: event, date: eventDate },
      known: reports.find((report) => report.event === event)?.reportedDate ?? reportedDate,
      position: { ...described(mark), loss: { reported, attachment: contract.attachment, cost } },
    };
  };
  return events.filter(({ loss }) => ZERO.lt(loss)).map(hitBy);
}

function bondHit(snapshot: Snapshot, mark: BondMark, day: Day): Hit {
  const { price, factor } = mark;
  const known = latest(snapshot.about('writedowns', mark.id), day)?.date ?? day;
  return { known, position: { ...described(mark), bond: { price, factor } } };
}

function suggestionOf(hits: Hit[]): Suggestion {
  return {
    event: hits[0].event,
    known: hits.map(({ known }) => known).reduce(earlierOf),
    positions: hits.map(({ position }) => position),
  };
}

/** The latest news first. A contract that two events have hit is listed under both. */
export function suggestPockets(
  snapshot: Snapshot,
  { date, positions }: Nav,
  spokenFor: ReadonlySet<string>,
): Suggestion[] {
  const hits = positions
    .filter((mark) => mark.pool === MAIN_POOL && !spokenFor.has(mark.id))
    .filter((mark) => isHit(mark, snapshot.settings))
    .flatMap((mark) =>
      mark.kind === 'bond' ? bondHit(snapshot, mark, date) : contractHits(snapshot, mark, date),
    );
  return [...groupBy(hits, ({ event }) => event?.name).values()]
    .map(suggestionOf)
    .sort((a, b) => b.known.localeCompare(a.known));
}
