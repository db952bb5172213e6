import type { Fault } from '../../basics/refusal';
import type { Fund } from '../fund';
import type { Nav } from '../types';

/** What a check looks at. */
export interface Review {
  fund: Fund;
  nav: Nav;
  before: Nav | undefined;
}

export type Finding = Fault & { position?: string };

export function about(position: { id: string }, cause: string, remedy: string): Finding {
  return { place: position.id, position: position.id, cause, remedy };
}
