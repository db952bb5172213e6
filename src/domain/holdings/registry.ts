import { bonds } from './bond';
import { contracts } from './contract';
import { exchanges } from './exchange';
import type { HoldingKind } from './kind';
import type { KindName, PositionValue } from './mark';
import { withOverrides } from './override';
import { participations } from './participation';
import { securities } from './security';

/** In the order in which screens and reports list them. */
const KINDS_BY_NAME: Record<KindName, HoldingKind> = {
  contract: withOverrides(contracts),
  bond: withOverrides(bonds),
  participation: withOverrides(participations),
  security: withOverrides(securities),
  exchange: withOverrides(exchanges),
};

export const HOLDING_KINDS = Object.values(KINDS_BY_NAME);

/** Of a position, a mark or an account. */
export function kindOf({ kind }: { kind: KindName }): HoldingKind {
  return KINDS_BY_NAME[kind];
}

export function isHoldingKind(name: string): name is KindName {
  return Object.hasOwn(KINDS_BY_NAME, name);
}

export function ofKind<T extends { kind: KindName }>(
  all: readonly T[],
  { name }: HoldingKind,
): T[] {
  return all.filter(({ kind }) => kind === name);
}

/** What heads the marks of one kind that are among `marks`. */
export function headingFor(
  kind: HoldingKind,
  marks: readonly Pick<PositionValue, 'kind' | 'isOrdinary'>[],
): string {
  const { many, others } = kind;
  const own = ofKind(marks, kind);
  if (!others || !own.some(({ isOrdinary }) => isOrdinary)) return many;
  return own.every(({ isOrdinary }) => isOrdinary) ? others.many : others.together;
}
