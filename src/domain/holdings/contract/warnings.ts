import { about, type Warning, warning, type WarningCode } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import type { Day } from '../../basics/day';
import { formatDay } from '../../basics/format';
import { eventsFelt } from './hits';
import { missingIncome, trustBreaks } from './money-warnings';
import type { ContractPosition } from './position';
import { isMultiYear, marketBase } from './risk-price';

type Find = (position: ContractPosition, day: Day) => Message | undefined;

const missingRemodel: Find = (position, day) => {
  const { contract } = position;
  const { type, nthEvent = 1, aggregateDeductible = '0', lossTable } = contract;
  const addsUp = type === 'aggregate' || type === 'own-claims';
  const erodes = addsUp || nthEvent > 1 || Number(aggregateDeductible) > 0;
  if (!erodes || lossTable !== undefined || day >= contract.expiry) return undefined;
  const { losses, remodel } = position.workingOn(day);
  const hits = eventsFelt(position, day).map(({ event }) => event?.name);
  const reports = losses.events.filter(({ event }) => hits.includes(event));
  const reported = reports
    .map(({ reportedDate }) => reportedDate)
    .sort()
    .at(-1);
  if (reported === undefined || (remodel?.date ?? '') >= reported) return undefined;
  const cause = `A curve can only estimate how the loss reported on ${formatDay(reported)} erodes it.`;
  return about(contract, cause, 'Ask the manager for a remodel of the expected loss left.');
};

const cappedPrice: Find = (position, day) => {
  const { marketPrice, riskCharge } = position.workingOn(day);
  if (marketPrice.lte(riskCharge)) return undefined;
  const isFixed = position.contract.pricing === 'fixed-multiple';
  const cause = 'The price of the risk left (P2) is held by its cap, the cover that is left.';
  const remedy = isFixed ? 'Consider "multiple" pricing.' : 'Check its expected loss and market.';
  return about(position, cause, remedy);
};

const missingMarket: Find = ({ snapshot, contract }, day) => {
  if (!isMultiYear(contract) || day >= contract.expiry) return undefined;
  const base = marketBase(snapshot, contract);
  if (base && base.date <= day) return undefined;
  const cause = 'It runs for more than a year, with no market observation to start from.';
  const observe = `the market multiple at its inception, ${formatDay(contract.inception)}.`;
  const remedy = contract.segment
    ? `Add for "${contract.segment}" ${observe}`
    : `Give it a segment, and add ${observe}`;
  return about(contract, cause, remedy);
};

export function contractWarnings(held: readonly ContractPosition[], day: Day): Warning[] {
  const each = (code: WarningCode, find: Find): Warning[] =>
    held.flatMap((position) => find(position, day) ?? []).map((found) => warning(code, found));
  return [
    ...each('no-remodel', missingRemodel),
    ...each('capped', cappedPrice),
    ...each('no-market', missingMarket),
    ...missingIncome(held, day),
    ...trustBreaks(held, day),
  ];
}
