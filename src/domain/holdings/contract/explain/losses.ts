// `P1`, from the reports of each event.
import { big, max, sumOf, ZERO } from '../../../basics/decimal';
import { formatDay, formatOrdinal } from '../../../basics/format';
import { isModelled } from '../../../facts/modelled';
import type { Loss } from '../../../facts/types';
import { reinstatedOf } from '../../../terms/exact';
import type { EventClaim } from '../../../terms/reported-claims';
import type { Terms } from '../../../terms/terms';
import type { CountedReport } from '../../loss-reports';
import { percent, type Step, step } from '../../step';
import {
  coverStep,
  limitStep,
  premiumStep,
  reinstatementsStep,
  shareStep,
  type Subject,
} from './terms';

type Rule = Pick<Step, 'formula' | 'note' | 'parts'>;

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
  const { events, whole, covers } = working.losses;
  const place = covers.length - 1;
  const losses = whole.events.flatMap((each) =>
    each.report.loss ? eventStep(subject, place, each) : erosionSteps(subject, each),
  );
  const sum = step('Σz', 'All events, at 100%', money(whole.total), {
    formula: 'sum',
    parts: losses,
  });
  const { deductible } = covers[place].terms;
  const fromLosses =
    contract.type === 'aggregate' || Number(deductible) > 0
      ? {
          term: 'max(Σz − D, 0)',
          parts: [sum, step('D', 'Aggregate deductible', money(deductible))],
        }
      : { term: 'Σz', parts: [sum] };
  const fromReserves = { term: 'reserves / n', parts: [reservesStep(subject), shareStep(subject)] };
  const terms = [
    ...(losses.length > 0 ? [fromLosses] : []),
    ...(events.some(({ reserve }) => reserve) ? [fromReserves] : []),
  ];
  return step('R', 'Recovery, at 100%', money(whole.recovery), {
    formula: `min(${terms.map(({ term }) => term).join(' + ')}, C)`,
    parts: [...terms.flatMap(({ parts }) => parts), coverStep(subject)],
  });
}

