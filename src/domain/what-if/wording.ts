// A scenario's outcome in plain words.
import type { Day } from '../basics/day';
import { big, type Decimal, isZero, ZERO } from '../basics/decimal';
import { formatCount, formatDay, formatFirstFew } from '../basics/format';
import type { Currency } from '../basics/money';
import { describeMessage } from '../basics/refusal';
import type { Snapshot } from '../facts/snapshot';
import type { FactSet } from '../facts/types';
import { marketBase, marketOf } from '../holdings/contract/risk-price';
import { findPosition } from '../holdings/marks';
import { differenceOf } from '../holdings/override/position';
import { errorsOf } from '../nav/nav';
import type { Nav } from '../nav/types';
import { sizeOf, sizeWithShare } from '../portfolio/base';
import { type ScenarioEffect, positionsNamed } from './outcome';
import { onRiskOn, sharingPeril } from './same-peril';

export function summaryOf(outcome: ScenarioEffect): string {
  const { currency, pocket } = outcome;
  const sentences = [gainSentence(outcome), ...dateSentences(outcome)];
  if (pocket.positions.length > 0) {
    const positions = formatCount(pocket.positions.length, 'position');
    sentences.push(`${positions} worth ${sizeOf(pocket.value, currency)} would be side-pocketed.`);
  }
  return [...sentences, ...collateralSentences(outcome)].join(' ');
}

function collateralSentences({ collateral, currency }: ScenarioEffect): string[] {
  const { lost, onlyTrapped, fromDate } = collateral;
  const moved = (amount: Decimal, rest: string): string[] =>
    isZero(big(amount))
      ? []
      : [`${sizeOf(amount, currency)} ${ZERO.lt(amount) ? 'more' : 'less'} ${rest}.`];
  return [
    ...moved(lost, 'collateral would be lost to claims'),
    ...moved(onlyTrapped, 'would be trapped but not lost'),
    ...moved(fromDate, 'is held on earlier events, from the move of date alone'),
  ];
}

/** A loss that is typed for one position says nothing of the others that the same storm would hit. */
export function unmentioned(added: FactSet, changed: Snapshot, day: Day): string[] {
  const named = positionsNamed(added);
  const isNew = ({ eventDate }: { eventDate: Day }): boolean => eventDate === day;
  const hit = (added.losses ?? [])
    .filter(isNew)
    .flatMap(({ contract }) => findPosition(changed, contract) ?? []);
  const others = onRiskOn(changed, day).filter(({ id }) => !named.has(id));
  const ids = sharingPeril(hit, others).map(({ id }) => id);
  if (ids.length === 0) return [];
  const count = formatCount(ids.length, 'other position');
  return [
    `The same event could hit ${count}, and the scenario gives no loss there: ${formatFirstFew(ids)}.`,
  ];
}

function gainSentence({ gain, currency, base, date, valuedOn }: ScenarioEffect): string {
  const when = valuedOn === date ? '' : ` from ${formatDay(date)} to ${formatDay(valuedOn)}`;
  if (isZero(big(gain))) return `The fund would neither gain nor lose${when}.`;
  const way = ZERO.lt(gain) ? 'gain' : 'lose';
  return `The fund would ${way} ${sizeWithShare(gain, currency, base)}${when}.`;
}

function dateSentences({ gain, gainFromDate, currency }: ScenarioEffect): string[] {
  if (isZero(big(gainFromDate)) || gain === gainFromDate) return [];
  const fromChanges = big(gain).minus(gainFromDate).toFixed();
  const [byDate, byChanges] = [gainFromDate, fromChanges].map((part) => asResult(part, currency));
  return [`That is ${byDate} from the move of date, and ${byChanges} from the changes.`];
}

function asResult(amount: Decimal, currency: Currency): string {
  return `a ${ZERO.lt(amount) ? 'gain' : 'loss'} of ${sizeOf(amount, currency)}`;
}

/** The changes that reach nothing the fund holds, lest their silence pass for safety. */
export function idleChanges(added: FactSet, changed: Snapshot, after: Nav): string[] {
  const held = new Set(after.positions.map(({ id }) => id));
  const on = `on ${formatDay(after.date)}`;
  const following = changed
    .all('contracts')
    .filter((contract) => held.has(contract.id) && contract.expiry > after.date)
    .filter((contract) => marketOf(changed, contract).length > 0);
  const followed = following.map(({ segment }) => segment);
  const unmeasured = (segment: string): string[] =>
    following
      .filter((contract) => contract.segment === segment)
      .filter((contract) => marketBase(changed, contract)?.date === after.date)
      .map(({ id }) => id);
  return [
    ...[...positionsNamed(added)]
      .filter((id) => !held.has(id) && changed.find('contracts', id)?.side !== 'inuring')
      .map((id) => `${id} is not held ${on}, so its change moves nothing.`),
    ...after.positions
      // An override that gives way to the scenario's news leaves the model's value.
      .filter((mark) => positionsNamed(added).has(mark.id) && !isZero(differenceOf(mark)))
      .map(({ id }) => `${id} is overridden ${on}, so its change moves only the model's value.`),
    ...(added.market ?? [])
      .filter(({ segment }) => !followed.includes(segment))
      .map(
        ({ segment }) =>
          `No contract on risk follows the multiple of "${segment}" ${on}. Only those longer than a year, or set to follow the market, do.`,
      ),
    ...(added.market ?? [])
      .filter(({ segment }) => unmeasured(segment).length > 0)
      .map(
        ({ segment }) =>
          `The multiple of "${segment}" does not move ${formatFirstFew(unmeasured(segment))}, as the book has none nearer to inception to measure it from. Enter the multiple at inception.`,
      ),
    ...(added.fx ?? [])
      .filter(({ currency }) => !after.cash.some((account) => account.currency === currency))
      .map(({ currency }) => `The fund holds nothing in ${currency} ${on}.`),
  ];
}

/** What would stop this NAV from being struck, other than its place in the calendar. */
export function obstacles(nav: Nav): string[] {
  return errorsOf(nav)
    .filter(({ code }) => code !== 'out-of-order')
    .map(describeMessage);
}
