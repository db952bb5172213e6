import { sumFloats } from '../../basics/floats';

/**
 * The chance of each trial that runs through `span` weighted years. Years are independent, so it is
 * the product of their weights. The trials are a sample of all such runs, so the products are
 * scaled to sum to 1.
 */
export function trialWeights(yearWeights: Float64Array, span: number): Float64Array {
  if (span <= 1) return yearWeights;
  const count = yearWeights.length;
  const products = yearWeights.map((first, trial) => {
    let product = first;
    // Each further weight is taken against the mean, so that a long product does not vanish.
    for (let on = 1; on < span; on++) product *= yearWeights[(trial + on) % count] * count;
    return product;
  });
  const total = sumFloats(products);
  // If no run of years has any weight, the first year's is all that there is to go by.
  return total > 0 ? products.map((product) => product / total) : yearWeights;
}
