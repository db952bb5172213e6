import { LOSS_RISE, type Reserve } from '@domain/accounts/reserves';
import { groupBy } from '@domain/basics/collections';
import { sumOf, ZERO } from '@domain/basics/decimal';
import { formatRate } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { type Column, DAY, decimals, onSheets, type Row, summed } from '@domain/basics/table';
import type { Section, Table } from '../document';

const AMOUNTS = ['paid', 'outstanding', 'ibnr', 'incurred', 'first', 'costOfMore'] as const;

function amountsOf(reserves: readonly Reserve[]): Row {
  const totals = AMOUNTS.map((key) => [key, sumOf(reserves, (each) => each[key]).toFixed()]);
  const change = sumOf(reserves, ({ incurred, first }) => incurred.minus(first));
  return { ...Object.fromEntries(totals), change: change.toFixed() };
}

function amountColumns(currency: Currency): Column[] {
  return [
    summed('paid', 'Paid', currency),
    summed('outstanding', 'Outstanding', currency),
    summed('ibnr', 'IBNR', currency),
    summed('incurred', 'Total', currency, '{paid}+{outstanding}+{ibnr}'),
    summed('first', 'First estimate', currency),
    summed('change', 'Change since', currency, '{incurred}-{first}'),
    summed('costOfMore', `${formatRate(LOSS_RISE)} more would cost`, currency),
  ];
}

function byEvent(reserves: readonly Reserve[], currency: Currency): Table {
  return {
    kind: 'table',
    title: 'Losses by event',
    columns: [
      { key: 'event', label: 'Event' },
      { key: 'date', label: 'Date', format: DAY },
      { key: 'positions', label: 'Positions', format: decimals(0) },
      ...amountColumns(currency),
    ],
    rows: [...groupBy(reserves, ({ event }) => event)].map(([event, own]) => ({
      event,
      date: own[0].eventDate,
      positions: own.length,
      ...amountsOf(own),
    })),
  };
}

function byPosition(reserves: readonly Reserve[], currency: Currency): Table {
  return {
    kind: 'table',
    title: 'Losses by position',
    columns: [
      { key: 'event', label: 'Event' },
      { key: 'position', label: 'Position' },
      { key: 'cedant', label: 'Cedant', isOptional: true },
      { key: 'status', label: 'Status', isOptional: true },
      ...onSheets({ key: 'firstReported', label: 'First reported', format: DAY }),
      ...amountColumns(currency),
    ],
    rows: reserves.map((reserve) => ({
      event: reserve.event,
      position: reserve.position,
      cedant: reserve.cedant,
      status: reserve.isClosed ? 'Settled' : null,
      firstReported: reserve.firstReported,
      ...amountsOf([reserve]),
    })),
  };
}

/** Nothing for a fund that no loss has reached. */
export function lossesSection(reserves: readonly Reserve[], currency: Currency): Section[] {
  if (reserves.length === 0) return [];
  const hasRecovery = reserves.some(({ incurred, first }) => ZERO.gt(incurred) || ZERO.gt(first));
  const notes = [
    `The fund's share since each event, in ${currency} at the closing rates. IBNR is the part that no cedant has advised.`,
    hasRecovery && 'A recovery on protection bought is negative.',
    reserves.some(({ isClosed }) => isClosed) &&
      'A position that is settled has paid what its settlement cost.',
    `The last column raises each reported loss or reserve by ${formatRate(LOSS_RISE)}, event after event, within the ` +
      "position's terms and value, and net of reinstatement premium. A bond's loss is in its price, and is not here.",
  ];
  return [
    {
      title: 'Losses and reserves',
      note: notes.filter(Boolean).join(' '),
      startsPage: true,
      blocks: [byEvent(reserves, currency), byPosition(reserves, currency)],
    },
  ];
}
