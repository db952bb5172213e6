// A slip in the year, such as 2062 for 2026, leaves a row that no NAV ever takes in.
import { unique } from '../basics/collections';
import { addMonths, type Day } from '../basics/day';
import { formatDay } from '../basics/format';
import type { Message } from '../basics/refusal';
import { snakeCase } from '../basics/spelling';
import { dateFieldOf, dateOf } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { Kind } from '../facts/types';
import type { Surroundings } from '../facts/unlikely';

const FAR_MONTHS = 60;
/** What a fund does itself. The rest, such as rates and past prices, may well be older than it. */
const OWN_DOINGS: Kind[] = [
  'dealing',
  'register',
  'cash',
  'trades',
  'contracts',
  'participations',
  'losses',
  'exchanges',
];
const LATER_FIELDS = ['settleDate', 'payDate'];

interface Life {
  first: Day;
  last: Day;
  /** Beyond these a date is far off. */
  earliest: Day;
  latest: Day;
}

const lives = new WeakMap<Snapshot, Life | undefined>();

/** The longest run of the fund's own doings that has no far gap in it. */
function lifeOf(book: Snapshot): Life | undefined {
  const dates = OWN_DOINGS.flatMap((kind) => book.all(kind).map((fact) => dateOf(kind, fact)));
  const runs: Day[][] = [];
  for (const date of unique(dates).sort()) {
    const run = runs.at(-1);
    if (run && date <= addMonths(run[run.length - 1], FAR_MONTHS)) run.push(date);
    else runs.push([date]);
  }
  const longest = runs.sort((a, b) => b.length - a.length).at(0);
  if (!longest) return undefined;
  const [first, last] = [longest[0], longest[longest.length - 1]];
  const [earliest, latest] = [addMonths(first, -FAR_MONTHS), addMonths(last, FAR_MONTHS)];
  return { first, last, earliest, latest };
}

export function farFromFundsLife(kind: Kind, fact: object, { book }: Surroundings): Message[] {
  if (!lives.has(book)) lives.set(book, lifeOf(book));
  const life = lives.get(book);
  const own = dateFieldOf(kind);
  // A calendar is listed for years ahead.
  if (!life || !own || kind === 'dealing-days') return [];
  const dates = fact as Partial<Record<string, Day>>;
  const isFar = (date: Day | undefined): boolean =>
    date !== undefined &&
    (date > life.latest || (date < life.earliest && OWN_DOINGS.includes(kind)));
  const field = [own, ...LATER_FIELDS].find((each) => isFar(dates[each]));
  const date = field && dates[field];
  if (!field || !date) return [];
  const [way, end] = date > life.last ? ['after', life.last] : ['before', life.first];
  const cause = `${formatDay(date)} is over five years ${way} the rest of the fund's life, which reaches ${formatDay(end)}.`;
  return [{ field: snakeCase(field), cause, remedy: 'Is the year right? If not, correct it.' }];
}
