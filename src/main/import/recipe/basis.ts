// Whether an amount is the whole layer's or the fund's part of it, going by the words about it.
import { wordsOf } from '../../sheets/cells/words';
import type { Basis } from '../columns/column';

const OWN = /\b(ours?|your|signed|(fund|reinsurer) (s|share))\b|^fund \w+$|\bfund$/;
const CURRENCY_AFTER = /\(([A-Z]{3}|[$€£¥])\)$/;
const HUNDRED = /(?<![\d.,])100(\.0+)? ?(%|pct|per ?cent)/i;
const WHOLE = /\b(layer|whole|full)\b/;
/** "Net paid", "Paid @ 25%" and "Harbour share" are of some part, and do not say whose. */
const SOME_PART = /\b(net|share|line|fund)\b|\d ?%/i;
const OWN_IN_PROSE = /\b(our|your|fund(['’]s)?) (signed )?(share|line)\b|\bnet to (the )?fund\b/i;

export function basisIn(heading: string): Basis | 'unclear' | undefined {
  const words = wordsOf(heading.replace(CURRENCY_AFTER, '')).join(' ');
  if (OWN.test(words)) return HUNDRED.test(heading) ? 'unclear' : 'own-share';
  if (HUNDRED.test(heading)) return 'whole-layer';
  if (SOME_PART.test(heading)) return 'unclear';
  return WHOLE.test(words) ? 'whole-layer' : undefined;
}

/** For a title or a footnote, where "Fund" is only a part of somebody's name. */
export function basesInProse(text: string): Basis[] {
  const bases: Basis[] = OWN_IN_PROSE.test(text) ? ['own-share'] : [];
  return HUNDRED.test(text) ? [...bases, 'whole-layer'] : bases;
}
