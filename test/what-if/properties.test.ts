import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { sumOf } from '@domain/basics/decimal';
import { outlookFrom } from '@domain/holdings/outlook';
import { holdingsIn } from '@domain/portfolio/holdings';
import { measureRisk, TAIL_MEASURES } from '@domain/portfolio/measure';
import { Random } from '@domain/basics/random';
import { FLAT, HURRICANE, loss } from '../support/facts';
import { bookWith, investors, layer } from './support';

const MILLION = 1_000_000;

function yearTable(years, seed, isDated) {
  const random = new Random(seed);
  const draw = (most) => 1 + Math.floor(random.uniform() * most);
  const rows = Array.from({ length: years }, (_, index) => {
    const size = Math.round(MILLION * Math.exp(1.5 * random.normal()));
    return [draw(years), index + 1, ...(isDated ? [draw(365)] : []), size].join();
  });
  return { years, lines: [`Year,EventID,${isDated ? 'Day,' : ''}Loss`, ...rows] };
}

const TABLES = {
  dated: yearTable(2000, 1, true),
  undated: yearTable(500, 2, false),
  rates: { lines: ['EventId,Rate,Loss', '1,0.4,3000000', '2,0.1,8000000', '3,0.03,30000000'] },
};

function contractsOn(sources) {
  const drawn = fc.record({
    source: fc.constantFrom(...sources),
    type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
    attachment: fc.integer({ min: 1, max: 6 }),
    inception: fc.constantFrom('2024-07-01', '2025-01-01'),
    expiry: fc.constantFrom('2025-12-31', '2026-06-30'),
    currency: fc.constantFrom('USD', 'EUR'),
    perils: fc.constantFrom(FLAT, HURRICANE, [...FLAT, ...HURRICANE]),
    share: fc.constantFrom('1', '0.375'),
  });
  return fc.array(drawn, { minLength: 2, maxLength: 8 }).map((all) =>
    all.map(({ source, attachment, ...terms }, index) => {
      const reinstated = terms.type === 'occurrence' && {
        reinstatements: 1,
        reinstatementRate: '1',
      };
      const risk = source !== 'curve' && { lossTable: source, expectedLoss: undefined };
      return layer(`C${index}`, attachment * MILLION, 5 * MILLION, 900_000, {
        ...terms,
        ...reinstated,
        ...risk,
      });
    }),
  );
}

function forRandomBooks(sources, numRuns, check) {
  const day = fc.integer({ min: 40, max: 300 }).map((days) => addDays('2025-01-01', days));
  const dependence = fc.constantFrom('together', 'independent');
  const property = fc.asyncProperty(
    contractsOn(sources),
    day,
    dependence,
    async (contracts, date, how) => {
      const book = await bookWith(TABLES, {
        ...investors(100 * MILLION),
        contracts,
        fx: [{ date: '2024-01-01', currency: 'EUR', rate: '1.1' }],
        losses: [loss(2 * MILLION, '2025-02-01', { contract: 'C0' })],
      });
      await check(book, { date, dependence: how, horizon: 'run-off' });
    },
  );
  return fc.assert(property, { seed: 6, numRuns, endOnFailure: true });
}

async function markedLoss(call, date) {
  const { positions } = await call('marks.on', { date });
  return positions.reduce((sum, { el, fxRate }) => sum + el * fxRate, 0);
}

it('has a mean claim equal to the sum of the marks’ el, on year tables and curves', () =>
  forRandomBooks(['dated', 'undated', 'curve'], 10, async ({ call }, input) => {
    const risk = await call('risk.run', input);
    const marked = await markedLoss(call, input.date);
    // Each mark is rounded to the cent.
    expect(Math.abs(risk.simulatedLoss - marked)).toBeLessThan(0.06);
    expect(Math.abs(risk.expectedLoss.amount - marked)).toBeLessThan(0.06);
  }));

it('comes within its sampling error of the marks’ el on an event table', () =>
  forRandomBooks(['rates'], 4, async ({ call }, input) => {
    const risk = await call('risk.run', input);
    const marked = await markedLoss(call, input.date);
    expect(Math.abs(risk.simulatedLoss / marked - 1)).toBeLessThan(0.04);
    expect(Math.abs(risk.expectedLoss.amount - marked)).toBeLessThan(0.06);
  }));

it('has contributions that add up to their totals, before rounding and after', () =>
  forRandomBooks([...Object.keys(TABLES), 'curve'], 10, async ({ call, session }, input) => {
    const risk = await call('risk.run', input);
    const snapshot = session.book.snapshot();
    const columns = snapshot
      .all('loss-tables')
      .map((table) => [table.name, session.book.tables.columns(table)]);
    const used = new Set(risk.positions.map(({ table }) => table));
    const tables = new Map(columns.filter(([name]) => used.has(name)));
    const { held } = holdingsIn(snapshot, outlookFrom(input.date, input.horizon));
    const { book, parts } = measureRisk({ ...input, seed: 1, held, tables }, () => undefined);

    for (const name of ['income', 'expectedLoss', ...TAIL_MEASURES]) {
      expect(parts.reduce((sum, part) => sum + part[name], 0)).toBeCloseTo(book[name], 3);
      for (const rows of [risk.positions, risk.perils]) {
        expect(sumOf(rows, (row) => row[name]).toFixed(2)).toBe(
          (risk[name] ?? risk.afterIncome[name]).amount,
        );
      }
    }
    expect(book.tvar100).toBeGreaterThan(book.var100 - 0.001);
    expect(book.tvar250).toBeGreaterThan(book.tvar100 - 0.001);
  }));
