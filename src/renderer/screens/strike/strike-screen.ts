import { inject, type InjectionKey, provide, type Ref } from 'vue';
import type { Day } from '@domain/basics/day';
import type { CallResult } from '@renderer/shell';
import type { TypedReasons } from './draft/checks';

export type Review = CallResult<'nav.review'>;

/** What the parts of the Strike screen can ask of it. */
export interface StrikeScreen {
  /** With no date, it shows the first that is due. */
  show(date?: Day, version?: number): void;
  restate(): void;
  /** For the warnings of the draft that is shown. */
  reasons: Readonly<Ref<TypedReasons>>;
  /** As the NAV that is shown has it. */
  openPosition(id: string): void;
}

const STRIKE_SCREEN: InjectionKey<StrikeScreen> = Symbol('strike screen');

export function provideStrikeScreen(screen: StrikeScreen): void {
  provide(STRIKE_SCREEN, screen);
}

export function useStrikeScreen(): StrikeScreen {
  const screen = inject(STRIKE_SCREEN);
  if (!screen) throw new Error('This belongs inside the Strike screen');
  return screen;
}
