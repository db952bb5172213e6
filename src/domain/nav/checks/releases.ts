import { about } from '../../basics/check';
import { between } from '../../basics/collections';
import { addDays } from '../../basics/day';
import { sumOf } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { collecting, type Message } from '../../basics/refusal';
import { convert, fxRateOn } from '../../facts/fx';
import { positionNamed } from '../../holdings/marks';
import type { CheckInput } from './review';

/** The final releases since the last NAV that are materially off the mark of the day before. */
export function surprisingReleases({ fund: { snapshot }, nav, before }: CheckInput): Message[] {
  if (!before) return [];
  const { materiality } = snapshot.policyOn(nav.date);
  const finals = between(snapshot.all('collateral'), before.date, nav.date).filter(
    ({ final }) => final,
  );
  return finals.flatMap(({ contract, date }) => {
    const position = positionNamed(snapshot, contract);
    const eve = addDays(date, -1);
    const mark = position.isHeldOn(eve) && collecting([], () => position.valueOn(eve));
    if (!mark) return [];
    const paid = sumOf(position.movementsBetween(eve, date), ({ cash = '0' }) => cash);
    const rate = fxRateOn(snapshot, position.currency, date);
    const gap = convert(paid.minus(mark).abs(), rate, nav.currency);
    if (gap.div(materiality).lt(nav.netAssets)) return [];
    const [released, marked] = [paid.toFixed(), mark].map((amount) =>
      formatMoney(amount, position.currency),
    );
    const cause = `Its final release on ${formatDay(date)} is ${released}, and it was marked at ${marked}.`;
    return about(
      position,
      cause,
      'Check the amount, and whether a loss report or income is missing.',
    );
  });
}
