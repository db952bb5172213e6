// The checks on covers that inure to a contract.
import type { Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { isModelled } from '../../facts/modelled';
import { isAmong } from '../../facts/perils';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract } from '../../facts/types';
import { errorIf, unknown } from '../../facts/validation';
import { inuringTo, isNarrower, programmeOf } from '../../terms/programme';
import { coveredErrors } from '../term-checks';
import type { ContractPosition } from './position';

/** The ids from the contract round to itself again, if its inuring covers lead back to it. */
function circleFrom(book: Snapshot, contract: Contract): string[] | undefined {
  const visited = new Set<string>();
  const follow = (from: Contract, path: string[]): string[] | undefined => {
    for (const next of inuringTo(book, from)) {
      if (next.id === contract.id) return [...path, next.id];
      if (visited.has(next.id)) continue;
      visited.add(next.id);
      const circle = follow(next, [...path, next.id]);
      if (circle) return circle;
    }
    return undefined;
  };
  return follow(contract, [contract.id]);
}

function sharesNone(own?: string[], others?: string[]): boolean {
  return own !== undefined && others !== undefined && !own.some((name) => isAmong(others, name));
}

function pairErrors(contract: Contract, cover: Contract): Message[] {
  const wrongIf = (isWrong: boolean, cause: string, remedy: string): Message[] =>
    errorIf(isWrong, 'inuring', `${cover.id} inures to ${contract.id}, but ${cause}.`, remedy);
  const tables = [contract.lossTable, cover.lossTable];
  return [
    ...wrongIf(
      cover.currency !== contract.currency,
      `it is in ${cover.currency} and not in ${contract.currency}`,
      'Give its terms in the same currency.',
    ),
    ...wrongIf(
      cover.expiry < contract.inception || cover.inception > contract.expiry,
      `its term, ${formatDay(cover.inception)} to ${formatDay(cover.expiry)}, is outside that one's`,
      'Name the cover of the same season.',
    ),
    ...wrongIf(
      tables.every(Boolean) && tables[0] !== tables[1],
      `it is on the table "${cover.lossTable}" and not on "${contract.lossTable}"`,
      'Put both on the cedant’s table, with covered perils and regions for the narrower.',
    ),
    ...wrongIf(
      sharesNone(cover.coveredPerils, contract.coveredPerils) ||
        sharesNone(cover.coveredRegions, contract.coveredRegions),
      'they cover no peril and region in common',
      'Correct what they cover, or take it out of the list.',
    ),
    ...wrongIf(
      cover.type === 'own-claims',
      'it covers the fund’s own claims, and no cedant’s',
      'Take it out of the list.',
    ),
    ...wrongIf(
      (cover.type === 'ilw') !== (contract.type === 'ilw'),
      'one is measured by the industry’s loss and the other by the cedant’s',
      'Take it out of the list, and report the loss net of it.',
    ),
  ];
}

export function inuringErrors(contract: Contract, book: Snapshot): Message[] {
  const { inuring = [], lossTable } = contract;
  const missing = inuring.filter((id) => !book.find('contracts', id));
  if (missing.length > 0) return missing.map((id) => unknown('inuring', 'contract', id));
  const circle = circleFrom(book, contract);
  if (circle) {
    const cause = `These covers inure to each other in a circle: ${circle.join(', net of ')}.`;
    return [
      { field: 'inuring', cause, remedy: 'List on each only the covers that pay before it.' },
    ];
  }
  const others = programmeOf(book, contract).slice(0, -1);
  const onItsTable = others
    .filter((cover) => cover.contract.lossTable === undefined)
    .flatMap(({ contract: cover }) =>
      coveredErrors({ ...cover, lossTable, perils: undefined }, book).map((error) => ({
        ...error,
        field: 'inuring',
        cause: `${cover.id} inures to it. ${error.cause}`,
      })),
    );
  return [
    ...errorIf(
      new Set(inuring).size < inuring.length,
      'inuring',
      'It names a cover twice.',
      'Name each once.',
    ),
    ...inuringTo(book, contract).flatMap((cover) => pairErrors(contract, cover)),
    ...onItsTable,
  ];
}

/** A cover that takes only some of what a report is about cannot be given that report's loss. */
export function unreportedInuring(position: ContractPosition, day: Day): Message[] {
  const { snapshot, programme, id } = position;
  const table = snapshot.inForce('loss-tables', position.contract.lossTable ?? '', day);
  const { recoveries } = position.lossesOn(day);
  return programme.flatMap(({ contract: cover }, place) =>
    recoveries[place].events.flatMap(({ report, amount }) => {
      const reported = snapshot.find('contracts', report.contract) ?? cover;
      const { coveredPerils = table?.perils, coveredRegions = table?.regions } = reported;
      const isUnknown = reported !== cover && isNarrower(cover, { coveredPerils, coveredRegions });
      if (!isUnknown || ZERO.eq(amount) || isModelled(report)) return [];
      return {
        place: cover.id,
        position: cover.id,
        cause: `It inures to ${id} and covers only some perils or regions, and has no report of its own for ${report.event}.`,
        remedy: `Record a loss on ${cover.id}: the part of ${report.event} that it covers, or 0.`,
      };
    }),
  );
}
