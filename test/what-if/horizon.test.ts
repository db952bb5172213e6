import { describe, expect, it } from 'vitest';
import { exposureByPeril } from '@domain/accounts/exposure';
import { bond, FLAT, HURRICANE } from '../support/facts';
import { refusalOf } from '../tables/support';
import {
  amounts,
  bookWith,
  catalogueOf,
  ILW,
  investors,
  layer,
  onTable,
  TWO_STATES,
  yearsOf,
} from './support';

const date = '2025-01-01';
const year = { date, renew: false };
const TAIL = ['mean', 'var100', 'tvar100'];
const NEXT_YEAR = { inception: '2026-01-01', expiry: '2026-12-31' };
const fundOn = (tables, facts) => bookWith(tables, { ...investors(1000), ...facts });

describe('the next 12 months', () => {
  it('hold one year of a longer term, and its premium', async () => {
    const contracts = [layer('LONG', 0, 1000, 300, { expectedLoss: '0.02', expiry: '2027-12-31' })];
    const { call } = await fundOn({}, { contracts });
    const risk = await call('risk.run', year);
    expect(amounts(risk, ['expectedLoss', 'income'])).toEqual([20, 100]);
    expect([risk.claims.var100, risk.afterIncome.var100.amount]).toEqual([
      { amount: '1000.00', share: 1 },
      '900.00',
    ]);
    expect(risk.summary).toContain('In the 12 months to 1 Jan 2026');
    expect((await call('risk.run', { date, horizon: 'run-off' })).expectedLoss.amount).toBe(
      '60.00',
    );
  });

  it('put one table year in this calendar year, and the following one in the next', async () => {
    // Only trial 1 has both the autumn of year 1 and the spring of year 2.
    const table = yearsOf(100, ['1,1,100,7', '1,2,300,20', '2,3,100,30']);
    const contracts = [
      layer('A', 0, 100, 9, onTable('t', { type: 'aggregate', expiry: '2026-12-31' })),
    ];
    const risk = await (
      await fundOn({ t: table }, { contracts })
    ).call('risk.run', { ...year, date: '2025-06-30' });
    expect(amounts(risk.claims, TAIL)).toEqual([0.57, 50, 50]);
  });

  it('follow each position with a copy, if the book is renewed', async () => {
    const summer = { inception: '2025-06-01', expiry: '2025-11-30', expectedLoss: '0.05' };
    const { call } = await fundOn(catalogueOf('Model'), {
      contracts: [...TWO_STATES, layer('SUMMER', 0, 100, 10, summer)],
    });
    const late = { ...year, date: '2025-08-31' };
    const [ending, renewed] = [
      await call('risk.run', late),
      await call('risk.run', { ...late, renew: true }),
    ];
    const summerOf = ({ positions }) => positions.find(({ id }) => id === 'SUMMER');
    expect(Number(summerOf(ending).expectedLoss)).toBeLessThan(4);
    // The rest of this season and the start of the next make a whole one.
    expect(summerOf(renewed)).toMatchObject({ expectedLoss: '5.00', income: '10.00' });
    expect(renewed.modelledLoss).toBe('1.45');
    const { errors } = await refusalOf(call('risk.run', { date, horizon: 'run-off', renew: true }));
    expect(errors[0].field).toBe('renew');
  });

  it('net the protection bought, and give each peril standing alone', async () => {
    const contracts = [
      ...TWO_STATES,
      layer('ILW', 100, 50, 2, onTable('industry', { type: 'ilw', side: 'bought' })),
      layer('QUAKE', 0, 40, 3, { expectedLoss: '0.02', perils: FLAT }),
    ];
    const risk = await (await fundOn(catalogueOf('Model'), { contracts })).call('risk.run', year);
    const [wind, quake] = risk.perilsAlone;
    expect([wind.peril, ...amounts(wind.claims, TAIL)]).toEqual(['us-hurricane', 0.95, 70, 80]);
    expect(amounts(wind.afterIncome, TAIL)).toEqual([-7.05, 62, 72]);
    expect([quake.peril, ...amounts(quake.claims, TAIL)]).toEqual(['flat', 0.8, 40, 40]);
    expect(risk.positions.find(({ id }) => id === 'ILW')).toMatchObject({
      id: 'ILW',
      income: '-2.00',
      expectedLoss: '-0.50',
    });
  });

  it('warn of tables that are independent only for want of a peril', async () => {
    const contracts = TWO_STATES.map((each) => ({ ...each, perils: undefined }));
    const cautionsOf = async (catalogue) =>
      (await (await fundOn(catalogueOf(catalogue), { contracts })).call('risk.run', year)).cautions;
    expect(await cautionsOf(undefined)).toEqual([
      expect.stringContaining('independent: Table florida, Table texas.'),
    ]);
    expect(await cautionsOf('Model')).toEqual([]);
  });

  it('give the error of a table’s own count of years, and none where nothing is sampled', async () => {
    const risk = await (
      await fundOn(catalogueOf('Model'), { contracts: TWO_STATES })
    ).call('risk.run', year);
    const variance = (100 ** 2 + 90 ** 2 + 70 ** 2 + 30 ** 2) / 200 - 1.45 ** 2;
    expect(Number(risk.samplingError.mean.amount)).toBeCloseTo(Math.sqrt(variance / 200), 2);
    const curve = await fundOn({}, { contracts: [layer('A', 0, 100, 9)] });
    expect((await curve.call('risk.run', year)).samplingError).toBeNull();
  });
});

