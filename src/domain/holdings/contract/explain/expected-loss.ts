// `EL(t)` and `EL(0)`, from curves, a remodel or a loss table.
import { type Day, daysBetween } from '../../../basics/day';
import { big, ZERO } from '../../../basics/decimal';
import { formatCount, formatDay, formatPercent, formatPeril } from '../../../basics/format';
import type { LossTable, Remodel } from '../../../facts/types';
import type { Erosion, Retention } from '../erosion';
import { curveSource, seasonLeftStep } from '../../peril-steps';
import { number, percent, type Step, step } from '../../step';
import { coverStep, limitStep, shareStep, type Subject } from './terms';

type Detail = Pick<Step, 'formula' | 'note' | 'parts'>;

function tableOn({ snapshot, contract }: Subject, day: Day): LossTable | undefined {
  return snapshot.inForce('loss-tables', contract.lossTable ?? '', day);
}

function tableName({ name, effective }: LossTable): string {
  return `the loss table "${name}"${effective ? `, in its version of ${formatDay(effective)}` : ''}`;
}

export function expectedLossLeftStep(subject: Subject): Step {
  const table = tableOn(subject, subject.day);
  const detail = table ? fromTable(subject, table) : onCurves(subject);
  return step('EL(t)', 'Expected loss left', subject.money(subject.working.left.el), detail);
}

function onCurves(subject: Subject): Detail {
  const { risk, losses, remodel } = subject.working;
  const modelled = remodel ? fromRemodel(subject, remodel) : fromCurves(subject);
  const erosion = risk.erosionGiven(losses, remodel);
  if (!erosion) return modelled;
  const figure = subject.money(risk.beforeErosion(subject.day, losses, remodel));
  return {
    formula: 'min(max(modelled + n × (eroded − before), 0), room)',
    note: 'The effect of the erosion is an estimate. A remodel takes its place.',
    parts: [
      step('modelled', 'Before the erosion', figure, modelled),
      shareStep(subject),
      ...erosionSteps(subject, erosion),
      roomStep(subject),
    ],
  };
}

function erosionSteps({ working: { risk }, day, money }: Subject, erosion: Erosion): Step[] {
  const { erosionModel: model } = risk;
  const season = risk.seasonLeft(day);
  const above = (symbol: string, label: string, retention: Retention): Step =>
    step(symbol, label, money(model.recoveryAbove(retention, erosion.coverLeft, season)), {
      note: model.isByCount
        ? 'From a Poisson count of total losses, whose mean gives its own expected loss.'
        : 'From a Poisson count of exponential amounts, sized to give its own expected loss.',
      parts: [
        step('N', 'Events still expected', number(model.count * season)),
        step('size', 'Mean size of an event', money(model.eventSize)),
        model.isByCount
          ? step('k', 'Events to come before one pays', number(retention.events, 0))
          : step('D', 'Deductible left', money(retention.deductible)),
        step('C', 'Cover left', money(erosion.coverLeft)),
      ],
    });
  return [
    above('eroded', 'Recovery expected now, at 100%', erosion.left),
    above('before', 'The same before the erosion', erosion.modelled),
  ];
}

export function wholeTermLossStep(subject: Subject): Step {
  const table = tableOn(subject, subject.contract.inception);
  const detail = table
    ? { note: `From ${tableName(table)}, as it stood at inception, with no loss reported.` }
    : {
        formula: 'rate × y × n × limit',
        parts: [...annualSteps(subject), shareStep(subject), limitStep(subject)],
      };
  const figure = subject.money(subject.working.basis.wholeTerm.el);
  return step('EL(0)', 'Expected loss over the term', figure, detail);
}

export function roomStep(subject: Subject): Step {
  const { working, money } = subject;
  const recovery = money(working.losses.whole.recovery);
  return step('room', 'The most that one more event can cost', money(working.losses.room), {
    formula: 'n × min(limit, C − R)',
    parts: [
      shareStep(subject),
      limitStep(subject),
      coverStep(subject),
      step('R', 'Recovery, at 100%', recovery),
    ],
  });
}

function annualSteps({ contract, working }: Subject): Step[] {
  return [
    step('rate', 'Expected loss a year', percent(big(contract.expectedLoss ?? '0'))),
    step('y', 'Years of risk in the term', number(working.risk.years)),
  ];
}

function fromCurves(subject: Subject): Detail {
  return {
    formula: 'rate × y × room × s(t)',
    parts: [...annualSteps(subject), roomStep(subject), seasonStep(subject, 's(t)', subject.day)],
  };
}

function fromRemodel(subject: Subject, { date, remainingEl }: Remodel): Detail {
  const { working, contract, day, money } = subject;
  const label = `Remodelled on ${formatDay(date)}, at 100%`;
  const parts = [shareStep(subject), step('remodel', label, money(remainingEl)), roomStep(subject)];
  if (working.risk.seasonLeft(date) > 0) {
    const seasons = [seasonStep(subject, 's(t)', day), seasonStep(subject, 's(d)', date)];
    return { formula: 'min(n × remodel × s(t) / s(d), room)', parts: [...parts, ...seasons] };
  }
  const daysLeft = (symbol: string, from: Day): Step =>
    step(symbol, `Days left on ${formatDay(from)}`, number(daysBetween(from, contract.expiry), 0));
  return {
    formula: 'min(n × remodel × days(t) / days(d), room)',
    note: 'The season was over by the remodel, so it runs off by days.',
    parts: [...parts, daysLeft('days(t)', day), daysLeft('days(d)', date)],
  };
}

function fromTable(subject: Subject, table: LossTable): Detail {
  const { snapshot, day, working, money } = subject;
  const events = formatCount(table.events, 'event');
  const size = table.years ? `${events} in ${formatCount(table.years, 'year')}` : events;
  const curves = working.risk.perils.map((peril) =>
    step('w', `Its events follow ${formatPeril(peril.curve)}`, percent(peril.weight), {
      note: curveSource(snapshot, peril, day),
    }),
  );
  const { coveredPerils, coveredRegions, inuring, nthEvent = 1 } = subject.contract;
  const { error } = working.risk.ofTerm(working.losses);
  const notes = [
    `The mean further recovery in ${tableName(table)}: ${size}, from ${table.source}.`,
    coveredPerils && `It covers ${coveredPerils.map(formatPeril).join(', ')}.`,
    coveredRegions && `Only losses in ${coveredRegions.join(', ')} count.`,
    inuring && `Each loss is net of ${inuring.join(', ')}.`,
    error !== undefined &&
      `It is simulated, with a standard error of ${formatPercent(error)} of the term's expected loss.`,
  ];
  const { reserved } = working.losses.whole;
  const counted = number(working.losses.whole.counted, 0);
  return {
    note: notes.filter(Boolean).join(' '),
    parts: [
      shareStep(subject),
      step('Σz', 'Events reported so far, at 100%', money(working.losses.whole.total)),
      ...(ZERO.lt(reserved)
        ? [step('reserved', 'Cover taken by reserves, at 100%', money(reserved))]
        : []),
      ...(nthEvent > 1 ? [step('k', 'Events that have reached the layer', counted)] : []),
      ...(table.dated ? [] : curves),
    ],
  };
}

function seasonStep(
  { snapshot, contract, working, day }: Subject,
  symbol: string,
  after: Day,
): Step {
  return seasonLeftStep(symbol, after, {
    snapshot,
    term: contract,
    perils: working.risk.perils,
    day,
  });
}
