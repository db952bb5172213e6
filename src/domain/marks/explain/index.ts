// A mark's working as a tree. Its figures are the engine's own: the formulas only describe them.
import type { Day } from '../../basics/day';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { AnyPosition } from '../marks';
import { explainBond } from './bond';
import { explainContract } from './contract';
import type { Step } from './step';

export type { Step };

/** In the position's own currency. */
export function explainMark(snapshot: Snapshot, position: AnyPosition, day: Day): Step {
  if (!position.isHeldOn(day)) {
    const cause = `The fund does not hold it on ${formatDay(day)}.`;
    throw new Refusal({ place: position.id, cause, remedy: 'Choose a day on which it is held.' });
  }
  return position.kind === 'contract'
    ? explainContract(snapshot, position, day)
    : explainBond(snapshot, position, day);
}
