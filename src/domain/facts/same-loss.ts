// Which positions are paid by one and the same loss from an event.
import { unique } from '../basics/collections';
import type { Snapshot } from './snapshot';
import type { Contract } from './types';

type Subject = Partial<Pick<Contract, 'type' | 'cedant' | 'lossTable'>>;

function cedantOf({ cedant }: Subject): string[] {
  return cedant ? [cedant.trim().toLowerCase()] : [];
}

function sameNames(own: readonly string[] = [], others: readonly string[] = []): boolean {
  const [a, b] = [own, others].map((names) => names.map((name) => name.toLowerCase()).sort());
  return a.join(';') === b.join(';');
}

function onOneTable(one: Subject, other: Subject): boolean {
  return one.lossTable !== undefined && one.lossTable === other.lossTable;
}

/** One that names no cedant could be any of those that its table is used for. */
function haveOneCedant(snapshot: Snapshot, one: Contract, other: Contract): boolean {
  const candidates =
    one.cedant && other.cedant
      ? [one, other]
      : snapshot.all('contracts').filter((each) => onOneTable(one, each));
  return unique(candidates.flatMap(cedantOf)).length <= 1;
}

/** Whether the whole loss that is advised on one contract is certainly the other's too. */
export function isSameLoss(snapshot: Snapshot, one: Contract, other: Contract): boolean {
  const isAlike =
    onOneTable(one, other) &&
    one.currency === other.currency &&
    (one.type === 'ilw') === (other.type === 'ilw') &&
    sameNames(one.coveredPerils, other.coveredPerils) &&
    sameNames(one.coveredRegions, other.coveredRegions);
  if (!isAlike) return false;
  // The industry's loss is the same whoever the counterparty is.
  const isIndustrys =
    one.type === 'ilw' && snapshot.find('loss-tables', one.lossTable ?? '')?.industry;
  return Boolean(isIndustrys) || haveOneCedant(snapshot, one, other);
}

/** Whether an advice on one position may say something of the other's loss. */
export function mayShareLoss(one: Subject, other: Subject): boolean {
  const areWarranties = one.type === 'ilw' && other.type === 'ilw';
  if (areWarranties && onOneTable(one, other)) return true;
  if (!one.cedant || !other.cedant) return onOneTable(one, other);
  return cedantOf(one)[0] === cedantOf(other)[0];
}
