import { about, type Finding, type Warning, warning, type WarningCode } from '../../basics/check';
import { latest } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { formatDay, formatFirstFew } from '../../basics/format';
import { type UnreportedEvent, unreportedEvents } from '../unreported-events';
import { eventsFelt } from './hits';
import type { ContractPosition } from './position';
import { isMultiYear } from './risk-price';

type Find = (position: ContractPosition, day: Day) => Finding | undefined;

const missingRemodel: Find = (position, day) => {
  const { contract } = position;
  const isOnCurve = contract.type === 'aggregate' && contract.lossTable === undefined;
  if (!isOnCurve || day >= contract.expiry) return undefined;
  const { losses, remodel } = position.workingOn(day);
  const hits = eventsFelt(position, day).map(({ event }) => event?.name);
  const reports = losses.events.filter(({ event }) => hits.includes(event));
  const reported = reports
    .map(({ reportedDate }) => reportedDate)
    .sort()
    .at(-1);
  if (reported === undefined || (remodel?.date ?? '') >= reported) return undefined;
  const cause = `A curve cannot see how the loss reported on ${formatDay(reported)} erodes it.`;
  return about(contract, cause, 'Ask the manager for a remodel of the expected loss left.');
};

const cappedPrice: Find = (position, day) => {
  const { marketPrice, riskCharge } = position.workingOn(day);
  if (marketPrice.lte(riskCharge)) return undefined;
  const isSharpe = position.contract.pricing === 'sharpe';
  const cause = 'The price of the risk left (P2) is held by its cap, the cover that is left.';
  const remedy = isSharpe ? 'Check its expected loss and market.' : 'Consider "sharpe" pricing.';
  return about(position, cause, remedy);
};

const missingMarket: Find = ({ contract, market }, day) => {
  if (!isMultiYear(contract) || day >= contract.expiry) return undefined;
  if (latest(market, contract.inception)) return undefined;
  const cause = 'It runs for more than a year, with no market observation by its inception.';
  const observe = `a market multiple on or before ${formatDay(contract.inception)}.`;
  const remedy = contract.segment
    ? `Add for "${contract.segment}" ${observe}`
    : `Give it a segment, and add ${observe}`;
  return about(contract, cause, remedy);
};

function notOnAll({ event, eventDate, silent }: UnreportedEvent): Finding {
  const cause = `It is not reported on every contract that shares its peril: ${formatFirstFew(silent)}.`;
  const remedy = 'Record its loss on each, as 0 where there is none.';
  return { place: event, eventDate, cause, remedy };
}

export function contractWarnings(held: readonly ContractPosition[], day: Day): Warning[] {
  if (held.length === 0) return [];
  const each = (code: WarningCode, find: Find): Warning[] =>
    held.flatMap((position) => find(position, day) ?? []).map((found) => warning(code, found));
  const contracts = held.map(({ contract }) => contract);
  const unreported = unreportedEvents(held[0].snapshot, contracts, day).map(notOnAll);
  return [
    ...unreported.map((found) => warning('event-not-on-all', found)),
    ...each('no-remodel', missingRemodel),
    ...each('capped', cappedPrice),
    ...each('no-market', missingMarket),
  ];
}
