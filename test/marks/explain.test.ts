import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { rulesOf } from '@domain/facts/rules';
import { explainMark } from '@domain/holdings/position-on-day';
import { positionsOf } from '@domain/holdings/marks';
import {
  bond,
  contract,
  FLAT,
  HURRICANE,
  loss,
  participation,
  snapshotWith,
} from '../support/facts';
import { newBook } from '../support/session';

/** Works a step's printed formula out from its parts alone. */
function evaluate({ formula, parts }) {
  const total = parts.reduce((sum, part) => sum + Number(part.value), 0);
  if (formula === 'sum') return total;
  if (formula === 'mean') return total / parts.length;
  if (formula === 'highest') return Math.max(...parts.map(({ value }) => Number(value)));
  const values = new Map(parts.map(({ symbol, value }) => [symbol, value]));
  const arithmetic = formula
    .replace(/\p{L}[\p{L}\d]*(\([0tad]\))?/gu, (name) => {
      if (['min', 'max', 'sqrt'].includes(name)) return `Math.${name}`;
      if (!values.has(name)) throw new Error(`"${formula}" has no part named ${name}`);
      return `(${values.get(name)})`;
    })
    .replaceAll('×', '*')
    .replaceAll('−', '-');
  return new Function(`return ${arithmetic}`)();
}

function stepsOf(step) {
  return [step, ...step.parts.flatMap(stepsOf)];
}

/** Checks every tenth day, and gives the formulas that it met. */
function checkWorking(snapshot) {
  const formulas = new Set();
  for (const position of positionsOf(snapshot)) {
    for (let day = '2024-01-01'; day < '2026-04-01'; day = addDays(day, 10)) {
      if (!position.isHeldOn(day)) continue;
      const working = explainMark(position, day);
      expect(working.value).toBe(position.markOn(day).value);
      for (const step of stepsOf(working).filter(({ formula }) => formula)) {
        // Parts are shown to the cent, and a multiple or a square root can enlarge that rounding.
        const isMoney = /\.\d\d$/.test(step.text);
        const allowed = isMoney ? 0.5 : 1e-6;
        const gap = Math.abs(evaluate(step) - Number(step.value));
        expect(gap, `${position.id} on ${day}: ${step.formula}`).toBeLessThan(allowed);
        formulas.add(step.formula);
      }
    }
  }
  return [...formulas];
}

