// What the book does not know yet of an event.
import { about, type Check } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import { formatDay, formatFirstFew } from '../../basics/format';
import { isAdvice, isModelled } from '../../facts/modelled';
import { mayShareLoss } from '../../facts/same-loss';
import { type CountedReport, eventsOn, reportsOn, standsIn } from '../../holdings/loss-reports';
import { MAIN_POOL } from '../../holdings/mark';
import { positionNamed } from '../../holdings/marks';
import { kindOf } from '../../holdings/registry';
import { eventExposures } from '../../holdings/event-exposure';
import type { CheckInput } from './review';

export function silentPositions({ fund: { snapshot }, nav }: CheckInput): Message[] {
  const held = nav.positions.map(({ id }) => positionNamed(snapshot, id));
  const unreported = eventExposures(snapshot, held, nav.date).filter(
    ({ silent }) => silent.length > 0,
  );
  return unreported.map(({ event, silent }) => {
    const names = formatFirstFew(silent.map(({ id }) => id));
    const hasPriced = silent.some((position) => !kindOf(position).estimatesOn);
    const forBonds = hasPriced ? ' For a bond, load a bid or set a price by hand.' : '';
    return {
      place: event.event,
      cause: `It is not reported on every position that shares its peril: ${names}.`,
      remedy: `Report a loss of 0 on each, with a high estimate where it is exposed.${forBonds}`,
    };
  });
}

/** Where an advice is too unlike to take a model's place, or has overtaken the one that did. */
export function reservesBesideAdvices({ fund: { snapshot }, nav }: CheckInput): Message[] {
  const standing = snapshot
    .subjects('losses')
    .flatMap((id) => eventsOn(reportsOn(snapshot, id), nav.date));
  const advices = standing.filter((report) => isAdvice(report) && !standsIn(report));
  const held = new Set(nav.positions.map(({ id }) => id));
  const termsOf = ({ contract: id }: CountedReport): Parameters<typeof mayShareLoss>[0] =>
    snapshot.find('contracts', id) ?? snapshot.find('participations', id) ?? {};
  const overtakes = (advice: CountedReport, report: CountedReport): boolean =>
    advice.event === report.event &&
    (isModelled(report) || advice.reportedDate > report.reportedDate) &&
    mayShareLoss(termsOf(advice), termsOf(report));
  return standing
    .filter((report) => standsIn(report) && held.has(report.contract))
    .flatMap((report) => {
      const newer = advices
        .filter((advice) => overtakes(advice, report))
        .map(({ contract, reportedDate }) => `${contract} (${formatDay(reportedDate)})`);
      if (newer.length === 0) return [];
      const basis = report.advisedOn
        ? `the loss that was advised earlier on ${report.advisedOn}`
        : "a model's reserve";
      const cause = `For ${report.event} it still has ${basis}, beside an advice on ${formatFirstFew(newer)}.`;
      const remedy = 'Record the loss or the reserve that the advice means for this position.';
      return about({ id: report.contract }, cause, remedy);
    });
}

export function unreportedLosses({ fund: { snapshot }, nav }: CheckInput): Check[] {
  return nav.positions
    .map(({ id }) => positionNamed(snapshot, id))
    .flatMap((position) => kindOf(position).errorsOn?.(position, nav.date) ?? [])
    .map((error) => ({ severity: 'error', code: 'unreported-loss', ...error }));
}

export function unpricedForDealing({ fund: { snapshot }, nav, isDealing }: CheckInput): Check[] {
  if (!isDealing || !snapshot.rules.stopsStaleDealing) return [];
  return nav.positions
    .filter(({ pool }) => pool === MAIN_POOL)
    .map(({ id }) => positionNamed(snapshot, id))
    .flatMap((position) => kindOf(position).dealingErrorsOn?.(position, nav.date) ?? [])
    .map((error) => ({ severity: 'error', code: 'no-market-price', ...error }));
}
