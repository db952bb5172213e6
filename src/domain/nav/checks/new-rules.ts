import type { Notice } from '../../basics/check';
import { unique } from '../../basics/collections';
import { formatFirstFew } from '../../basics/format';
import type { CheckInput } from './review';

export function newRules({ nav }: CheckInput): Notice[] {
  const moved = (nav.entries ?? [])
    .filter(({ postings }) => postings.some(({ account }) => account === 'newRules'))
    .map(({ subject }) => subject ?? 'fee credits');
  if (moved.length === 0) return [];
  return [
    {
      code: 'new-rules',
      place: `Version ${nav.rules} of the rules`,
      cause: `This is the first NAV under it, and it changes the value of ${formatFirstFew(unique(moved))}.`,
      remedy: 'See "Change of rules" in the bridge. Earlier NAVs stand as they were struck.',
    },
  ];
}
