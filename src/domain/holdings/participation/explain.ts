import type { Day } from '../../basics/day';
import { formatDay } from '../../basics/format';
import type { Currency } from '../../basics/money';
import { amountReported } from '../loss-reports';
import { seasonLeftStep } from '../peril-steps';
import { amount, percent, type Step, step, summing } from '../step';
import type { CountedLoss } from './losses';
import type { Anchor, ParticipationPosition } from './position';

export function explainParticipation(position: ParticipationPosition, day: Day): Step {
  const { snapshot, terms, currency } = position;
  const { anchor, perils, ...working } = position.workingOn(day);
  const season = { snapshot, term: terms, perils, day };
  const events = working.events.map((event) => eventStep(event, currency));
  const payouts = working.payouts.map(({ date, released }) =>
    step('', `Paid on ${formatDay(date)}`, amount(released, currency)),
  );
  return step('V', `Value in ${currency}`, amount(working.value, currency), {
    formula: 'max(S + earned − losses − distributions, 0)',
    parts: [
      statedStep(anchor, currency),
      step('earned', 'Earned since', amount(working.earned, currency), {
        formula: 'capital × return × (s(a) − s(t))',
        parts: [
          step('capital', 'Capital', amount(position.capital, currency)),
          step('return', 'Return over the term with no loss', percent(terms.noLossReturn)),
          seasonLeftStep('s(a)', anchor.asOf, season),
          seasonLeftStep('s(t)', day, season),
        ],
      }),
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

function statedStep({ statement, stated }: Anchor, currency: Currency): Step {
  const figure = amount(stated, currency);
  if (!statement)
    return step('S', 'Capital paid in', figure, { note: 'No statement has come yet.' });
  return step('S', `Statement as of ${formatDay(statement.asOf)}`, figure, {
    note: `Received on ${formatDay(statement.received)}.`,
  });
}

function eventStep({ report, held, amount: counted }: CountedLoss, currency: Currency): Step {
  const label = `${report.event}, on ${formatDay(report.eventDate)}`;
  const reported = `Reported on ${formatDay(report.reportedDate)}`;
  if (!held) return step('', label, amount(counted, currency), { note: `${reported}.` });
  return step('', label, amount(counted, currency), {
    formula: 'max(now − then, 0)',
    note: 'The statement is taken to hold this event, so only a rise since it came counts.',
    parts: [
      step('now', reported, amount(amountReported(report), currency)),
      step('then', 'Reported when the statement came', amount(held, currency)),
    ],
  });
}
