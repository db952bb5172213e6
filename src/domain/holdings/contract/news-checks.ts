// What is recorded about a contract after it is written.
import { big, max, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import { hasTrust } from '../../facts/trusts';
import type {
  Buffer,
  CollateralRelease,
  Contract,
  Loss,
  PremiumReceived,
  Remodel,
} from '../../facts/types';
import { type RowCheck, errorIf, notNegative, positive, unknown } from '../../facts/validation';
import { programmeOf } from '../../terms/programme';
import { asReported } from '../loss-reports';
import { plainReleaseErrors, releaseErrors, reportErrors, withinTerm } from '../term-checks';
import { lossStateOn, reportedProgrammeOf, withEachReports } from './losses';
import { fundShare } from './fund-share';
import { premiumErrors, rolloverErrors, withinTrust } from './money-checks';

/** A check that runs once the fact's contract has been found. */
function onContract<Fact extends { contract: string }>(
  check: (contract: Contract) => RowCheck<Fact>,
): RowCheck<Fact> {
  return (fact, book) => {
    const contract = book.find('contracts', fact.contract);
    if (!contract) return [unknown('contract', 'contract', fact.contract)];
    return check(contract)(fact, book);
  };
}

export const checkLoss = onContract<Loss>((contract) => (loss, book) => [
  ...reportErrors(loss, contract),
  ...errorIf(
    contract.attachment === undefined && loss.loss !== undefined && ZERO.lt(loss.high ?? loss.loss),
    'loss',
    `${contract.id} has no attachment, so the event's loss cannot say what it costs the fund.`,
    "Give the fund's own reserve, or give the contract its attachment.",
  ),
  ...paidWithinRecovery(loss, contract, book),
]);

function canBeValued({ limit, share, attachment = '0', exhaustion }: Contract): boolean {
  return (
    ZERO.lt(limit) && ZERO.lt(share) && (exhaustion === undefined || big(exhaustion).gt(attachment))
  );
}

function isHeld({ id, side }: Contract): Message[] {
  const cause = `${id} only inures to other contracts, and the fund has no part in it.`;
  return errorIf(side === 'inuring', 'contract', cause, 'Name a contract that the fund holds.');
}

function paidWithinRecovery(report: Loss, contract: Contract, book: Snapshot): Message[] {
  const { reportedDate } = report;
  const programme = withEachReports(reportedProgrammeOf(book, contract), asReported);
  // Terms that cannot be valued have an error of their own.
  if (!programme.every((cover) => canBeValued(cover.contract))) return [];
  const state = lossStateOn(contract, programme, reportedDate);
  const paid = sumOf(state.events, (event) => event.paid ?? ZERO);
  const [claims, recovery] = [paid, state.whole.recovery].map((amount) =>
    formatMoney(amount.toFixed(), contract.currency),
  );
  return errorIf(
    fundShare(contract, paid).gt(state.recovery),
    'paid',
    `By ${formatDay(reportedDate)}, ${claims} of claims is paid on ${contract.id}, ` +
      `whose reported losses recover only ${recovery}, at 100%.`,
    "The loss is the whole event's, before the layer's terms. If this is the fund's own figure, " +
      'give it as the reserve.',
  );
}

export const checkRemodel = onContract<Remodel>((contract) => (remodel) => [
  ...isHeld(contract),
  ...errorIf(
    contract.lossTable !== undefined,
    'contract',
    `${contract.id} takes its expected loss from a loss table, so a remodel would not count.`,
    'Record its losses, and the table gives the erosion.',
  ),
  ...withinTerm('date', remodel.date, contract),
  ...notNegative('remaining_el', remodel.remainingEl),
]);

export const checkRelease = onContract<CollateralRelease>((contract) => (release, book) => [
  ...isHeld(contract),
  ...releaseErrors(release, contract, book),
  ...(hasTrust(contract)
    ? trustReleaseErrors(release, contract, book)
    : plainReleaseErrors(release)),
]);

function trustReleaseErrors(
  release: CollateralRelease,
  contract: Contract,
  book: Snapshot,
): Message[] {
  const { released, interest } = release;
  const canBeTold = programmeOf(book, contract).every((cover) => canBeValued(cover.contract));
  return [
    ...notNegative('interest', interest),
    ...errorIf(
      interest !== undefined && big(interest).gt(max(big(released), ZERO)),
      'interest',
      'The interest is more than the release, of which it is a part.',
      'Give the whole amount as released, with the interest in it.',
    ),
    ...rolloverErrors(release, contract, book),
    ...(canBeTold ? withinTrust(release, contract, book) : []),
  ];
}

export const checkPremium = onContract<PremiumReceived>(
  (contract) => (premium, book) => premiumErrors(premium, contract, book),
);

export const checkBuffer: RowCheck<Buffer> = ({ contract, months, factor }, book) => [
  ...(contract && !book.find('contracts', contract)
    ? [unknown('contract', 'contract', contract)]
    : []),
  ...errorIf(
    book.find('contracts', contract ?? '')?.side === 'bought',
    'contract',
    `${contract} is protection bought, so the fund has no collateral in it to be trapped.`,
    'Name a contract that the fund has written.',
  ),
  ...positive('months', months?.toString()),
  ...positive('factor', factor),
];
