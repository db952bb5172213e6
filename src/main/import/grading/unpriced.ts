// The held bonds that a broker's sheet seems to have missed. Each would keep its last price unseen.
import { groupBy, unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatCount, formatDay, formatFirstFew } from '@domain/basics/format';
import { isTypo } from '@domain/unlikely/near-names';
import type { Message } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Bond, Quote, Security } from '@domain/facts/types';
import { findPosition } from '@domain/holdings/marks';
import { wordsOf } from '../../sheets/cells/words';
import type { Book } from '../../book/book';
import type { CurrentRow } from '../../book/fact-log';
import type { GradedPart, GradedRow } from './graded';
import { tradedIn } from '../names';
import { factOf } from '../typed-row';

type Traded = Bond | Security;

/** Words that one broker writes and another leaves out. */
const FORMAL = /^(re|ltd|limited|dac|plc|pte|inc|class|cl|series|ser|notes?|tranche|the)$/;
const FEWEST_WORDS = 2;
const MOST_NEAR_NAMES = 3;

const hasBid = ({ bid }: Quote): boolean => Number(bid ?? 0) > 0;

/** `rows` are one sheet's prices. */
export function cautionsOnPrices(rows: GradedRow[], book: Snapshot): string[] {
  const skipped = rows.filter(({ status }) => status === 'skipped');
  const prices = rows
    .filter(({ status }) => status !== 'skipped')
    .map((row) => factOf<'prices'>(row));
  const days = rows.flatMap(({ values }) => (values.date as Day | undefined) ?? []).sort();
  if (days.length === 0) return [];
  const [first, last] = [days[0], days[days.length - 1]];
  const held = tradedIn(book).filter(({ id }) => findPosition(book, id)?.isHeldOn(last));
  const listed = new Set(prices.map(({ bond }) => bond));
  const byBroker = [...groupBy(prices, ({ broker }) => broker)];
  return [
    ...held.filter(({ id }) => !listed.has(id)).flatMap((bond) => nearlyListed(bond, skipped)),
    ...byBroker.flatMap(([broker, own]) =>
      noLongerPriced(book, held, { broker, own, first, last }),
    ),
  ];
}

function nearlyListed({ id, name, isin, cusip }: Traded, skipped: GradedRow[]): string[] {
  const spellings = [id, name, isin, cusip].filter((text) => text !== undefined);
  const written = skipped
    .map((row) => [factOf<'prices'>(row).bond, ...(row.otherIds ?? [])])
    .filter((texts) => texts.some((text) => spellings.some((each) => isNear(text, each))))
    .map(([text]) => `"${text}"`);
  if (written.length === 0) return [];
  const held = name && name !== id ? `${name} (${id})` : id;
  return [
    `The fund holds ${held}, and the sheet gives it no price, but has ` +
      `${formatFirstFew(unique(written), MOST_NEAR_NAMES)}. If that is the same bond, correct that name to ${id}.`,
  ];
}

/** One slip apart, or one is the other with more words. */
function isNear(a: string, b: string): boolean {
  const [fewer, more] = [a, b].map(tellingWords).sort((x, y) => x.length - y.length);
  const isWithin = fewer.length >= FEWEST_WORDS && fewer.every((word) => more.includes(word));
  return isWithin || isTypo(fewer.join(''), more.join(''));
}

/** "2024-2B" and "24-2 B" give the same words. */
function tellingWords(name: string): string[] {
  return wordsOf(name.replace(/(?<=\d)(?=\p{L}\b)/gu, ' '))
    .filter((word) => !FORMAL.test(word))
    .map((word) => word.replace(/^20(?=\d\d$)/, ''));
}

interface BrokerSheet {
  broker: string;
  own: Quote[];
  first: Day;
  last: Day;
}

function noLongerPriced(book: Snapshot, held: Traded[], sheet: BrokerSheet): string[] {
  const { broker, own, first, last } = sheet;
  const bids = book.all('prices').filter((price) => price.broker === broker && hasBid(price));
  const before = bids.reduce((day, { date }) => (date < first && date > day ? date : day), '');
  const bondsOf = (prices: Quote[]): Set<string> => new Set(prices.map(({ bond }) => bond));
  const then = bondsOf(bids.filter(({ date }) => date === before));
  const now = bondsOf([
    ...own.filter(hasBid),
    ...bids.filter(({ date }) => first <= date && date <= last),
  ]);
  const dropped = held.filter(({ id }) => then.has(id) && !now.has(id));
  if (dropped.length === 0) return [];
  const names = formatFirstFew(dropped.map(({ id, name }) => name ?? id));
  return [
    `${broker} bid for ${formatCount(dropped.length, 'held bond')} on ${formatDay(before)}, and does not now: ${names}.`,
  ];
}

export function noBondKnown({ rows, offers }: GradedPart): Message[] {
  if (rows.length === 0 || rows.some(({ status }) => status !== 'skipped')) return [];
  return [
    {
      field: 'bond',
      cause: `The book has none of these bonds, such as "${factOf<'prices'>(rows[0]).bond}".`,
      remedy: offers.includes('bonds')
        ? 'Add the bonds first, or read bonds from this sheet too.'
        : 'Add the bonds first, each with its CUSIP or ISIN.',
    },
  ];
}

/** Only the book's quotes for these bonds and days, since it may hold years of them. */
export function standingQuotes(book: Book, rows: GradedRow[]): CurrentRow<'prices'>[] {
  const quotes = rows.map((row) => factOf<'prices'>(row));
  const days = unique(quotes.map(({ date }) => date)).sort();
  const bonds = unique(quotes.map(({ bond }) => bond));
  return book.facts.standingQuotes(bonds, days[0], days[days.length - 1]);
}
