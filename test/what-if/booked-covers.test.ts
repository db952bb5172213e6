import { checkFact } from '@domain/checks';
import { describe, expect, it } from 'vitest';
import { FLAT, HURRICANE } from '../support/facts';
import { refusalOf } from '../tables/support';
import {
  bookWith,
  catalogueOf,
  EVE,
  ILW,
  investors,
  layer,
  onTable,
  TWO_STATES,
  yearsOf,
} from './support';

// The catalogue's claims are 100, 90, 70 and 30, in four years of 200.
const RETRO = {
  name: 'Retro',
  kind: 'buy-retrocession',
  terms: { attachment: '60', limit: '35', premium: '2' },
};
const LAYER = {
  name: 'Layer',
  kind: 'write-contract',
  terms: {
    ...ILW.terms,
    type: 'occurrence',
    loss_table: 'florida',
    attachment: '50',
    premium: '4',
    share: '40%',
  },
};
const CURVE = {
  ...LAYER,
  name: 'Curve',
  terms: { ...LAYER.terms, loss_table: '', expected_loss: '3%' },
};

const sponsored = (terms) => ({
  name: 'Shield',
  kind: 'sponsor-bond',
  terms: {
    ...{
      issue_date: '2025-01-01',
      maturity: '2028-01-01',
      currency: 'USD',
      spread: '7.2%',
      face: '40',
    },
    ...{ perils: 'us-hurricane', ...terms },
  },
});

async function fund(contracts = TWO_STATES, tables = catalogueOf('Model')) {
  const opened = await bookWith(tables, { ...investors(1000), contracts });
  const { call, session } = opened;
  return {
    ...opened,
    book: (...lines) => call('deals.book', { date: EVE, lines }),
    booked: (id) => session.book.snapshot().find('contracts', id),
    valueOf: async (id, date) =>
      (await call('marks.on', { date })).positions.find((mark) => mark.id === id).value,
  };
}

function figuresOf({ expectedGain, expectedLoss, claims, afterIncome }) {
  const all = { expectedGain, expectedLoss, ...claims, afterIncome: afterIncome.tvar100 };
  return Object.fromEntries(Object.entries(all).map(([name, { amount }]) => [name, amount]));
}

/** Books the lines, and gives the risk that the sheet and the book then agree on. */
async function expectAsForeseen({ call }, lines, date = EVE, options = {}) {
  const { together } = await call('plans.run', { date, candidates: lines, ...options });
  await call('deals.book', { date, lines });
  const risk = await call('risk.run', { date, ...options });
  expect(figuresOf(risk)).toEqual(figuresOf(together.risk));
  return risk;
}

