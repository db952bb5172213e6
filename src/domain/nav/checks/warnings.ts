import {
  type Check,
  type Notice,
  type Warning,
  warning,
  WARNING_CODES,
  type WarningCode,
} from '../../basics/check';
import type { Message } from '../../basics/refusal';
import type { HoldingKind } from '../../holdings/kind';
import { positionNamed } from '../../holdings/marks';
import type { Position } from '../../holdings/position';
import { HOLDING_KINDS, ofKind } from '../../holdings/registry';
import { audit } from '../audit';
import { bankDifferences, overdrawnCash, overpaidFees } from './cash';
import { exchangeGaps, oldRates, rateJumps, staleRates } from './currencies';
import { lockUpsBroken, overpaidInvestors, shortNotice } from './dealing-terms';
import {
  reservesBesideAdvices,
  silentPositions,
  unpricedForDealing,
  unreportedLosses,
} from './events';
import { newRules } from './new-rules';
import { gatedOrders, hedgesOutOfBand, lossesWhileDealing, priceMoves } from './investors';
import { retrocessionBehind } from './own-claims';
import { surprisingReleases } from './releases';
import type { CheckInput } from './review';
import { negativePrices } from './soundness';
import { materialTakeOnDifferences } from './take-on';

const ERRORS = [negativePrices, staleRates, unpricedForDealing, unreportedLosses];

const FUND_WARNINGS: [WarningCode, (review: CheckInput) => Message[]][] = [
  ['take-on-difference', materialTakeOnDifferences],
  ['loss-while-dealing', lossesWhileDealing],
  ['short-notice', shortNotice],
  ['locked-up', lockUpsBroken],
  ['investor-overpaid', overpaidInvestors],
  ['price-move', priceMoves],
  ['rate-jump', rateJumps],
  ['exchange-gap', exchangeGaps],
  ['final-release', surprisingReleases],
  ['bank-balance', bankDifferences],
  ['overdrawn', overdrawnCash],
  ['fees-overpaid', overpaidFees],
  ['model-beside-advice', reservesBesideAdvices],
  ['event-not-on-all', silentPositions],
  ['own-claims-differ', retrocessionBehind],
];

function heldOf({ fund: { snapshot }, nav }: CheckInput, kind: HoldingKind): Position[] {
  return ofKind(nav.positions, kind).map(({ id }) => positionNamed(snapshot, id));
}

function positionWarnings(subject: CheckInput): Warning[] {
  return HOLDING_KINDS.flatMap(
    (kind) => kind.warningsOn?.(heldOf(subject, kind), subject.nav.date) ?? [],
  );
}

function positionNotices(subject: CheckInput): Notice[] {
  return HOLDING_KINDS.flatMap(
    (kind) => kind.noticesOn?.(heldOf(subject, kind), subject.nav.date) ?? [],
  );
}

/** The errors first, and then the most pressing. */
export function review(subject: CheckInput): { checks: Check[]; notices: Notice[] } {
  const ofFund = FUND_WARNINGS.flatMap(([code, find]) =>
    find(subject).map((finding) => warning(code, finding)),
  );
  const warnings = [...ofFund, ...positionWarnings(subject)].sort(
    (a, b) => WARNING_CODES.indexOf(a.code) - WARNING_CODES.indexOf(b.code),
  );
  return {
    checks: [
      ...audit(subject.before, subject.nav),
      ...ERRORS.flatMap((find) => find(subject)),
      ...warnings,
    ],
    notices: [
      ...newRules(subject),
      ...gatedOrders(subject),
      ...hedgesOutOfBand(subject),
      ...oldRates(subject),
      ...positionNotices(subject),
    ],
  };
}
