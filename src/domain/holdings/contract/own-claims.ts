// Retrocession that the fund has bought on the sum of its own claims.
import { addDays, type Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import type { Message } from '../../basics/refusal';
import { fxRateOn } from '../../facts/fx';
import { FLAT } from '../../facts/perils';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';
import { errorIf } from '../../facts/validation';
import { hazardAfter, seasonOf } from '../../risk/season';
import type { Term } from '../outlook';
import type { OwnClaimsCover } from '../stake';
import { type LossState, usedBy } from './losses';

export function ownClaimsErrors(contract: Contract): Message[] {
  if (contract.type !== 'own-claims') return [];
  const { side, attachment, franchise, nthEvent = 1 } = contract;
  const narrowing = {
    loss_table: contract.lossTable !== undefined,
    inuring: contract.inuring !== undefined,
    covered_perils: contract.coveredPerils !== undefined,
    covered_regions: contract.coveredRegions !== undefined,
    franchise: ZERO.lt(franchise),
    nth_event: nthEvent > 1,
  };
  return [
    ...errorIf(
      side !== 'bought',
      'side',
      'Cover on the fund’s own claims can only be bought.',
      'Set the side to "bought", or change the type.',
    ),
    ...errorIf(
      attachment === undefined,
      'attachment',
      'Cover on the fund’s own claims needs its attachment.',
      'Give the claims that the fund bears first.',
    ),
    ...Object.entries(narrowing).flatMap(([field, isSet]) =>
      errorIf(
        isSet,
        field,
        'Cover on the fund’s own claims takes all of them, so it cannot have this term.',
        'Leave it blank, or change the type.',
      ),
    ),
  ];
}

/** For its days in `term`, after `losses`, as seen from the close of `day`. */
export function ownClaimsCover(
  snapshot: Snapshot,
  contract: Contract,
  { covers, whole }: LossState,
  { day, term }: { day: Day; term: Term },
): OwnClaimsCover {
  const rate = Number(fxRateOn(snapshot, contract.currency, day));
  const { reported, reserved } = usedBy(snapshot, covers[covers.length - 1], whole);
  // The fund reserves a recovery only once its own claims have passed the attachment.
  const retained = reserved === undefined ? Number(contract.attachment) - reported : -reserved;
  const seasons = [FLAT, ...snapshot.subjects('curves')].map((curve) => {
    const peril = seasonOf(snapshot, curve, day);
    const from = hazardAfter(peril, day, addDays(term.inception, -1));
    return [curve, { from, to: hazardAfter(peril, day, term.expiry) }] as const;
  });
  return {
    attachment: retained * rate,
    limit: Number(contract.limit) * rate,
    share: Number(contract.share),
    seasons: new Map(seasons),
  };
}
