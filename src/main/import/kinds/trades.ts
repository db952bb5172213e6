import { type Day, daysBetween } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { isHeaded } from '../../sheets/recipe/match';
import { SETTLE_DATE } from '../columns/column';
import { questionOn } from '../question';
import type { ReadingRules } from './rules';

/** No trade takes longer to settle, where a coupon or a maturity may well be that far off. */
const LONGEST_SETTLEMENT = 30;

export const trades: ReadingRules = {
  prove(rows, { match, choices }) {
    const heading = match.sources.get('settle_date');
    if (
      !heading ||
      'settle_date' in choices.mapping ||
      !isHeaded(heading, SETTLE_DATE.lastResort ?? [])
    )
      return { rows };
    const late = rows
      .map(({ line, values }) => ({ line, ...(values as { date?: Day; settleDate?: Day }) }))
      .find(
        ({ date, settleDate }) =>
          date && settleDate && daysBetween(date, settleDate) > LONGEST_SETTLEMENT,
      );
    if (!late?.settleDate) return { rows };
    const column = { type: 'column', column: 'settle_date' } as const;
    const cause = `By "${heading.title}", row ${late.line} is not paid for until ${formatDay(late.settleDate)}.`;
    const question = questionOn('settlement', cause, [
      [
        'That is when the trade settles',
        `--column "settle_date=${heading.title}"`,
        { ...column, heading: heading.index },
      ],
      [
        'It is the day of a coupon or of maturity',
        '--column settle_date=',
        { ...column, heading: null },
      ],
    ]);
    return { rows, questions: [question] };
  },
};
