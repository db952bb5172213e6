import { about, type Warning, warning } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import type { Day } from '../../basics/day';
import { big, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { type RowCheck, errorIf, unknown } from '../../facts/validation';
import { dateOf } from '../../facts/identity';
import type { Override } from '../../facts/types';
import type { HoldingKind } from '../kind';
import type { Position } from '../position';
import { OverriddenPosition } from './position';

export function checkOverride(kind: HoldingKind): RowCheck<Override> {
  return ({ position, date, until }, book) => {
    const terms = book.find(kind.terms, position);
    if (!terms) return [unknown('position', 'position', position)];
    const start = dateOf(kind.terms, terms);
    return [
      ...errorIf(
        until < date,
        'until',
        `It stands until ${formatDay(until)}, which is before its date, ${formatDay(date)}.`,
        'Correct one of the two dates.',
      ),
      ...errorIf(
        date < start,
        'date',
        `${position} does not start until ${formatDay(start)}.`,
        'Correct the date, or name another position.',
      ),
    ];
  };
}

function warningsAbout(kind: HoldingKind, position: OverriddenPosition, day: Day): Message[] {
  const override = position.overrideOn(day);
  if (!override) return [];
  const { model, currency } = position;
  const set = `its override of ${formatDay(override.date)}`;
  const causes: string[] = [];

  const decided = position.decidedValue(override, day);
  if (decided.lt(ZERO) && ZERO.lte(model.valueOn(day))) {
    const value = formatMoney(decided.toFixed(), currency);
    causes.push(`Under ${set}, it would be worth less than nothing: ${value}.`);
  }
  const hits = (kind.hitsOn?.(model, day) ?? []).map(({ known }) => known);
  const since = position.newsAfter(override, day) ?? hits.find((known) => known > override.date);
  if (since) {
    const isModel = big(position.valueOn(day)).eq(model.valueOn(day));
    const effect = isModel ? "so the model's value is used" : 'and does not move it';
    causes.push(`The news of ${formatDay(since)} came after ${set}, ${effect}.`);
  }

  const remedy = 'Have the committee set a new value, or end the override.';
  return causes.map((cause) => about(position, cause, remedy));
}

export function overrideWarnings(
  kind: HoldingKind,
  held: readonly Position[],
  day: Day,
): Warning[] {
  return held
    .flatMap((each) => (each instanceof OverriddenPosition ? warningsAbout(kind, each, day) : []))
    .map((found) => warning('doubtful-override', found));
}
