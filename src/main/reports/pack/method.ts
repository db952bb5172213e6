import { yearEndBefore } from '@domain/accounts/period';
import { unique } from '@domain/basics/collections';
import { addMonths, type Day, daysInMonth } from '@domain/basics/day';
import { sumOf, toNumber } from '@domain/basics/decimal';
import { formatCount, formatDay, formatPercent, MONTH_NAMES } from '@domain/basics/format';
import type { Settings } from '@domain/facts/settings';
import { type Curve, MONTHS } from '@domain/facts/types';
import { decimals, type Paragraph, type Row, type Section, type Table } from '../document';
import type { Valuation } from '../valuation';

export function methodSection({ nav, snapshot }: Valuation): Section {
  const blocks = Object.entries(methodOf(snapshot.settings, nav.date)).map(
    ([title, text]): Paragraph => ({
      kind: 'text',
      title,
      text,
    }),
  );
  return { title: 'Method', startsPage: true, blocks };
}

/** In the terms of the settings that the NAV was struck with. */
function methodOf(settings: Settings, date: Day): Record<string, string> {
  const { staleBidDays, distressedPrice, timeWeight, currency } = settings;
  const yearEnd = formatDay(yearEndBefore(addMonths(date, 12), settings));
  return {
    Contracts:
      'A contract is worth its collateral L, less what another reinsurer would charge to take it ' +
      'over, less collateral already released, and never less than 0. The charge has two parts. P1 ' +
      'is the recovery on reported losses, net of reinstatement premium. P2 prices the risk that is ' +
      "left, at the contract's own multiple of expected loss or its own Sharpe ratio. That risk " +
      "runs off with the seasons of the contract's perils, or comes from its loss table given the " +
      'losses so far, so premium is earned as risk is borne and not in a straight line.',
    'The market factor':
      'M is 1 unless a contract runs for more than a year or is set to follow the market. Then it ' +
      "is the segment's latest multiple of expected loss over the multiple at inception.",
    'Cat bonds':
      `A bond's price is the mean of each broker's latest bid that is at most ` +
      `${formatCount(staleBidDays, 'day')} old, unless a price was set by hand. Without one, the ` +
      `last price seen runs off to par: ${formatPercent(timeWeight, 0)} with time, and the rest ` +
      `with the seasons. A last price below ${distressedPrice} signals a loss and is held. ` +
      'Interest accrues on actual days over 360.',
    'Currencies and rounding':
      `Foreign positions and cash convert to ${currency} at the latest rate on or before the date. ` +
      "Money is rounded to its currency's minor unit, and shares and share prices to 4 decimals, " +
      'halves away from zero.',
    Fees:
      'The management fee accrues on gross capital by actual days over 365. The performance fee ' +
      "accrues on each series' gain above its high-water mark. It becomes payable on redemption, " +
      `and in the main pool at each year end (this year's is ${yearEnd}). Results inside a side ` +
      "pocket do not offset the main pool's fee.",
    'Side pockets':
      'A pocket belongs to those who held shares on the day that it opened, in proportion. Later ' +
      'subscribers have no part in it, and those who redeem keep theirs until it is released.',
  };
}

export function assumptionsSection(valuation: Valuation): Section {
  const tables = [curvesOf(valuation), lossTablesOf(valuation), buffersOf(valuation)];
  return {
    title: 'Assumptions',
    note: 'As the book held them for this NAV.',
    blocks: tables.filter(({ rows }) => rows.length > 0),
  };
}

function curveRow(curve: Curve): Row {
  const whole = sumOf(MONTHS, (month) => curve[month]);
  const shares = MONTHS.map((month) => [month, Number(curve[month]) / toNumber(whole)] as const);
  return { ...curve, ...Object.fromEntries(shares) };
}

function flatRow(name: string): Row {
  const shares = MONTHS.map((month, index) => [month, daysInMonth(2001, index + 1) / 365] as const);
  return { curve: name, source: 'Every day of the year alike.', ...Object.fromEntries(shares) };
}

function curvesOf({ nav, snapshot }: Valuation): Table {
  const used = unique(nav.positions.flatMap(({ perils }) => perils.map(({ curve }) => curve)));
  const format = { type: 'percent', places: 1 } as const;
  return {
    kind: 'table',
    title: 'Seasonal curves',
    columns: [
      { key: 'curve', header: 'Curve' },
      ...MONTHS.map((key, index) => ({ key, header: MONTH_NAMES[index], format })),
      { key: 'source', header: 'Source' },
    ],
    rows: used.sort().map((name) => {
      const curve = snapshot.find('curves', name);
      return curve ? curveRow(curve) : flatRow(name);
    }),
  };
}

function lossTablesOf({ nav, snapshot }: Valuation): Table {
  const used = new Set(nav.positions.map((mark) => mark.kind === 'contract' && mark.lossTable));
  const tables = snapshot.all('loss-tables').filter(({ name }) => used.has(name));
  return {
    kind: 'table',
    title: 'Loss tables',
    columns: [
      { key: 'name', header: 'Table' },
      { key: 'layout', header: 'Layout' },
      { key: 'source', header: 'Source' },
      { key: 'years', header: 'Years', format: decimals(0) },
      { key: 'events', header: 'Events', format: decimals(0) },
    ],
    rows: tables.map(({ name, layout, source, years, events }) => ({
      ...{ name, source, years, events },
      layout: layout === 'year' ? 'Simulated years' : 'Events with rates',
    })),
  };
}

function buffersOf({ nav, snapshot }: Valuation): Table {
  const held = nav.positions.filter(({ kind }) => kind === 'contract').map(({ id }) => id);
  const rows = (held.length > 0 ? ['', ...held] : []).flatMap((contract): Row[] => {
    const steps = snapshot
      .about('buffers', contract)
      .toSorted((a, b) => (a.months ?? Infinity) - (b.months ?? Infinity))
      .map(({ months, factor }) => {
        const when = months === undefined ? 'later' : `to ${formatCount(months, 'month')}`;
        return `${formatPercent(factor, 1).replace('.0', '')} ${when}`;
      });
    return steps.length > 0 ? [{ contract: contract || 'The book', steps: steps.join(', ') }] : [];
  });
  return {
    kind: 'table',
    title: 'Buffer tables',
    columns: [
      { key: 'contract', header: 'For' },
      { key: 'steps', header: "Factor on an event's loss, by time since the event" },
    ],
    rows,
  };
}