describe('a position with an attachment probability', () => {
  it.each([
    // The line falls from 4% to 2% at a total loss.
    ['0.03', '0.04', 1000, 1000],
    // From 4% to 0 at a total loss: 1% is three quarters of the way.
    ['0.02', '0.04', 750, 875],
    // From 4% to 0 at half of the limit.
    ['0.01', '0.04', 375, 437.5],
  ])(
    'loses a part: expected loss %s, chance %s',
    async (expectedLoss, attachmentProbability, var100, tvar100) => {
      const contracts = [layer('A', 0, 1000, 50, { expectedLoss, attachmentProbability })];
      const { claims } = await (await fundOn({}, { contracts })).call('risk.run', year);
      expect(amounts(claims, ['mean', 'tvar100'])).toEqual([1000 * expectedLoss, tvar100]);
      expect(Number(claims.var100.amount)).toBeCloseTo(var100, 0);
    },
  );

  it('is refused one below its expected loss', async () => {
    const { call } = await fundOn({}, {});
    const { perils, attachment, inception, expiry, type, currency } = ILW.terms;
    const values = {
      id: 'A',
      perils,
      attachment,
      inception,
      expiry,
      type,
      currency,
      limit: '9',
      premium: '1',
    };
    const wrong = { ...values, expected_loss: '3%', attachment_probability: '2%' };
    const { errors } = await refusalOf(call('rows.save', { kind: 'contracts', values: wrong }));
    expect(errors).toMatchObject([{ field: 'attachment_probability' }]);
  });
});

describe.each(['run-off', '12m'])('a candidate, over %s', (horizon) => {
  it('for 1 January meets the deals that are bound, in December as three weeks later', async () => {
    const bound = layer('BOUND', 100, 100, 5, onTable('florida', NEXT_YEAR));
    const { call } = await fundOn(catalogueOf('Model'), {
      contracts: [layer('TEXAS', 100, 100, 5, onTable('texas', { expiry: '2026-12-31' })), bound],
    });
    const terms = {
      ...ILW.terms,
      ...NEXT_YEAR,
      type: 'occurrence',
      loss_table: 'florida',
      attachment: '150',
    };
    const change = async (day) => {
      const risk = await call('risk.run', {
        date: day,
        horizon,
        candidate: { kind: 'write-contract', terms },
      });
      return risk.candidate.change.claims.tvar100.amount;
    };
    // It adds 50 and 30 to the two worst years.
    expect([await change('2025-12-15'), await change('2026-01-05')]).toEqual(['40.00', '40.00']);
  });

  it.each([
    ['on curves', { expected_loss: '2%', loss_table: '' }],
    ['on a table of its own', { attachment: '20' }],
  ])('that hedges next year does not protect this year’s book, %s', async (_, own) => {
    const { call } = await fundOn(catalogueOf(undefined), {
      contracts: [layer('A', 0, 100, 9, { expectedLoss: '0.015' })],
    });
    const saved = async (term) => {
      const candidate = { kind: ILW.kind, terms: { ...ILW.terms, ...own, ...term } };
      const risk = await call('risk.run', { date: '2025-05-31', horizon, renew: false, candidate });
      return -risk.candidate.change.claims.tvar100.amount;
    };
    expect(await saved({})).toBe(50);
    expect(await saved(NEXT_YEAR)).toBeLessThan(0.5);
  });
});

it('counts bonds in the expected loss by peril', async () => {
  const term = { issueDate: date, maturity: '2027-01-01', perils: HURRICANE };
  const bonds = [
    bond({ ...term, expectedLoss: '0.02' }),
    bond({ ...term, id: 'INDEX', lossTable: 'industry', attachment: '100', exhaustion: '110' }),
  ];
  const trades = bonds.map(({ id }) => ({ date, bond: id, face: '1000', price: '100' }));
  const { call, session } = await fundOn(catalogueOf('Model'), {
    contracts: TWO_STATES,
    bonds,
    trades,
  });
  const { nav } = await call('nav.on', { date });
  const [{ expectedLoss }] = exposureByPeril(nav, session.book.snapshot());
  // Two seasons at 2%, and twice a 1 in 200 chance of losing half.
  expect(expectedLoss.toFixed(2)).toBe((1.45 + 40 + 5).toFixed(2));
});
