import type { Day } from '../../basics/day';
import { sumOf, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Currency } from '../../basics/money';
import { seasonLeftStep } from '../peril-steps';
import { amount, percent, type Step, step, summing } from '../step';
import type { CountedLoss } from './losses';
import type { RollForwardBase, ParticipationPosition, ParticipationWorking } from './position';

export function explainParticipation(position: ParticipationPosition, day: Day): Step {
  const { currency } = position;
  const working = position.workingOn(day);
  const events = [
    ...working.events.later.map((event) => eventStep(event, currency)),
    ...earlierEventSteps(working, currency),
  ];
  const payouts = working.payouts.map(({ date, released }) =>
    step('', `Paid on ${formatDay(date)}`, amount(released, currency)),
  );
  return step('V', `Value in ${currency}`, amount(working.value, currency), {
    formula: 'max(S + earned − losses − distributions, 0)',
    parts: [
      statedStep(working.anchor, currency),
      earnedStep(position, working, day),
      step('losses', 'Losses since', amount(working.losses, currency), summing(events)),
      step(
        'distributions',
        'Distributions since',
        amount(working.distributions, currency),
        summing(payouts),
      ),
    ],
  });
}

function statedStep({ statement, stated }: RollForwardBase, currency: Currency): Step {
  const figure = amount(stated, currency);
  if (!statement)
    return step('S', 'Capital paid in', figure, { note: 'No statement has come yet.' });
  return step('S', `Statement as of ${formatDay(statement.asOf)}`, figure, {
    note: `Received on ${formatDay(statement.received)}.`,
  });
}

function earnedStep(
  position: ParticipationPosition,
  working: ParticipationWorking,
  day: Day,
): Step {
  const { snapshot, terms, currency } = position;
  const { anchor, perils, gap = ZERO, earned, earningRate } = working;
  const season = { snapshot, term: terms, perils, day };
  const parts = [
    step('capital', 'Capital', amount(position.capital, currency)),
    step('return', 'Return over the term with no loss', percent(terms.noLossReturn)),
    seasonLeftStep('s(a)', anchor.asOf, season),
    seasonLeftStep('s(t)', day, season),
  ];
  const figure = amount(earned, currency);
  if (earningRate.eq(position.noLossGain)) {
    return step('earned', 'Earned since', figure, {
      formula: 'capital × return × (s(a) − s(t))',
      parts,
    });
  }
  const ahead = step('ahead', 'Stated beyond the season so far', amount(gap.neg(), currency));
  return step('earned', 'Earned since', figure, {
    formula: 'max(capital × return × s(a) − ahead, 0) × (1 − s(t) / s(a))',
    note: 'The sponsor has earned sooner than the season, so less is still to come.',
    parts: [...parts, ahead],
  });
}

function eventStep({ report, amount: counted }: CountedLoss, currency: Currency): Step {
  const label = `${report.event}, on ${formatDay(report.eventDate)}`;
  const note = `Reported on ${formatDay(report.reportedDate)}.`;
  return step('', label, amount(counted, currency), { note });
}

function earlierEventSteps(
  { events, anchor, gap }: ParticipationWorking,
  currency: Currency,
): Step[] {
  const { earlier, held, omitted } = events;
  if (earlier.length === 0) return [];
  const fromGap = gap && anchor.statement?.losses === undefined;
  const reported = amount(
    sumOf(earlier, (each) => each.amount),
    currency,
  );
  const parts = earlier.map((event) => eventStep(event, currency));
  return [
    step('', 'Earlier events, beyond the statement', amount(omitted, currency), {
      formula: 'max(reported − held, 0)',
      parts: [
        step('reported', 'Their latest reports', reported, summing(parts)),
        step('held', 'Losses that the statement holds', amount(held, currency), {
          note: fromGap
            ? 'How far it is below a season with no loss, less older losses.'
            : undefined,
        }),
      ],
    }),
  ];
}
