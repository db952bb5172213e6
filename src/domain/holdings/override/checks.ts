import { about, type Finding, type Warning, warning } from '../../basics/check';
import type { Day } from '../../basics/day';
import { ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { type Check, faultIf, unknown } from '../../facts/checks/rules';
import { dateOf } from '../../facts/identity';
import type { Override } from '../../facts/types';
import type { HoldingKind } from '../kind';
import type { Position } from '../position';
import { OverriddenPosition } from './position';

export function checkOverride(kind: HoldingKind): Check<Override> {
  return ({ position, date, until }, book) => {
    const terms = book.find(kind.terms, position);
    if (!terms) return [unknown('position', 'position', position)];
    const start = dateOf(kind.terms, terms);
    return [
      ...faultIf(
        until < date,
        'until',
        `It stands until ${formatDay(until)}, which is before its date, ${formatDay(date)}.`,
        'Correct one of the two dates.',
      ),
      ...faultIf(
        date < start,
        'date',
        `${position} does not start until ${formatDay(start)}.`,
        'Correct the date, or name another position.',
      ),
    ];
  };
}

function doubtsAbout(kind: HoldingKind, position: OverriddenPosition, day: Day): Finding[] {
  const override = position.overrideOn(day);
  if (!override) return [];
  const { model, snapshot, id, currency } = position;
  const set = `its override of ${formatDay(override.date)}`;
  const causes: string[] = [];

  const value = position.valueOn(day);
  if (ZERO.gt(value) && ZERO.lte(model.valueOn(day))) {
    causes.push(`Under ${set}, it is worth less than nothing: ${formatMoney(value, currency)}.`);
  }
  const news = [
    ...snapshot.about('losses', id).map(({ reportedDate }) => reportedDate),
    ...snapshot.about('statements', id).map(({ received }) => received),
    ...(kind.hitsOn?.(model, day) ?? []).map(({ known }) => known),
  ];
  const since = news
    .filter((date) => date > override.date && date <= day)
    .sort()
    .at(-1);
  if (since)
    causes.push(`The news of ${formatDay(since)} came after ${set}, and does not move it.`);

  const remedy = 'Have the committee set a new value, or end the override.';
  return causes.map((cause) => about(position, cause, remedy));
}

export function overrideWarnings(
  kind: HoldingKind,
  held: readonly Position[],
  day: Day,
): Warning[] {
  return held
    .flatMap((each) => (each instanceof OverriddenPosition ? doubtsAbout(kind, each, day) : []))
    .map((found) => warning('doubtful-override', found));
}
