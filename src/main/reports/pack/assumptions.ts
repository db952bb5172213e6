import { groupBy, unique } from '@domain/basics/collections';
import { daysInMonth } from '@domain/basics/day';
import { sumOf, toNumber } from '@domain/basics/decimal';
import {
  MONTH_NAMES,
  formatCount,
  formatDay,
  formatPeril,
  formatRate,
} from '@domain/basics/format';
import { decimals, PERCENT, type Row } from '@domain/basics/table';
import { type Curve, MONTHS } from '@domain/facts/types';
import { isExampleBuffers } from '@domain/facts/defaults';
import { bufferSteps } from '@domain/holdings/buffers';
import { figuresOf, type Mark } from '@domain/holdings/mark';
import { findPosition, trustOf } from '@domain/holdings/marks';
import { placedPart, programmeOf } from '@domain/terms/programme';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';

export function assumptionsSection(valuation: Valuation): Section {
  const tables = [curvesOf, lossTablesOf, inuringOf, buffersOf].map((tableOf) =>
    tableOf(valuation),
  );
  return {
    title: 'Assumptions',
    note: 'As the book held them for this NAV.',
    blocks: tables.filter(({ rows }) => rows.length > 0),
  };
}

function curveRow(curve: Curve): Row {
  const whole = sumOf(MONTHS, (month) => curve[month]);
  const shares = MONTHS.map((month) => [month, Number(curve[month]) / toNumber(whole)] as const);
  return { ...curve, curve: formatPeril(curve.curve), ...Object.fromEntries(shares) };
}

function flatRow(name: string): Row {
  const shares = MONTHS.map((month, index) => [month, daysInMonth(2001, index + 1) / 365] as const);
  return {
    curve: formatPeril(name),
    source: 'Every day of the year alike.',
    ...Object.fromEntries(shares),
  };
}

function curvesOf({ nav, snapshot }: Valuation): Table {
  // A mark's own perils may be its table's, which need no curve.
  const perils = nav.positions.flatMap(
    ({ id }) => findPosition(snapshot, id)?.describe().perils ?? [],
  );
  const used = unique(perils.map(({ curve }) => curve));
  const format = { type: 'percent', places: 1 } as const;
  return {
    kind: 'table',
    title: 'Seasonal curves',
    columns: [
      { key: 'curve', label: 'Curve' },
      ...MONTHS.map((key, index) => ({ key, label: MONTH_NAMES[index], format })),
      { key: 'source', label: 'Source' },
    ],
    rows: used.sort().map((name) => {
      const curve = snapshot.inForce('curves', name, nav.date);
      return curve ? curveRow(curve) : flatRow(name);
    }),
  };
}

function lossTablesOf({ nav, snapshot }: Valuation): Table {
  const used = new Set(nav.positions.map((mark) => figuresOf(mark).lossTable));
  const tables = snapshot
    .all('loss-tables')
    .filter(({ name, effective = '' }) => used.has(name) && effective <= nav.date);
  return {
    kind: 'table',
    title: 'Loss tables',
    columns: [
      { key: 'name', label: 'Table' },
      { key: 'layout', label: 'Layout' },
      { key: 'source', label: 'Source' },
      { key: 'years', label: 'Years', format: decimals(0) },
      { key: 'events', label: 'Events', format: decimals(0) },
    ],
    rows: tables.map(({ name, effective, layout, source, years, events }) => ({
      name: effective ? `${name}, from ${formatDay(effective)}` : name,
      source,
      years,
      events,
      layout: layout === 'year' ? 'Simulated years' : 'Events with rates',
    })),
  };
}

function inuringOf({ nav, snapshot }: Valuation): Table {
  const pairs = nav.positions.flatMap(({ id }) => {
    const contract = snapshot.find('contracts', id);
    const covers = contract ? programmeOf(snapshot, contract).slice(0, -1) : [];
    return covers.map((cover) => ({ cover: cover.contract, id }));
  });
  return {
    kind: 'table',
    title: 'Inuring covers',
    note: 'Their recoveries come off each loss before the contracts that they inure to.',
    columns: [
      { key: 'id', label: 'Cover' },
      { key: 'currency', label: 'Ccy' },
      { key: 'attachment', label: 'Attachment', format: decimals(0) },
      { key: 'limit', label: 'Limit', format: decimals(0) },
      { key: 'reinstatements', label: 'Reinstatements', format: decimals(0) },
      { key: 'placed', label: 'Placed', format: PERCENT },
      { key: 'inuresTo', label: 'Inures to' },
    ],
    rows: [...groupBy(pairs, ({ cover }) => cover)].map(([cover, ofCover]) => {
      const { id, currency, attachment, limit, reinstatements } = cover;
      const inuresTo = ofCover.map((pair) => pair.id).join(', ');
      return {
        id,
        currency,
        attachment,
        limit,
        reinstatements,
        placed: placedPart(cover),
        inuresTo,
      };
    }),
  };
}

const EXAMPLE_NOTE =
  "The example is not from the fund's agreements. It stands in for every contract that has no " +
  'table of its own, so their trapped collateral is an illustration.';

/** Whether the collateral of any contract that is held is trapped by the example table. */
export function usesExampleBuffers({ nav, snapshot }: Valuation): boolean {
  const hasNoTable = ({ id }: Mark): boolean => bufferSteps(snapshot, id).length === 0;
  return (
    isExampleBuffers(bufferSteps(snapshot, '')) && nav.positions.filter(trustOf).some(hasNoTable)
  );
}

function buffersOf(valuation: Valuation): Table {
  const { nav, snapshot } = valuation;
  const held = nav.positions.filter(trustOf).map(({ id }) => id);
  const isExample = isExampleBuffers(bufferSteps(snapshot, ''));
  const usesTheBooks = held.some((id) => bufferSteps(snapshot, id).length === 0);
  const general = isExample ? "Perilbook's example" : 'The book';
  const rows = (usesTheBooks ? ['', ...held] : held).flatMap((contract): Row[] => {
    const steps = bufferSteps(snapshot, contract).map(({ months, factor }) => {
      const when = months === undefined ? 'later' : `to ${formatCount(months, 'month')}`;
      return `${formatRate(factor)} ${when}`;
    });
    return steps.length > 0 ? [{ contract: contract || general, steps: steps.join(', ') }] : [];
  });
  return {
    kind: 'table',
    title: 'Buffer tables',
    note: usesExampleBuffers(valuation) ? EXAMPLE_NOTE : undefined,
    columns: [
      { key: 'contract', label: 'For' },
      { key: 'steps', label: "Factor on an event's loss, by time since the event" },
    ],
    rows,
  };
}
