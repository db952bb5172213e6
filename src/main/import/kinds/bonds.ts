// A bond's coupon, which may be its spread, its whole rate, or "index + spread".
import { textOf } from '../../sheets/sheet';
import { isBlank } from '../cells/read-cell';
import { columnOf } from '../columns';
import { questionOn } from '../question';
import { type Proposal, wordsUnder } from '../recipe/proposal';
import { checkExpectedLoss } from './expected-loss';
import type { Reading, ReadingRules } from './rules';

const INDEX = columnOf('bonds', 'index');
/** It may stand in brackets after the whole rate. */
const INDEX_PLUS_SPREAD =
  /^(?:[\d.,]+ ?% ?\()?(.*\p{L}.*?) ?(?:\+|\bplus\b) ?([\d.,]+ ?[^\d)]*)\)?$/iu;

function askAboutCoupon({ match, body, choices, questions }: Proposal): void {
  const [coupon, index] = [match.sources.get('spread'), match.sources.get('index')];
  if (!coupon || 'spread' in choices.mapping) return;
  const [isSpread, value] = [/spr?e?a?d|margin/i.test(coupon.title), choices.valueFor('index')];
  const isInDoubt = body.records.some(
    ({ cells }) =>
      !isBlank(value ?? (index && cells[index.index]), INDEX) &&
      !INDEX_PLUS_SPREAD.test(textOf(cells[coupon.index])),
  );
  if (isSpread || !isInDoubt) return;
  const [example] = wordsUnder(coupon, body.records);
  const cause = `"${coupon.title}" stands beside an index, so ${example} may be the spread over it, or the whole rate.`;
  questions.push(
    questionOn('coupon', cause, [
      [
        'It is the spread over the index',
        `--column "spread=${coupon.title}"`,
        { type: 'column', column: 'spread', heading: coupon.index },
      ],
      [
        'It is the whole rate, and is fixed',
        '--column index=',
        { type: 'column', column: 'index', heading: null },
      ],
      [
        'It is the whole rate, and I will give the spread',
        '--column spread=HEADING',
        { type: 'column', column: 'spread', heading: null },
      ],
    ]),
  );
}

function partCoupon({ sources }: Reading): void {
  const [, index, spread] = INDEX_PLUS_SPREAD.exec(textOf(sources.spread.cell)) ?? [];
  if (!spread) return;
  sources.spread = {
    cell: spread,
    style: { ...sources.spread.style, isForeign: true },
  };
  if (!sources.index.cell && !sources.index.stated) sources.index = { cell: index, style: {} };
}

export const bonds: ReadingRules = {
  propose: askAboutCoupon,
  prepare: partCoupon,
  finish: (row, { sources }) => checkExpectedLoss(row, sources.expected_loss, ['spread']),
};
