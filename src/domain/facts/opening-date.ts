import type { Day } from '../basics/day';
import type { Snapshot } from './snapshot';

/** The day on which a fund that already ran was taken on. Nothing for one that began in this book. */
export function openingDateOf(snapshot: Snapshot): Day | undefined {
  return (snapshot.all('register').at(0) ?? snapshot.all('balances').at(0))?.date;
}