describe('retrocession of the fund’s own claims', () => {
  it('is booked for 12 months, and leaves the fund with the risk that the sheet foresaw', async () => {
    const opened = await fund();
    const risk = await expectAsForeseen(opened, [RETRO]);
    expect(figuresOf(risk)).toMatchObject({ var100: '60.00', tvar100: '62.50' });
    expect(opened.booked('Retro')).toMatchObject({
      ...{ type: 'own-claims', side: 'bought', inception: '2025-01-01', expiry: '2025-12-31' },
      ...{ expectedLoss: (75 / 200 / 35).toFixed(6), perils: HURRICANE },
    });
    // It recovers 35 in the worst year, and 30 or 10 in the two that tie for next.
    expect(risk.positions.find(({ id }) => id === 'Retro').tvar100).toBe('-25.50');
    expect(risk.perilsAlone[0].claims.tvar100.amount).toBe('62.50');
    expect([risk.assumesLinks, risk.summary.includes('assumed')]).toEqual([false, false]);
  });

  it.each(['together', 'independent'])(
    'covers positions on no table too, moving %s',
    async (dependence) => {
      const opened = await fund([...TWO_STATES, layer('QUAKE', 0, 80, 5, { perils: FLAT })]);
      await expectAsForeseen(opened, [RETRO], '2025-05-20', { dependence });
    },
  );

  it('covers the lines that are booked with it, and is marked on their risk too', async () => {
    const opened = await fund();
    await expectAsForeseen(opened, [RETRO, LAYER]);
    // The layer adds 20, 20, 0, 4 and 20, so the cover pays 35, 35, 10 and nothing on 50.
    expect(opened.booked('Retro').expectedLoss).toBe(String(Number((80 / 200 / 35).toFixed(6))));
  });

  it.each([LAYER, CURVE, ILW])(
    'covers $name when that is booked later, in mid-term',
    async (deal) => {
      const opened = await fund();
      await opened.book(RETRO);
      const later = {
        ...deal,
        terms: { ...deal.terms, inception: '2025-09-01', expiry: '2026-08-31' },
      };
      const date = '2025-08-31';
      const { lines, book } = await opened.call('plans.run', { date, candidates: [later] });
      const risk = await expectAsForeseen(opened, [later], date);
      const rise = risk.claims.tvar100.amount - book.claims.tvar100.amount;
      expect(Number(lines[0].addsToTail)).toBeCloseTo(rise, 1);
    },
  );

  it('does not hide the payouts of another hedge, though they save it from paying', async () => {
    const opened = await fund();
    await opened.book({ ...RETRO, terms: { attachment: '40', limit: '60', premium: '2' } });
    const [hedge] = await opened.call('plans.details', { date: EVE, candidates: [ILW] });
    expect(hedge.risk.change.claims.tvar100.amount).toBe('0.00');
    // It pays 50 in one of the four years with claims.
    expect(hedge.basisRisk.tails[0].meanRecovery).toBeCloseTo(12.5, 6);
  });

  it('recovers on each of a storm’s events', async () => {
    const opened = await fund();
    await opened.book(RETRO);
    const storm = await opened.call('storms.run', {
      date: '2025-09-01',
      table: 'industry',
      size: '100',
    });
    // The claims are 100, 90 and 0, and it recovers 35, 30 and 0.
    expect([storm.unreached, storm.industry.meanClaims]).toEqual([[], '41.67']);
  });

  it('stacks on another, since neither covers the other or itself', async () => {
    const opened = await fund();
    await opened.book(RETRO);
    const lower = {
      ...RETRO,
      name: 'Lower',
      terms: { attachment: '20', limit: '40', premium: '3' },
    };
    const upper = {
      ...RETRO,
      name: 'Upper',
      terms: { attachment: '95', limit: '40', premium: '1' },
    };
    const risk = await expectAsForeseen(opened, [lower, upper]);
    expect(risk.claims.tvar250.amount).toBe('20.00');
  });

  it('pays only on the claims in its term, on top of those reported, here and in the lab', async () => {
    // From 30 June, one trial in 100 has claims of 50 in September and 80 in the next March.
    const tables = { model: yearsOf(100, ['1,1,250,150', '2,2,70,180']) };
    const opened = await fund(
      [layer('A', 100, 100, 5, onTable('model', { perils: FLAT }))],
      tables,
    );
    await opened.book(RETRO);
    const date = '2025-06-30';
    const worst = async () => {
      const losses = { source: 'fund', catalogue: 'model', date };
      const covers = [{ id: 'L', type: 'reinsurance', attachment: 0, limit: 1 }];
      const study = { study: 'cash-flow', insurer: { premiums: 0 }, losses, covers };
      const { fund: inLab } = (await opened.call('lab.run', { study })).result;
      const { claims } = await opened.call('risk.run', { date });
      expect(inLab.claims.tvar100).toBeCloseTo(Number(claims.tvar100.amount), 9);
      return claims.tvar100.amount;
    };
    // Its copy recovers 20 of the 80.
    expect(await worst()).toBe('110.00');
    await opened.call('risk.setLapsing', { id: 'Retro', lapses: true });
    expect(await worst()).toBe('130.00');
    const report = {
      event: 'Hail',
      eventDate: '2025-04-01',
      reportedDate: '2025-04-05',
      loss: '70',
    };
    opened.record({ losses: [{ contract: 'Retro', ...report }] });
    expect(await worst()).toBe('105.00');
  });

  it('splits the claims of a position on no table between its term and the next', async () => {
    const opened = await fund(
      [layer('A', 0, 100, 9, { perils: FLAT, expectedLoss: '0.04', expiry: '2026-12-31' })],
      {},
    );
    await opened.book(RETRO);
    await opened.call('risk.setLapsing', { id: 'Retro', lapses: true });
    const { positions } = await opened.call('risk.run', { date: '2025-09-30' });
    // A total loss has a chance of 1% in the quarter that is left, and recovers 35.
    const { expectedLoss } = positions.find(({ id }) => id === 'Retro');
    expect(expectedLoss / -0.353).toBeCloseTo(1, 1);
  });

  it('runs off with the season, and is worth a recovery until that is collected', async () => {
    const { book, record, valueOf, call } = await fund();
    await book(RETRO);
    expect(await valueOf('Retro', '2025-01-01')).toBe('2.00');
    expect(Number(await valueOf('Retro', '2025-09-15'))).toBeLessThan(1.2);

    const date = '2025-12-31';
    const warnings = async () =>
      (await call('nav.on', { date })).nav.checks.filter(
        ({ code }) => code === 'own-claims-differ',
      );
    const report = (contract, loss) => ({
      contract,
      event: 'Ida',
      eventDate: '2025-09-07',
      reportedDate: '2025-09-20',
      loss,
    });
    record({ losses: [report('FLORIDA', '180'), report('TEXAS', '110')] });
    expect((await warnings())[0].remedy).toContain('Ida USD 90.00');
    record({ losses: [report('Retro', '90')] });
    expect(await warnings()).toEqual([]);
    expect(await valueOf('Retro', date)).toBe('30.00');
    record({
      collateral: [{ date: '2025-11-01', contract: 'Retro', released: '25', final: false }],
    });
    expect(await valueOf('Retro', date)).toBe('5.00');
  });

  it('cannot be written, put on a table, or tried as a layer', async () => {
    const { book, booked, session } = await fund();
    await book(RETRO);
    const changed = { ...booked('Retro'), side: undefined, lossTable: 'florida' };
    const errors = checkFact('contracts', changed, session.book.snapshot());
    expect(errors.map(({ field }) => field)).toEqual(['side', 'loss_table']);
    const asLayer = {
      ...CURVE,
      kind: 'buy-protection',
      terms: { ...CURVE.terms, type: 'own-claims' },
    };
    await refusalOf(book(asLayer));
  });
});

