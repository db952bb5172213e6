// How a contract is shown on screens and in the pack.
import type { Day } from '../../basics/day';
import { big, fromNumber, ZERO } from '../../basics/decimal';
import { formatAmount } from '../../basics/format';
import { moneyText, roundMoney } from '../../basics/money';
import { collecting } from '../../basics/refusal';
import { type Column, DAY, money, PRICE } from '../../basics/table';
import type { RecordAction, Recording, Schedule, Tile } from '../display';
import type { MarkFigures } from '../mark';
import type { ContractValue } from './mark';
import type { ContractPosition } from './position';

const SOURCES = { curve: 'Seasonal curve', remodel: 'Remodel', table: 'Loss table' };

export function sourceOf({ basis }: ContractValue): string {
  return SOURCES[basis];
}

export const columns: Column[] = [
  { key: 'cedant', label: 'Cedant' },
  { key: 'collateral', label: 'Collateral', format: money(), hint: 'L in the working' },
  {
    key: 'interest',
    label: 'Interest',
    format: money(),
    hint: 'Earned in trust',
    isOptional: true,
  },
  { key: 'p1', label: 'Losses', format: money(), hint: 'P1: the cost of the losses reported' },
  { key: 'p2', label: 'Price of risk', format: money(), hint: 'P2: the price of the risk left' },
  {
    key: 'm',
    label: 'Market',
    format: PRICE,
    hint: 'M: the move in the market, which scales the price of the risk left',
  },
  { key: 'released', label: 'Released', format: money(), isOptional: true },
  { key: 'premiumDue', label: 'Premium due', format: money(), isOptional: true },
  { key: 'el', label: 'EL left', format: money(), hint: 'Expected loss left' },
];

/** The fund posts no collateral for protection, whose losses and risk offset those it has written. */
export function listedFiguresOf(mark: ContractValue): MarkFigures {
  if (mark.side !== 'bought') return {};
  const offsetting = (['p1', 'p2', 'el'] as const).map((key) => [
    key,
    moneyText(ZERO.minus(mark[key]), mark.currency),
  ]);
  return {
    cedant: mark.cedant ? `Bought from ${mark.cedant}` : 'Bought',
    collateral: moneyText(ZERO, mark.currency),
    ...Object.fromEntries(offsetting),
  };
}

function lossNote({ hasLoss, recovery, claimsPaid, currency }: ContractValue): string {
  if (!hasLoss) return 'None is reported';
  if (ZERO.eq(recovery)) return 'None reaches the layer';
  return `${formatAmount(claimsPaid, currency)} of claims paid`;
}

function protectionTiles(mark: ContractValue): Tile[] {
  const amount = (figure: string): string => formatAmount(figure, mark.currency);
  const recovers = ZERO.lt(mark.recovery);
  return [
    {
      label: 'Recoverable on the losses reported',
      text: amount(mark.p1),
      note: recovers ? `${amount(mark.released)} collected` : lossNote(mark),
    },
    {
      label: 'Worth of the cover left',
      text: amount(mark.riskCharge),
      note: `${amount(mark.el)} of expected recovery`,
    },
    {
      label: 'Cover bought',
      text: amount(mark.collateral),
      note: `For a premium of ${amount(mark.p0)}`,
    },
  ];
}

export function tilesOf(mark: ContractValue, day: Day): Tile[] {
  if (mark.side === 'bought') return protectionTiles(mark);
  const amount = (figure: string): string => formatAmount(figure, mark.currency);
  const inTerm = {
    label: 'Collateral',
    text: amount(mark.collateral),
    note:
      mark.interest && ZERO.eq(mark.trapped)
        ? `And ${amount(mark.interest)} of interest`
        : `${amount(mark.trapped)} would be trapped`,
  };
  const expired = {
    label: 'Trapped collateral',
    text: amount(mark.trapped),
    note: `${amount(mark.releasable)} is releasable`,
  };
  return [
    { label: 'Cost of the losses reported', text: amount(mark.p1), note: lossNote(mark) },
    {
      label: 'Charge for the risk left',
      text: amount(mark.riskCharge),
      note: mark.capped ? 'Held at the cover that is left' : `${amount(mark.el)} of expected loss`,
      needsAttention: mark.capped,
    },
    day >= mark.expiry ? expired : inTerm,
  ];
}

function releaseAction(position: ContractPosition, day: Day): RecordAction[] {
  if (position.isBought) {
    const { recovery, p1 } = position.lossesOn(day);
    const due = p1.minus(position.money.releasedBy(day));
    const preset = ZERO.lt(due) ? { released: moneyText(due, position.currency) } : undefined;
    return ZERO.lt(recovery)
      ? [{ kind: 'collateral', label: 'Collect…', one: 'recovery', preset }]
      : [];
  }
  if (!position.isHeldOn(day) || day < position.contract.expiry) return [];
  const released = collecting([], () => position.markOn(day).releasable) ?? '0';
  const preset = ZERO.lt(released) ? { released } : undefined;
  return [{ kind: 'collateral', label: 'Release…', preset }];
}

export function recordingFor(position: ContractPosition, day: Day): Recording {
  // A loss table sees erosion by itself, so a contract on one takes no remodel.
  const takesRemodels = position.contract.lossTable === undefined;
  const { isPaidToBank, premiums } = position.money;
  const takesPremiums = isPaidToBank || premiums.length > 0 || position.contract.instalments;
  return {
    actions: [...releaseAction(position, day), { kind: 'losses', label: 'Record a loss' }],
    rows: [
      { kind: 'losses', label: 'Losses' },
      ...(takesRemodels ? [{ kind: 'remodels', label: 'Remodels' } as const] : []),
      ...(takesPremiums ? [{ kind: 'premiums', label: 'Premiums' } as const] : []),
      { kind: 'collateral', label: position.isBought ? 'Recoveries' : 'Releases' },
      ...(position.isBought ? [] : [{ kind: 'buffers', label: 'Own buffer table' } as const]),
    ],
  };
}

