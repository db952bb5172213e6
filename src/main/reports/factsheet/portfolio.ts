import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { type Big, big, sumOf } from '@domain/basics/decimal';
import { formatPeril } from '@domain/basics/format';
import { sumFloatsOf } from '@domain/basics/floats';
import type { Format } from '@domain/basics/table';
import { MAIN_POOL } from '@domain/holdings/mark';
import { positionNamed } from '@domain/holdings/marks';
import type { Description } from '@domain/holdings/position';
import { valuesBy } from '@domain/overview/limits';
import type { RiskReport } from '@domain/portfolio/report';
import { shareOf } from '@domain/portfolio/base';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';

const MOST_PERILS = 9;
const MOST_HOLDINGS = 10;
/** A longer name would take a second line, and the page has none to spare. */
const LONGEST_NAME = 44;
const SHARE: Format = { type: 'percent', places: 1 };

export function portfolioSection(valuation: Valuation, risk: RiskReport): Section {
  return {
    title: 'Portfolio',
    blocks: [perilsTable(valuation, risk), instrumentsTable(valuation), holdingsTable(valuation)],
  };
}

function shareOfFund({ nav }: Valuation, value: Big): number | null {
  return shareOf(value.toFixed(), nav.netAssetsAfterDealing);
}

export function shortened(text: string, longest = LONGEST_NAME): string {
  const letters = Array.from(text);
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : text;
}

function perilsTable(valuation: Valuation, { perils }: RiskReport): Table {
  const values = valuesBy('peril', { ...valuation, marks: valuation.nav.positions });
  const whole = sumOf(perils, ({ expectedLoss }) => expectedLoss).toFixed();
  const shareIn = (peril: string): number | null => {
    const held = values.find(({ name }) => name === peril);
    return held ? shareOfFund(valuation, held.value) : null;
  };
  const all = unique([...values.map(({ name }) => name), ...perils.map(({ peril }) => peril)]).map(
    (peril) => ({
      name: shortened(formatPeril(peril), LONGEST_NAME / 2),
      value: shareIn(peril),
      loss: shareOf(perils.find((each) => each.peril === peril)?.expectedLoss ?? '0', whole) ?? 0,
    }),
  );
  all.sort((a, b) => b.loss - a.loss);
  const rest = all.length > MOST_PERILS ? all.splice(MOST_PERILS - 1) : [];
  const other = {
    name: `${rest.length} others`,
    value: sumFloatsOf(rest, ({ value }) => value ?? 0),
    loss: sumFloatsOf(rest, ({ loss }) => loss),
  };
  return {
    kind: 'table',
    title: 'By peril',
    isHalf: true,
    columns: [
      { key: 'name', label: 'Peril' },
      { key: 'value', label: 'Of net assets', format: SHARE },
      { key: 'loss', label: 'Of expected loss', format: SHARE },
    ],
    rows: rest.length > 0 ? [...all, other] : all,
    whenEmpty: 'Nothing is on risk.',
  };
}

function instrumentsTable(valuation: Valuation): Table {
  const { nav } = valuation;
  const held = valuesBy('instrument', { ...valuation, marks: nav.positions });
  const rest = big(nav.netAssetsAfterDealing).minus(sumOf(held, ({ value }) => value));
  return {
    kind: 'table',
    title: 'By instrument',
    isHalf: true,
    columns: [
      { key: 'name', label: 'Instrument' },
      { key: 'share', label: 'Of net assets', format: SHARE },
    ],
    rows: [...held, { name: 'Cash, less what is owed', value: rest }].map(({ name, value }) => ({
      name,
      share: shareOfFund(valuation, value),
    })),
  };
}

function holdingsTable(valuation: Valuation): Table {
  const { nav, snapshot } = valuation;
  const largest = nav.positions
    .toSorted((a, b) => big(b.baseValue).cmp(big(a.baseValue)))
    .slice(0, MOST_HOLDINGS);
  const namesPerils = largest.some(({ perils }) => perils.length > 0);
  return {
    kind: 'table',
    title: 'Largest holdings',
    columns: [
      { key: 'name', label: 'Holding' },
      { key: 'type', label: 'Type' },
      ...(namesPerils ? [{ key: 'perils', label: 'Perils' }] : []),
      { key: 'share', label: 'Of net assets', format: SHARE },
    ],
    rows: largest.map(({ id, name, perils, pool, baseValue }) => ({
      name: shortened(name),
      type: typeOf(positionNamed(snapshot, id).describe(), pool, nav.date),
      perils: shortened(perils.map(({ curve }) => formatPeril(curve)).join(', ')),
      share: shareOfFund(valuation, big(baseValue)),
    })),
    whenEmpty: 'The fund holds no positions.',
  };
}

function typeOf({ type, end }: Description, pool: string, day: Day): string {
  if (pool !== MAIN_POOL) return `${type}, side pocket`;
  return end && end < day ? `${type}, expired` : type;
}
