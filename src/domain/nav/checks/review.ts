import type { Fund } from '../../capital/fund';
import type { Nav } from '../types';

/** What a check looks at. */
export interface CheckInput {
  fund: Fund;
  nav: Nav;
  before: Nav | undefined;
  /** Whether anyone subscribes, redeems or switches. */
  isDealing: boolean;
}
