// Each step of each event is forfeited once a bond's first trigger falls below some threshold.
// So what the bond pays at any first trigger is the sum of the forfeits with higher thresholds,
// and solving for a cost is counting down a sorted list.
import { groupBy } from '../../basics/collections';
import { type Events, lossFloor, mapBlocks, type StudyBlocks } from './events';
import { stepsOf, type StudyTerms } from './terms';

/** A bond with a first trigger of 0, and the range in which its true one is sought. */
export interface Search {
  terms: StudyTerms;
  low: number;
  high: number;
}

export interface Forfeit {
  threshold: number;
  amount: number;
}

export interface Thresholds {
  /** What the bond pays with its first trigger at the top of the range. */
  paidAtHigh: number;
  /** The forfeits within the range, as two columns because those are quick to send. */
  thresholds: number[];
  amounts: number[];
}

/** Task: each bond's forfeits over a stretch of years. */
export function listThresholds(input: StudyBlocks & { searches: Search[] }): Thresholds[] {
  const lists = input.searches.map((): Thresholds => ({
    paidAtHigh: 0,
    thresholds: [],
    amounts: [],
  }));
  const addToEach = (events: Events): void => {
    for (const [bond, search] of input.searches.entries()) addBlock(lists[bond], search, events);
  };
  const floors = input.searches.map(({ terms, low }) => lossFloor(terms.correlation, low));
  mapBlocks(input, addToEach, Math.min(...floors));
  return lists;
}

function addBlock(list: Thresholds, search: Search, events: Events): void {
  const { index, year: yearOf } = events.indexedFor(search.terms, search.low);
  const reaching = eventsAbove(index, search.low);
  for (const year of groupBy(reaching, (event) => yearOf[event]).values()) {
    const forfeits: Forfeit[] = [];
    for (const event of year) addForfeits(forfeits, search, index[event]);
    if (year.length > 1) forfeits.sort(byFallingThreshold);

    let left = search.terms.cover;
    for (const { threshold, amount } of forfeits) {
      const paid = Math.min(amount, left);
      left -= paid;
      if (threshold > search.high) list.paidAtHigh += paid;
      else if (paid > 0) {
        list.thresholds.push(threshold);
        list.amounts.push(paid);
      }
    }
  }
}

function eventsAbove(index: Float64Array, low: number): number[] {
  const above: number[] = [];
  for (let event = 0; event < index.length; event++) if (index[event] > low) above.push(event);
  return above;
}

function addForfeits(list: Forfeit[], { terms, low }: Search, index: number): void {
  const { triggers, amounts: forfeits } = stepsOf(terms);
  for (let step = 0; step < triggers.length && index - triggers[step] > low; step++) {
    const amount = step === 0 ? forfeits[0] : forfeits[step] - forfeits[step - 1];
    list.push({ threshold: index - triggers[step], amount });
  }
}

export function byFallingThreshold(a: Forfeit, b: Forfeit): number {
  return b.threshold - a.threshold;
}
