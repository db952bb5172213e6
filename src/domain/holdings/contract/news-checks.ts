// What is recorded about a contract after it is written.
import type { Day } from '../../basics/day';
import { sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import type { Fault } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Buffer, CollateralRelease, Contract, Loss, Remodel } from '../../facts/types';
import { type Check, faultIf, notNegative, positive, unknown } from '../../facts/checks/rules';
import { lossStateOn } from './losses';
import { fundShare } from './recovery';

/** A check that runs once the fact's contract has been found. */
function onContract<Fact extends { contract: string }>(
  check: (contract: Contract) => Check<Fact>,
): Check<Fact> {
  return (fact, book) => {
    const contract = book.find('contracts', fact.contract);
    if (!contract) return [unknown('contract', 'contract', fact.contract)];
    return check(contract)(fact, book);
  };
}

function withinTerm(field: string, day: Day, { id, inception, expiry }: Contract): Fault[] {
  return faultIf(
    day < inception || day > expiry,
    field,
    `${formatDay(day)} is outside the term of ${id}, ` +
      `${formatDay(inception)} to ${formatDay(expiry)}.`,
    'Correct the date, or name another contract.',
  );
}

export const checkLoss = onContract<Loss>((contract) => (loss, book) => [
  ...withinTerm('event_date', loss.eventDate, contract),
  ...faultIf(
    loss.reportedDate < loss.eventDate,
    'reported_date',
    `The report, ${formatDay(loss.reportedDate)}, is before the event, ` +
      `${formatDay(loss.eventDate)}.`,
    'Correct one of the two dates.',
  ),
  ...notNegative('loss', loss.loss),
  ...notNegative('reserve', loss.reserve),
  ...lossOrReserve(loss),
  ...notNegative('paid', loss.paid),
  ...paidWithinRecovery(loss, contract, book),
]);

function lossOrReserve({ loss, reserve }: Loss): Fault[] {
  const both = 'It gives both a loss and a reserve, and only one can count.';
  return faultIf(
    (loss === undefined) === (reserve === undefined),
    'loss',
    loss === undefined ? 'It gives neither a loss nor a reserve.' : both,
    "Give the whole event's loss, or else the fund's own reserve.",
  );
}

function paidWithinRecovery(report: Loss, contract: Contract, book: Snapshot): Fault[] {
  // Terms that cannot be valued have a fault of their own.
  if (ZERO.gte(contract.limit) || ZERO.gte(contract.share)) return [];
  const { reportedDate } = report;
  const state = lossStateOn(contract, book.about('losses', contract.id), reportedDate);
  const paid = sumOf(state.events, (event) => event.paid ?? ZERO);
  const [claims, recovery] = [paid, state.wholeRecovery].map((amount) =>
    formatMoney(amount.toFixed(), contract.currency),
  );
  return faultIf(
    fundShare(contract, paid).gt(state.recovery),
    'paid',
    `By ${formatDay(reportedDate)}, ${claims} of claims is paid on ${contract.id}, ` +
      `whose reported losses recover only ${recovery}, at 100%.`,
    "The loss is the whole event's, before the layer's terms. If this is the fund's own figure, " +
      'give it as the reserve.',
  );
}

export const checkRemodel = onContract<Remodel>((contract) => (remodel) => [
  ...faultIf(
    contract.lossTable !== undefined,
    'contract',
    `${contract.id} takes its expected loss from a loss table, so a remodel would not count.`,
    'Record its losses, and the table gives the erosion.',
  ),
  ...withinTerm('date', remodel.date, contract),
  ...notNegative('remaining_el', remodel.remainingEl),
]);

export const checkRelease = onContract<CollateralRelease>((contract) => (release, book) => {
  const closing = book.about('collateral', contract.id).find(({ final }) => final);
  return [
    ...faultIf(
      release.date < contract.inception,
      'date',
      `${contract.id} holds no collateral before its inception, ${formatDay(contract.inception)}.`,
      'Correct the date.',
    ),
    ...faultIf(
      closing !== undefined && closing.date < release.date,
      'date',
      `${contract.id} was closed by a final release before ${formatDay(release.date)}.`,
      'Mark only the last release as final.',
    ),
    ...notNegative('released', release.released),
  ];
});

export const checkBuffer: Check<Buffer> = ({ contract, months, factor }, book) => [
  ...(contract && !book.find('contracts', contract)
    ? [unknown('contract', 'contract', contract)]
    : []),
  ...positive('months', months?.toString()),
  ...positive('factor', factor),
];
