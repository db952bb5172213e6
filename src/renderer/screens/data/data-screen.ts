import { inject, type InjectionKey, provide, reactive } from 'vue';
import type { RowKind } from '@domain/facts/types';

export type ImportSource = { file: string } | { text: string };

/** What the tabs of the Data screen share. */
export interface DataScreen {
  tab: string;
  /** The kind that the Rows tab shows. */
  kind: RowKind;
  /** What waits to be imported. The first is being previewed. */
  queue: ImportSource[];
}

const DATA_SCREEN: InjectionKey<DataScreen> = Symbol('data screen');

export function provideDataScreen(start: DataScreen): DataScreen {
  const screen = reactive(start);
  provide(DATA_SCREEN, screen);
  return screen;
}

export function useDataScreen(): DataScreen {
  const screen = inject(DATA_SCREEN);
  if (!screen) throw new Error('This belongs inside the Data screen');
  return screen;
}
