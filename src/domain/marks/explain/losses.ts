// `P1`, from the reports of each event.
import { big } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Loss } from '../../facts/types';
import { deductibleOf, eventAmount, recoveryOf } from '../../terms/recovery';
import { percent, type Step, step } from './step';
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
  const { events, total } = working.losses;
  const sum = step('Σz', 'All events, at 100%', money(total), {
    formula: 'sum',
    parts: events.map((report) => eventStep(subject, report)),
  });
  const deductible = step('D', 'Aggregate deductible', money(deductibleOf(contract)));
  const detail =
    contract.type === 'aggregate'
      ? { formula: 'min(max(Σz − D, 0), C)', parts: [sum, deductible, coverStep(subject)] }
      : { formula: 'min(Σz, C)', parts: [sum, coverStep(subject)] };
  return step('R', 'Recovery, at 100%', money(recoveryOf(contract, total)), detail);
}

function eventStep(subject: Subject, report: Loss): Step {
  const { contract, money } = subject;
  const label = contract.type === 'ilw' ? 'Industry loss' : 'Event loss';
  const loss = step('x', label, money(report.loss), {
    note: `Event of ${formatDay(report.eventDate)}, as reported on ${formatDay(report.reportedDate)}.`,
  });
  const { parts, ...rule } = eventRule(subject, report);
  const figure = money(eventAmount(contract, big(report.loss)));
  return step('z', report.event, figure, { ...rule, parts: [loss, ...parts] });
}

/** How the contract's type turns an event's loss `x` into its amount `z`. */
function eventRule(subject: Subject, { loss }: Loss): Pick<Step, 'formula' | 'note' | 'parts'> {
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
  const { total, reinstatementPremium } = working.losses;
  return step('RP', 'Reinstatement premium earned', money(reinstatementPremium), {
    formula: 'rate × P(0) × min(R, K × limit) / limit',
    parts: [
      step('rate', 'Reinstatement rate', percent(contract.reinstatementRate)),
      premiumStep(subject),
      step('R', 'Recovery, at 100%', money(recoveryOf(contract, total))),
      reinstatementsStep(subject),
      limitStep(subject),
    ],
  });
}
