/** What the fund pays in each year or trial, less what it recovers. */
export interface Losses {
  claims: Float64Array;
  /** What that takes from its value: less reinstatement premiums, and at most what is in trust. */
  net: Float64Array;
}

/** One deal's losses, for only the years or trials in which it has any. */
export interface Hits extends Losses {
  places: Uint32Array;
}

export function noLosses(count: number): Losses {
  return { claims: new Float64Array(count), net: new Float64Array(count) };
}

export function addLoss(losses: Losses, place: number, claims: number, net: number): void {
  losses.claims[place] += claims;
  losses.net[place] += net;
}

export function hitsIn({ claims, net }: Losses): Hits {
  const hit: number[] = [];
  for (let place = 0; place < claims.length; place++) if (claims[place] !== 0) hit.push(place);
  const hits = { places: new Uint32Array(hit), ...noLosses(hit.length) };
  hit.forEach((place, index) => addLoss(hits, index, claims[place], net[place]));
  return hits;
}

/** Adds `multiple` times each of `amounts` to the total at its place. */
export function addAt(
  totals: Float64Array,
  places: Uint32Array,
  amounts: Float64Array,
  multiple: number,
): void {
  for (let hit = 0; hit < places.length; hit++) totals[places[hit]] += multiple * amounts[hit];
}

export function addHits(losses: Losses, { places, claims, net }: Hits, multiple = 1): Losses {
  addAt(losses.claims, places, claims, multiple);
  addAt(losses.net, places, net, multiple);
  return losses;
}

/** The sum of `amounts`, each times the weight of its place. */
export function weightedSum(
  places: Uint32Array,
  amounts: Float64Array,
  weights: Float64Array,
): number {
  let sum = 0;
  for (let hit = 0; hit < places.length; hit++) sum += weights[places[hit]] * amounts[hit];
  return sum;
}
