// A class's currency and method cannot change, so its first terms give them for all the later.
import type { Currency } from '../basics/money';
import type { Snapshot } from './snapshot';
import type { ShareClass } from './types';

export function classCurrency(snapshot: Snapshot, id: string): Currency {
  return snapshot.find('classes', id)?.currency ?? snapshot.settings.currency;
}

export function classMethod(snapshot: Snapshot, id: string): Required<ShareClass>['method'] {
  return snapshot.find('classes', id)?.method ?? 'series';
}
