import type { Check, WarningCode } from '../types';
import { bankDifferences, overdrawnCash } from './cash';
import { eventsNotOnAll, lossesWhileDealing, missingRemodels } from './losses';
import { brokerGaps, cappedPrices, missingMarkets, modelPrices, priceMoves } from './prices';
import type { Finding, Review } from './review';

/** The most pressing first. */
const WARNINGS: [WarningCode, (review: Review) => Finding[]][] = [
  ['loss-while-dealing', lossesWhileDealing],
  ['price-move', priceMoves],
  ['bank-balance', bankDifferences],
  ['overdrawn', overdrawnCash],
  ['event-not-on-all', eventsNotOnAll],
  ['no-remodel', missingRemodels],
  ['broker-gap', brokerGaps],
  ['model-price', modelPrices],
  ['capped', cappedPrices],
  ['no-market', missingMarkets],
];

export function warningsFor(review: Review): Check[] {
  return WARNINGS.flatMap(([code, find]) =>
    find(review).map((finding): Check => ({ severity: 'warning', code, ...finding })),
  );
}
