// Two spellings of one name count its losses or its bids twice, or part an investor's holding in two.
import { remembered, unique } from '../basics/collections';
import { addMonths } from '../basics/day';
import { formatDay } from '../basics/format';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, Loss, Quote } from '../facts/types';
import type { Rule, Surroundings } from '../facts/unlikely';

/** Shorter names, such as A and B, are one character apart by design. */
const SHORTEST_NAME = 4;
/** Words that say what an event was, and not which. */
const EVENT_WORDS =
  /\b(hurricane|hu|typhoon|ty|cyclone|(wind|winter |tropical )?storm|ts|earthquake|quake|eq|(wild)?fires?|floods?|(19|20)\d\d)\b/g;

function lettersOf(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Equal but for one character added, changed or swapped. Names in a numbered run are not near. */
export function isTypo(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.abs(a.length - b.length) > 1) return false;
  if (Math.max(a.length, b.length) < SHORTEST_NAME) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  const [x, y] = [a.slice(start), b.slice(start)];
  const isSwap = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  const isOneApart = x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || isSwap;
  return isOneApart && !(/\d/.test(a) && a.replace(/\d+/g, '#') === b.replace(/\d+/g, '#'));
}

function isSameEvent(a: string, b: string): boolean {
  const [x, y] = [a, b].map((name) => lettersOf(name.toLowerCase().replace(EVENT_WORDS, '')));
  return isTypo(lettersOf(a), lettersOf(b)) || (x !== '' && isTypo(x, y));
}

export const eventNamedTwice: Rule<Loss> = ({ contract, event, eventDate }, { book }) => {
  const onThatDay = book.about('losses', contract).filter((loss) => loss.eventDate === eventDate);
  const events = unique(onThatDay.map((loss) => loss.event));
  const earlier = events.slice(0, events.indexOf(event));
  return earlier
    .filter((other) => isSameEvent(other, event))
    .map((other) => ({
      field: 'event',
      cause: `"${event}" and "${other}" both fell on ${formatDay(eventDate)}, and both count.`,
      remedy:
        'If they are one event, give them one name, so that the later report replaces the earlier.',
    }));
};

interface KnownName {
  name: string;
  letters: string;
  /** In the order in which the book came to know them. */
  place: number;
}

/** Names that are a typo apart share one of these, so no name is compared with all the others. */
function withOneLetterDropped(letters: string): string[] {
  const dropped = letters.split('').map((_, at) => letters.slice(0, at) + letters.slice(at + 1));
  return unique([letters, ...dropped]);
}

const investorsByBook = new WeakMap<Snapshot, Map<string, KnownName[]>>();

function investorsNear(book: Snapshot, letters: string): KnownName[] {
  const index = remembered(investorsByBook, book, () => {
    const rows = [...book.all('investors'), ...book.all('register'), ...book.all('dealing')];
    const byForm = new Map<string, KnownName[]>();
    for (const [place, name] of unique(rows.map(({ investor }) => investor)).entries()) {
      const known = { name, letters: lettersOf(name), place };
      for (const form of withOneLetterDropped(known.letters)) {
        remembered(byForm, form, () => []).push(known);
      }
    }
    return byForm;
  });
  const near = withOneLetterDropped(letters).flatMap((form) => index.get(form) ?? []);
  return unique(near).sort((a, b) => a.place - b.place);
}

export const investorMisspelt: Rule<Dealing> = (order, { book }) => {
  const { investor } = order;
  if (book.find('investors', investor) || book.find('dealing', investor) !== order) return [];
  const letters = lettersOf(investor);
  for (const known of investorsNear(book, letters)) {
    if (known.name === investor) break;
    if (!isTypo(letters, known.letters)) continue;
    const cause = `"${investor}" is a new investor, and is spelt almost as "${known.name}" is.`;
    return [{ field: 'investor', cause, remedy: 'If they are the same, correct the name.' }];
  }
  return [];
};

/** One is the other with more words, or with a letter more. Broker A and Broker B are two. */
function isSameBroker(a: string, b: string): boolean {
  const [x, y] = [a, b].map(lettersOf);
  if (x.length === y.length) return x === y;
  const [short, long] = x.length < y.length ? [x, b] : [y, a];
  const words = long.split(/\s+/);
  const starts = words.map((_, count) => lettersOf(words.slice(0, count + 1).join('')));
  return starts.includes(short) || isTypo(x, y);
}

/** A sheet has hundreds of bids, and its broker is judged once. */
const judgedBrokers = new WeakMap<Surroundings, Set<string>>();

export const brokerNamedTwice: Rule<Quote> = ({ date, bond, broker }, around) => {
  const judged = remembered(judgedBrokers, around, () => new Set<string>());
  if (judged.has(broker)) return [];
  const since = addMonths(date, -1);
  const others = new Set<string>();
  for (const quote of around.book.quotesBackFrom(bond, date)) {
    if (quote.date < since) break;
    if (quote.broker !== broker || quote.date < date) others.add(quote.broker);
  }
  if (others.size > 0) judged.add(broker);
  if (others.has(broker)) return [];
  const known = [...others].find((other) => isSameBroker(other, broker));
  if (!known) return [];
  const cause = `"${broker}" and "${known}" count as two brokers, so their bids are averaged.`;
  const remedy = `If they are one, call it "${known}", so that a later bid replaces an earlier.`;
  return [{ field: 'broker', cause, remedy }];
};
