// What the book does not know yet of an event.
import type { Check } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import { formatFirstFew } from '../../basics/format';
import { MAIN_POOL } from '../../holdings/mark';
import { positionNamed } from '../../holdings/marks';
import { kindOf } from '../../holdings/registry';
import { eventExposures } from '../../holdings/event-exposure';
import type { CheckInput } from './review';

export function silentPositions({ fund: { snapshot }, nav }: CheckInput): Message[] {
  const held = nav.positions.map(({ id }) => positionNamed(snapshot, id));
  const unreported = eventExposures(snapshot, held, nav.date).filter(
    ({ silent }) => silent.length > 0,
  );
  return unreported.map(({ event, silent }) => {
    const names = formatFirstFew(silent.map(({ id }) => id));
    const hasPriced = silent.some((position) => !kindOf(position).estimatesOn);
    const forBonds = hasPriced ? ' For a bond, load a bid or set a price by hand.' : '';
    return {
      place: event.event,
      cause: `It is not reported on every position that shares its peril: ${names}.`,
      remedy: `Report a loss of 0 on each, with a high estimate where it is exposed.${forBonds}`,
    };
  });
}

export function unreportedLosses({ fund: { snapshot }, nav }: CheckInput): Check[] {
  return nav.positions
    .map(({ id }) => positionNamed(snapshot, id))
    .flatMap((position) => kindOf(position).errorsOn?.(position, nav.date) ?? [])
    .map((error) => ({ severity: 'error', code: 'unreported-loss', ...error }));
}

export function unpricedForDealing({ fund: { snapshot }, nav, isDealing }: CheckInput): Check[] {
  if (!isDealing || !snapshot.rules.stopsStaleDealing) return [];
  return nav.positions
    .filter(({ pool }) => pool === MAIN_POOL)
    .map(({ id }) => positionNamed(snapshot, id))
    .flatMap((position) => kindOf(position).dealingErrorsOn?.(position, nav.date) ?? [])
    .map((error) => ({ severity: 'error', code: 'no-market-price', ...error }));
}