describe('every formula in a working gives its figure from its parts', () => {
  it('for participations, protection bought, interest in trust and overrides', () => {
    const onSidecar = { contract: 'SIDECAR', eventDate: '2024-03-01' };
    const formulas = checkWorking(
      snapshotWith({
        contracts: [contract({ index: 'BILLS' }), contract({ id: 'BOUGHT', side: 'bought' })],
        participations: [participation({ perils: [...HURRICANE, ...FLAT] })],
        statements: [
          { position: 'SIDECAR', asOf: '2024-03-31', received: '2024-05-13', value: '3600000' },
        ],
        rates: [
          { date: '2023-06-01', index: 'BILLS', rate: '0.05' },
          { date: '2024-07-01', index: 'BILLS', rate: '0.04' },
        ],
        losses: [
          loss(1200e6, '2024-09-01', { paid: '50000000' }),
          loss(1200e6, '2024-09-01', { contract: 'BOUGHT' }),
          loss(100e3, '2024-03-05', onSidecar),
          loss(150e3, '2024-06-05', onSidecar),
        ],
        collateral: ['LAYER', 'BOUGHT', 'SIDECAR'].map((id) => ({
          date: '2025-01-20',
          contract: id,
          released: '1000000',
        })),
        overrides: [
          {
            date: '2024-12-01',
            until: '2025-02-28',
            position: 'SIDECAR',
            value: '3000000',
            reason: 'Disputed',
          },
        ],
      }),
    );
    expect(formulas).toEqual(
      expect.arrayContaining([
        'max(reported − held, 0)',
        'P1 + charge − collected',
        'balance × rate × days / 360',
        'override − paid',
      ]),
    );
  });

  it('for bonds with terms of their own, bills and funds', () => {
    const ids = ['BOND', 'BILL', 'MONEY'];
    const terms = { dayCount: '30/360', index: 'RATE', indexFloor: '0.01', roll: 'following' };
    const facts = {
      bonds: [bond(terms)],
      securities: [
        { id: 'BILL', type: 'bill', currency: 'USD', maturity: '2024-12-05' },
        { id: 'MONEY', type: 'fund', currency: 'USD' },
      ],
      rates: [
        { date: '2024-01-01', index: 'RATE', rate: '0.04' },
        { date: '2024-05-31', index: 'RATE', rate: '0' },
      ],
      resets: [{ date: '2024-06-01', bond: 'BOND', spread: '0.08' }],
      trades: ids.map((id) => ({ date: '2024-01-15', bond: id, face: '1000', price: '96' })),
      prices: ids.flatMap((id) => [
        { date: '2024-03-01', bond: id, broker: 'North', bid: '97', offer: '98' },
        { date: '2024-03-01', bond: id, broker: 'South', bid: '97.25' },
      ]),
    };
    const under = (quotePrice) => [...checkWorking(snapshotWith(facts, { quotePrice }))];
    expect(under('best-bid')).toContain('highest');
    expect(under('mean-mid')).toContain('(bid + offer) / 2');
  });

  it('for contracts on curves', () => {
    const aggregate = { type: 'aggregate', eventDeductible: '50000000' };
    const long = { expiry: '2025-12-31', perils: [...HURRICANE, ...FLAT] };
    const contracts = [
      contract({ id: 'REINSTATED', reinstatements: 1, share: '0.25', costs: '0.1' }),
      contract({ id: 'CAPPED', ...aggregate, eventCap: '900000000', pricing: 'sharpe' }),
      contract({ id: 'LATE', ...aggregate }),
      contract({ id: 'ILW', type: 'ilw', attachment: '1150000000' }),
      contract({ id: 'OBSERVED', ...long, segment: 'early', franchise: '1150000000' }),
      contract({ id: 'UNOBSERVED', ...long, segment: 'late' }),
    ];
    const snapshot = snapshotWith({
      contracts,
      losses: contracts.flatMap(({ id }) => [
        loss(1100e6, '2024-08-10', { contract: id }),
        loss(1200e6, '2024-08-10', { contract: id, reportedDate: '2024-09-15' }),
      ]),
      remodels: [
        { date: '2024-08-20', contract: 'CAPPED', remainingEl: '90000000' },
        { date: '2024-12-02', contract: 'LATE', remainingEl: '1000000' },
      ],
      market: [
        { date: '2023-12-01', segment: 'early', multiple: '2' },
        { date: '2024-06-01', segment: 'early', multiple: '2.5' },
        { date: '2024-06-01', segment: 'late', multiple: '3' },
      ],
      collateral: [{ date: '2025-02-01', contract: 'LATE', released: '5000000', final: false }],
    });
    expect(checkWorking(snapshot)).toEqual(
      expect.arrayContaining([
        'nR − RP',
        'min(max(x − d, 0), cap)',
        'min(n × remodel × s(t) / s(d), room)',
        'min(n × remodel × days(t) / days(d), room)',
        'max(EL(t) + θ × SD(t), 0)',
        'now / then',
      ]),
    );
    // With no observation by inception, rules 2 measured `M` from the contract's own multiple.
    expect(checkWorking(snapshot.under(rulesOf(2)))).toContain('P(0) / EL(0)');
  });

  it('for an eroded aggregate, whose multiple is capped', () => {
    const terms = { type: 'aggregate', expectedLoss: '0.02', share: '0.5' };
    const formulas = checkWorking(
      snapshotWith({
        contracts: [contract(terms), contract({ ...terms, id: 'REMODELLED' })],
        losses: [
          loss(950e6, '2024-07-10'),
          loss(500e6, '2024-07-10', { contract: 'REMODELLED' }),
          loss(450e6, '2024-08-20', { contract: 'REMODELLED', event: 'Flood' }),
        ],
        remodels: [{ date: '2024-07-20', contract: 'REMODELLED', remainingEl: '40000000' }],
      }),
    );
    expect(formulas).toEqual(
      expect.arrayContaining([
        'min(max(modelled + n × (eroded − before), 0), room)',
        'min(A, max(W, B))',
        'W × EL(t) / EL(0)',
        'EL(t) + θ × SD(t)',
      ]),
    );
  });

  it('for a sponsor who is ahead of the season, and one who states its losses', () => {
    const stated = { position: 'SIDECAR', asOf: '2024-03-31', received: '2024-04-20' };
    const formulas = checkWorking(
      snapshotWith({
        participations: [participation({ perils: HURRICANE })],
        statements: [
          { ...stated, value: '3750000' },
          {
            ...stated,
            asOf: '2024-09-30',
            received: '2024-10-20',
            value: '3700000',
            losses: '200000',
          },
        ],
        losses: [loss(260e3, '2024-11-05', { contract: 'SIDECAR', eventDate: '2024-09-10' })],
      }),
    );
    expect(formulas).toEqual(
      expect.arrayContaining([
        'max(capital × return × s(a) − ahead, 0) × (1 − s(t) / s(a))',
        'max(reported − held, 0)',
      ]),
    );
  });

  it('for an override that later news has overtaken, or that has paid out more than it held', () => {
    const override = { date: '2024-08-01', until: '2025-06-30', reason: 'Disputed' };
    const formulas = checkWorking(
      snapshotWith({
        contracts: [
          contract(),
          contract({ id: 'BOUGHT', side: 'bought' }),
          contract({ id: 'PAID' }),
        ],
        losses: ['LAYER', 'BOUGHT'].map((id) => loss(1300e6, '2024-09-01', { contract: id })),
        collateral: [{ date: '2025-01-20', contract: 'PAID', released: '5000000' }],
        overrides: [
          { ...override, position: 'LAYER', value: '500000000' },
          { ...override, position: 'BOUGHT', value: '80000000' },
          { ...override, position: 'PAID', value: '1000000' },
        ],
      }),
    );
    expect(formulas).toEqual(
      expect.arrayContaining([
        'min(override − paid, model)',
        'max(override − paid, model)',
        'max(override − paid, 0)',
      ]),
    );
  });

  it('for contracts on a loss table', async () => {
    const { call, record, folder, session } = await newBook();
    const file = join(folder, 'years.csv');
    writeFileSync(file, 'Year,EventId,Day,Loss\n1,1,100,1200000000\n2,2,250,1500000000\n');
    await call('tables.import', { file, name: 'Years', years: 10 });
    const onTable = { lossTable: 'Years', reinstatements: 1 };
    record({
      contracts: [contract(onTable), contract({ ...onTable, id: 'SHARPE', pricing: 'sharpe' })],
      losses: [loss(1300e6, '2024-03-01')],
    });
    expect(checkWorking(session.book.snapshot())).toEqual(
      expect.arrayContaining([
        'max((P(0) + ERP(0)) × EL(t) / EL(0) − ERP(t), 0)',
        '(P(0) − EL(0) + ERP(0)) / SD(0)',
      ]),
    );
  });

  it('for a bond with bids, a stale price, a write-down and an extension', () => {
    const bid = (date, broker, price) => ({ date, bond: 'BOND', broker, bid: price });
    const formulas = checkWorking(
      snapshotWith({
        bonds: [bond({ index: 'Bills', perils: HURRICANE, extensionSpread: '0.01' })],
        rates: [
          { date: '2024-01-01', index: 'Bills', rate: '0.05' },
          { date: '2024-06-01', index: 'Bills', rate: '0.04' },
        ],
        trades: [
          { date: '2024-01-15', bond: 'BOND', face: '5000000', price: '100' },
          { date: '2024-05-01', bond: 'BOND', face: '-1000000', price: '99' },
        ],
        prices: [bid('2024-03-08', 'A', '99'), bid('2024-03-09', 'B', '98.5')],
        writedowns: [{ date: '2025-09-01', bond: 'BOND', factor: '0.6' }],
        'manual-prices': [{ date: '2025-09-01', bond: 'BOND', price: '70', reason: 'Loss' }],
      }),
    );
    expect(formulas).toEqual(
      expect.arrayContaining([
        'mean',
        'price(a)',
        '100 + K(t) − (100 + K(a) − price(a)) × S(t) / S(a)',
        'face × factor × (spread + index) × days / 360',
      ]),
    );
  });
});

it("a working reaches the report of each loss and the curve's source", async () => {
  const { call } = await newBook({ contracts: [contract()], losses: [loss(1200e6, '2024-09-01')] });
  const steps = stepsOf(await call('positions.explain', { id: 'LAYER', date: '2024-09-30' }));
  expect(steps.find(({ symbol }) => symbol === 'P1').text).toBe('200,000,000.00');
  expect(steps.find(({ symbol }) => symbol === 'x').note).toContain('reported on 1 Sep 2024');
  expect(steps.find(({ label }) => label === 'US hurricane').note).toContain('ICAT');
});

it('refuses to explain what is not held, or not in the book', async () => {
  const { call } = await newBook({ contracts: [contract()] });
  const explain = (id, date) => call('positions.explain', { id, date });
  await expect(explain('LAYER', '2023-12-31')).rejects.toThrow('does not hold it on 31 Dec 2023');
  await expect(explain('OTHER', '2024-06-30')).rejects.toThrow('no position with the id');
});