/** The book rounds `P2 × M` once, so its rounded parts can miss it by one minor unit. */
function roundingOf({ capped, riskCharge, m, p2, currency }: ContractValue): string {
  if (capped) return '0';
  return moneyText(big(riskCharge).minus(roundMoney(fromNumber(m).times(p2), currency)), currency);
}

export const schedule: Schedule<ContractValue> = {
  note:
    "V = L − P1 − P2 × M − released, for the fund's share. L is the collateral, P1 the cost of " +
    'reported losses, P2 the price of the risk left and M the market factor. P2 × M is capped at ' +
    'the cover left. Every contract is at level 3 of the fair-value hierarchy.',
  columns: [
    { key: 'cedant', label: 'Cedant', isOptional: true },
    { key: 'type', label: 'Type', only: 'sheet' },
    { key: 'inception', label: 'Inception', format: DAY, only: 'sheet' },
    { key: 'expiry', label: 'Expiry', format: DAY },
    { key: 'source', label: 'Source' },
    { key: 'p0', label: 'P(0)', format: money(), only: 'sheet' },
    { key: 'el', label: 'Expected loss left', format: money(), only: 'sheet' },
    { key: 'collateral', label: 'Collateral (L)', format: money() },
    { key: 'recovery', label: 'Recovery', format: money(), only: 'sheet' },
    { key: 'reinstatementPremium', label: 'Reinstatement premium', format: money(), only: 'sheet' },
    {
      key: 'p1',
      label: 'Losses (P1)',
      format: money(),
      formula: '{recovery}-{reinstatementPremium}',
    },
    { key: 'p2', label: 'Price of risk (P2)', format: money() },
    { key: 'm', label: 'Market (M)', format: PRICE },
    { key: 'rounding', label: 'Rounding', format: money(), only: 'sheet' },
    {
      key: 'riskCharge',
      label: 'P2 × M, capped',
      format: money(),
      formula: 'MIN(ROUND({p2}*{m},{places})+{rounding},{collateral}-{recovery})',
      only: 'sheet',
    },
    { key: 'released', label: 'Released', format: money() },
  ],
  formula: 'ROUND(MAX({collateral}-{p1}-{riskCharge}-{released},0),{places})',
  cellsOf(mark) {
    const bases = { curve: 'Curve', remodel: 'Remodel', table: `Table ${mark.lossTable}` };
    const source = bases[mark.basis] + (mark.capped ? ', capped' : '');
    return { source, rounding: roundingOf(mark) };
  },
};

export function scheduleFor(marks: readonly ContractValue[]): Schedule<ContractValue> {
  const hasInterest = marks.some(({ interest }) => interest !== undefined);
  const hasBought = marks.some(({ side }) => side === 'bought');
  const hasPremiumDue = marks.some(({ premiumDue }) => premiumDue !== undefined);
  if (!hasInterest && !hasBought && !hasPremiumDue) return schedule;
  const side: Column = { key: 'side', label: 'Side' };
  const interest: Column = { key: 'interest', label: 'Interest', format: money() };
  const premiumDue: Column = { key: 'premiumDue', label: 'Premium due', format: money() };
  const inTrust = `MAX({collateral}${hasInterest ? '+{interest}' : ''}-{p1}-{riskCharge}-{released},0)`;
  const written = hasPremiumDue ? `${inTrust}+{premiumDue}` : inTrust;
  const either = `IF({side}="Bought",{p1}+{riskCharge}-{released},${written})`;
  const notes = [
    schedule.note,
    hasInterest && 'Interest earned in trust is added to L.',
    hasPremiumDue && "Premium that is still due to the fund's bank is added to V.",
    hasBought &&
      "Protection bought is worth P1 + P2 × M − the recoveries collected, and its L is the seller's.",
  ];
  return {
    ...schedule,
    note: notes.filter(Boolean).join(' '),
    columns: [
      ...(hasBought ? [side] : []),
      ...schedule.columns,
      ...(hasInterest ? [interest] : []),
      ...(hasPremiumDue ? [premiumDue] : []),
    ],
    formula: `ROUND(${hasBought ? either : written},{places})`,
    cellsOf: (mark) => ({
      ...schedule.cellsOf(mark),
      side: mark.side === 'bought' ? 'Bought' : 'Written',
      interest: mark.interest ?? '0',
      premiumDue: mark.premiumDue ?? '0',
    }),
  };
}

export function methodFor(marks: readonly ContractValue[]): Record<string, string> {
  const method: Record<string, string> = {};
  if (marks.some(({ interest }) => interest !== undefined)) {
    method['Interest in trust'] =
      "Collateral earns the income on its trustee's statements. Since the last of them, what is in " +
      'trust after claims paid and releases is estimated to earn its index, without compounding. ' +
      'The interest adds to the value, and leaves with releases.';
  }
  if (marks.some(({ side }) => side === 'bought')) {
    method['Protection bought'] =
      'Cover that the fund has bought is worth P1 plus P2 × M, less the recoveries collected. So ' +
      'its premium is spent as the risk passes, and a loss on it is a gain.';
  }
  return method;
}