function erosionSteps({ money }: Subject, { report, amount, isBeforeNth }: EventClaim): Step[] {
  if (ZERO.eq(amount) || isBeforeNth) return [];
  const mean = step('x', "The model's mean loss", money(report.modelMeanLoss ?? '0'));
  const note =
    "What the model's mean loss uses of the deductible. Its claim is among the reserves.";
  return [step('z', report.event, money(amount), { note, parts: [mean] })];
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

/** For the cover at `place` in the programme. */
function eventStep(subject: Subject, place: number, claim: EventClaim): Step {
  const { terms } = subject.working.losses.covers[place];
  const { event } = claim.report;
  const loss = lossStep(subject, place, claim);
  const { parts, ...rule } = eventRule(subject, terms, big(loss.value).lt(terms.franchise));
  const amount = step('z', event, subject.money(claim.amount), {
    ...rule,
    parts: [loss, ...parts],
  });
  if (!claim.isBeforeNth) return amount;
  return step('z', event, subject.money('0'), {
    note: `It reached the layer and is counted, but only the ${formatOrdinal(terms.nthEvent)} such event and later ones pay.`,
    parts: [{ ...amount, label: 'What it would have added' }],
  });
}

function sourceNote(id: string, { contract, advisedOn }: Loss & Partial<CountedReport>): string {
  if (contract !== id) return ` It has no report, and takes that of ${advisedOn ?? contract}.`;
  if (!advisedOn) return '';
  return ` This is the loss advised on ${advisedOn}, which takes the place of the model's reserve.`;
}

function lossStep(subject: Subject, place: number, { report, inuring }: EventClaim): Step {
  const { money, position, working } = subject;
  const { contract, netOf } = position.programme[place];
  const advised = contract.type === 'ilw' ? 'Industry loss' : 'Event loss';
  const label = isModelled(report) ? "The model's mean loss" : advised;
  const whose = sourceNote(contract.id, report);
  const gross = step('x', label, money(report.loss ?? '0'), { note: reportNote(report) + whose });
  if (netOf.length === 0) return gross;
  const covers = netOf.map((other, index) => {
    const claim = working.losses.recoveries[other].events.find(
      (each) => each.report.event === report.event,
    );
    const detail = claim ? inuringRule(subject, other, claim) : { note: 'It was not on risk.' };
    return step('', position.programme[other].contract.id, money(inuring[index]), detail);
  });
  const recovered = sumOf(inuring, (amount) => amount);
  return step(
    'x',
    'Loss after inuring covers',
    money(max(big(gross.value).minus(recovered), ZERO)),
    {
      formula: 'max(loss − inuring, 0)',
      parts: [
        { ...gross, symbol: 'loss' },
        step('inuring', 'Recovered from inuring covers', money(recovered), {
          formula: 'sum',
          parts: covers,
        }),
      ],
    },
  );
}

function inuringRule(subject: Subject, place: number, claim: EventClaim): Rule {
  const { placed } = subject.working.losses.covers[place];
  const recovery = step('r', 'Its recovery on the event, at 100%', subject.money(claim.recovery), {
    note: 'What its amount adds, after its own deductible and within the cover that it has left.',
    parts: claim.report.loss === undefined ? [] : [eventStep(subject, place, claim)],
  });
  return {
    formula: 'placed × r',
    parts: [step('placed', 'Part placed', percent(placed)), recovery],
  };
}

/** How a cover's terms turn an event's loss `x` into its amount `z`. */
function eventRule({ money }: Subject, terms: Terms, isUnderFranchise: boolean): Rule {
  const { payout, franchise, limit } = terms;
  if (isUnderFranchise) {
    const parts = [step('franchise', 'Franchise', money(franchise))];
    return { note: 'A loss below the franchise counts as nothing.', parts };
  }
  if (payout.shape === 'steps')
    return { note: 'It pays by the highest trigger that is passed.', parts: [] };
  const attachment = step('attachment', 'Attachment', money(payout.attachment));
  const layer = [attachment, step('limit', 'Limit, at 100%', money(limit))];
  switch (payout.shape) {
    case 'binary':
      return { note: 'It pays the limit if the loss reaches the attachment.', parts: layer };
    case 'linear':
      return {
        formula: 'limit × min(max(x − attachment, 0) / (exhaustion − attachment), 1)',
        parts: [...layer, step('exhaustion', 'Exhaustion', money(payout.exhaustion))],
      };
    case 'excess': {
      if (payout.cap === limit)
        return { formula: 'min(max(x − attachment, 0), limit)', parts: layer };
      const parts = [step('d', 'Deductible for each event', money(payout.attachment))];
      if (payout.cap === undefined) return { formula: 'max(x − d, 0)', parts };
      const cap = step('cap', 'Cap for each event', money(payout.cap));
      return { formula: 'min(max(x − d, 0), cap)', parts: [...parts, cap] };
    }
  }
}

function reinstatementPremiumStep(subject: Subject): Step {
  const { contract, working, money } = subject;
  const { whole, covers, reinstatementPremium } = working.losses;
  const rates = contract.reinstatementRate;
  const earned = (detail: Rule): Step =>
    step('RP', 'Reinstatement premium earned', money(reinstatementPremium), detail);
  if (!Array.isArray(rates)) {
    return earned({
      formula: 'rate × P(0) × min(R, K × limit) / limit',
      parts: [
        step('rate', 'Reinstatement rate', percent(rates)),
        premiumStep(subject),
        step('R', 'Recovery, at 100%', money(whole.recovery)),
        reinstatementsStep(subject),
        limitStep(subject),
      ],
    });
  }
  const amounts = reinstatedOf(covers[covers.length - 1].terms, whole.recovery);
  const each = amounts.map((amount, place) =>
    step('', `The ${formatOrdinal(place + 1)} reinstatement`, money(amount.times(rates[place])), {
      formula: 'rate × amount',
      parts: [
        step('rate', 'Its rate', percent(rates[place])),
        step('amount', 'Reinstated, at 100%', money(amount)),
      ],
    }),
  );
  const rated = money(sumOf(each, ({ value }) => value));
  return earned({
    formula: 'P(0) × rated / limit',
    parts: [
      premiumStep(subject),
      step('rated', 'Cover reinstated, each limit at its rate', rated, {
        formula: 'sum',
        parts: each,
      }),
      limitStep(subject),
    ],
  });
}
