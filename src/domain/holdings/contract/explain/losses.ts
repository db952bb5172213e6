// `P1`, from the reports of each event.
import { big, type Decimal, sumOf } from '../../../basics/decimal';
import { formatDay } from '../../../basics/format';
import type { Loss } from '../../../facts/types';
import { deductibleOf, eventAmount } from '../recovery';
import { percent, type Step, step } from '../../step';
import {
  coverStep,
  limitStep,
  premiumStep,
  reinstatementsStep,
  shareStep,
  type Subject,
} from './terms';

export function lossesStep(subject: Subject): Step {
  const { contract, working, money } = subject;
  const { events, p1, recovery } = working.losses;
  const label = 'Cost of the losses reported';
  if (events.length === 0) return step('P1', label, money(p1), { note: 'None has been reported.' });

  const parts = [shareStep(subject), recoveryStep(subject)];
  if (contract.reinstatements === 0) {
    return step('P1', label, money(p1), { formula: 'n × R', parts });
  }
  const share = step('nR', "The fund's share of the recovery", money(recovery), {
    formula: 'n × R',
    parts,
  });
  return step('P1', label, money(p1), {
    formula: 'nR − RP',
    parts: [share, reinstatementPremiumStep(subject)],
  });
}

function recoveryStep(subject: Subject): Step {
  const { contract, working, money } = subject;
  const { events, total, wholeRecovery } = working.losses;
  const losses = events.flatMap((each) => (each.loss ? eventStep(subject, each, each.loss) : []));
  const sum = step('Σz', 'All events, at 100%', money(total), { formula: 'sum', parts: losses });
  const deductible = step('D', 'Aggregate deductible', money(deductibleOf(contract)));
  const fromLosses =
    contract.type === 'aggregate'
      ? { term: 'max(Σz − D, 0)', parts: [sum, deductible] }
      : { term: 'Σz', parts: [sum] };
  const fromReserves = { term: 'reserves / n', parts: [reservesStep(subject), shareStep(subject)] };
  const terms = [
    ...(losses.length > 0 ? [fromLosses] : []),
    ...(losses.length < events.length ? [fromReserves] : []),
  ];
  return step('R', 'Recovery, at 100%', money(wholeRecovery), {
    formula: `min(${terms.map(({ term }) => term).join(' + ')}, C)`,
    parts: [...terms.flatMap(({ parts }) => parts), coverStep(subject)],
  });
}

function reservesStep({ working, money }: Subject): Step {
  const { events } = working.losses;
  const parts = events.flatMap((each) =>
    each.reserve ? step('', each.event, money(each.reserve), { note: reportNote(each) }) : [],
  );
  const total = money(sumOf(events, ({ reserve = '0' }) => reserve));
  return step('reserves', "The fund's own reserves", total, { formula: 'sum', parts });
}

function reportNote({ eventDate, reportedDate }: Loss): string {
  return `Event of ${formatDay(eventDate)}, as reported on ${formatDay(reportedDate)}.`;
}

function eventStep(subject: Subject, report: Loss, amount: Decimal): Step {
  const { contract, money } = subject;
  const label = contract.type === 'ilw' ? 'Industry loss' : 'Event loss';
  const loss = step('x', label, money(amount), { note: reportNote(report) });
  const { parts, ...rule } = eventRule(subject, amount);
  const figure = money(eventAmount(contract, big(amount)));
  return step('z', report.event, figure, { ...rule, parts: [loss, ...parts] });
}

/** How the contract's type turns an event's loss `x` into its amount `z`. */
function eventRule(subject: Subject, loss: Decimal): Pick<Step, 'formula' | 'note' | 'parts'> {
  const { contract, money } = subject;
  if (big(loss).lt(contract.franchise)) {
    const parts = [step('franchise', 'Franchise', money(contract.franchise))];
    return { note: 'A loss below the franchise counts as nothing.', parts };
  }
  const layer = [step('attachment', 'Attachment', money(contract.attachment)), limitStep(subject)];
  switch (contract.type) {
    case 'occurrence':
      return { formula: 'min(max(x − attachment, 0), limit)', parts: layer };
    case 'ilw':
      return { note: 'It pays the limit if the loss reaches the attachment.', parts: layer };
    case 'aggregate': {
      const parts = [step('d', 'Deductible for each event', money(contract.eventDeductible))];
      if (contract.eventCap === undefined) return { formula: 'max(x − d, 0)', parts };
      const cap = step('cap', 'Cap for each event', money(contract.eventCap));
      return { formula: 'min(max(x − d, 0), cap)', parts: [...parts, cap] };
    }
  }
}

function reinstatementPremiumStep(subject: Subject): Step {
  const { contract, working, money } = subject;
  const { wholeRecovery, reinstatementPremium } = working.losses;
  return step('RP', 'Reinstatement premium earned', money(reinstatementPremium), {
    formula: 'rate × P(0) × min(R, K × limit) / limit',
    parts: [
      step('rate', 'Reinstatement rate', percent(contract.reinstatementRate)),
      premiumStep(subject),
      step('R', 'Recovery, at 100%', money(wholeRecovery)),
      reinstatementsStep(subject),
      limitStep(subject),
    ],
  });
}