describe('a sponsored bond', () => {
  const onIndustry = { loss_table: 'industry', attachment: '90', exhaustion: '110' };
  const onFlorida = { loss_table: 'florida', attachment: '100', exhaustion: '220' };

  it.each([
    // The industry's 100, 95 and 105 take 20, 10 and 30 of it.
    ['an industry table', onIndustry, 60 / 200],
    ['a cedant’s table', onFlorida, (100 + 80 + 30) / 3 / 200],
    ['a narrow layer', { ...onFlorida, exhaustion: '120' }, 120 / 200],
    [
      'a year’s sum',
      { ...onFlorida, basis: 'aggregate', event_deductible: '40', maturity: '2026-01-01' },
      100 / 3 / 200,
    ],
    ['no table', { expected_loss: '2%' }, 0.8],
  ])(
    'on %s pays as the bond would, with the risk that the sheet foresaw',
    async (_, terms, recovery) => {
      const opened = await fund();
      const risk = await expectAsForeseen(opened, [sponsored(terms)]);
      expect(risk.positions.find(({ id }) => id === 'Shield').expectedLoss).toBe(
        (-recovery).toFixed(2),
      );
      const { side, limit, share } = opened.booked('Shield');
      expect([side, (limit * share).toFixed(2)]).toEqual(['bought', '40.00']);
    },
  );

  it('costs its spread over its term and any discount, and is worth what a loss takes', async () => {
    const { book, booked, record, valueOf, call } = await fund();
    const deal = sponsored(onIndustry);
    const [priced] = await call('plans.details', { date: EVE, candidates: [deal] });
    expect([priced.price, priced.cash.needed]).toEqual([
      { type: 'spread', quoted: '0.072' },
      '8.76',
    ]);
    await book(deal, { ...sponsored({ ...onIndustry, price: '99' }), name: 'Cheap', share: '0.5' });
    expect(booked('Shield')).toMatchObject({ limit: '40', premium: '8.76', expiry: '2027-12-31' });
    expect(booked('Cheap')).toMatchObject({ limit: '20', premium: '4.58' });
    expect(await valueOf('Shield', '2025-01-01')).toBe('8.76');
    record({
      losses: [
        {
          contract: 'Shield',
          event: 'Ida',
          eventDate: '2025-09-07',
          reportedDate: '2025-09-20',
          loss: '115',
        },
      ],
    });
    expect(await valueOf('Shield', '2025-09-30')).toBe('40.00');
  });
});
