import { describe, expect, it } from 'vitest';
import { bond, FLAT, HURRICANE, loss } from '../support/facts';
import { fileOf } from '../tables/support';
import { layer, yearsOf } from '../what-if/support';
import { cover, date, fundOn } from './support';

const term = { issueDate: date, maturity: '2028-01-01', perils: HURRICANE };
const held = (terms, price = '100') => ({
  bonds: [bond({ ...term, ...terms })],
  trades: [{ date, bond: 'BOND', face: '1000', price }],
});
const varOf = async (tables, facts, day = date) =>
  (await (await fundOn(tables, facts)).call('risk.run', { date: day })).claims.var100.amount;

it('takes a table’s event to the bonds on it', async () => {
  const t = yearsOf(100, ['1,7,250,160']);
  const { call } = await fundOn(
    { t },
    {
      contracts: [cover('C', 100, 100)],
      ...held({ lossTable: 't', attachment: '100', exhaustion: '300' }),
      prices: [{ date: '2025-06-30', bond: 'BOND', broker: 'North', bid: '100' }],
    },
  );
  const changes = [{ type: 'event', subject: 't', value: '7' }];
  const { positions } = await call('scenarios.run', { date: '2025-06-30', changes });
  const written = positions.find(({ id }) => id === 'BOND');
  expect(written.after / written.before).toBeCloseTo(0.7, 1);
});

it('renews a fund that ends in two weeks, unless it is asked not to', async () => {
  const { call } = await fundOn(
    { t: yearsOf(100, ['1,7,250,160']) },
    { contracts: [cover('C', 100, 100)] },
  );
  const tailOf = async (options) =>
    (await call('risk.run', { date: '2025-12-17', ...options })).claims.var100.amount;
  expect(await tailOf({})).toBe('60.00');
  expect([await tailOf({ renew: false }), await tailOf({ horizon: 'run-off' })]).toEqual([
    '0.00',
    '0.00',
  ]);
});

it('holds the limit on the tail to the figure that the risk screen gives on 31 December', async () => {
  const limits = [{ on: '1-in-100', most: '0.001' }];
  const facts = { contracts: [cover('C', 100, 100)], limits };
  const { call } = await fundOn({ t: yearsOf(100, ['1,7,250,160']) }, facts);
  const day = { date: '2025-12-31' };
  const { claims } = await call('risk.run', day);
  expect(claims.var100.amount).toBe('60.00');
  expect((await call('overview.limits', day)).map(({ share }) => share)).toEqual([
    claims.var100.share,
  ]);
});

it('takes contracts of different years through the same events', async () => {
  const contracts = [
    cover('A', 100, 100),
    cover('B', 100, 100, { inception: '2024-06-01', expiry: '2025-05-31' }),
  ];
  const t = yearsOf(100, ['1,1,100,150', '2,2,100,180']);
  const { call } = await fundOn({ t }, { contracts });
  const { claims } = await call('risk.run', { date: '2025-02-01', horizon: 'run-off' });
  expect(claims.var100.amount).toBe('160.00');
});

describe('the 1 in 100', () => {
  it('of a weighted table has a year that weighs 2%, from mid-year too', async () => {
    const lines = ['Year,Weight,EventID,Day,Loss', '1,0.02,1,100,200', '2,0.98,2,100,1'];
    const contracts = [cover('C', 100, 100)];
    expect(await varOf({ t: { lines } }, { contracts }, '2025-06-30')).toBe('100.00');
  });

  it('of a bond at 89.9 is its market value', async () => {
    expect(await varOf({}, held({ expectedLoss: '0.03' }, '89.9'))).toBe('899.00');
  });

  describe('of an aggregate bond in mid-year', () => {
    const t = yearsOf(100, ['1,1,100,150', '1,2,300,150']);
    const facts = {
      ...held({ lossTable: 't', basis: 'aggregate', attachment: '200', exhaustion: '400' }),
      prices: [{ date: '2025-06-30', bond: 'BOND', broker: 'North', bid: '100' }],
    };

    it('has the trial’s own erosion, if none is reported', async () => {
      expect(await varOf({ t }, facts, '2025-06-30')).toBe('500.00');
    });

    it('has the erosion that is reported', async () => {
      const losses = [loss(190, '2025-03-01', { contract: 'BOND' })];
      expect(await varOf({ t }, { ...facts, losses }, '2025-06-30')).toBe('700.00');
    });
  });
});

describe('a storm', () => {
  const rates = (rows, more) => ({
    lines: ['EventId,Rate,Loss', ...rows],
    catalogue: 'M',
    ...more,
  });
  const tables = {
    industry: rates(['1,0.09,1000', '2,0.01,1050', '3,0.01,1400'], { industry: true }),
    t: rates(['1,0.09,110', '2,0.01,200', '3,0.01,150']),
  };
  const meanOf = async (storm) => {
    const { call } = await fundOn(tables, { contracts: [cover('C', 100, 100, { perils: FLAT })] });
    return (await call('storms.run', { date: '2025-08-31', ...storm })).industry.meanClaims;
  };

  it('weighs its events by their rates', async () => {
    expect(await meanOf({ table: 'industry', size: '1000' })).toBe('19.00');
    expect(await meanOf({ table: 'industry', size: '1020-1500' })).toBe('75.00');
  });

  it('weighs a vendor’s list as the list does', async () => {
    expect(await meanOf({ file: fileOf(['event,weight', '1,1', '2,3']) })).toBe('77.50');
  });
});

it('counts a cedant’s trapped collateral on the deal sheet, as the strike does', async () => {
  const old = layer('OLD', 0, 500, 10, { cedant: 'Palm', expiry: '2025-05-31', perils: FLAT });
  const limits = [{ on: 'cedant', most: '0.08' }];
  const losses = [loss(260, '2025-05-20', { contract: 'OLD' })];
  const { call } = await fundOn({}, { contracts: [old], limits, losses });
  const terms = {
    ...{
      type: 'occurrence',
      cedant: 'Palm',
      currency: 'USD',
      inception: '2025-06-02',
      expiry: '2026-05-31',
    },
    ...{ attachment: '0', limit: '600', premium: '30', expected_loss: '2%', perils: 'flat' },
  };
  const candidates = [{ name: 'New', kind: 'write-contract', terms }];
  const [deal] = await call('plans.details', { date: '2025-06-01', candidates });
  await call('rows.save', { kind: 'contracts', values: { id: 'NEW', ...terms } });
  const [booked] = await call('overview.limits', { date: '2025-06-02' });
  expect(booked.share).toBeGreaterThan(0.08);
  expect(deal.limits[0].share).toBeCloseTo(booked.share, 3);
});

describe('a catalogue of two perils', () => {
  const table = (rows, more) => ({
    lines: ['Year,EventID,DayOfYear,Peril,Loss', ...rows],
    ...{ years: 10, catalogue: 'M', ...more },
  });
  const tables = {
    industry: table(['1,1,250,Hurricane,1000', '2,2,100,Earthquake,1000'], { industry: true }),
    t: table(['1,1,250,Hurricane,150', '2,2,100,Earthquake,110']),
  };

  it('says that a storm’s events are mixed, and takes one peril when asked', async () => {
    const { call } = await fundOn(tables, { contracts: [cover('C', 100, 100)] });
    const storm = { date, table: 'industry', size: '1000' };
    const [mixed, wind] = [
      await call('storms.run', storm),
      await call('storms.run', { ...storm, peril: 'Hurricane' }),
    ];
    expect(mixed.cautions[0]).toContain('1 of Hurricane, 1 of Earthquake');
    expect([mixed, wind].map(({ industry }) => industry.meanClaims)).toEqual(['30.00', '50.00']);
  });

  it('gives a bond the perils of its expected loss', async () => {
    const layerOfBond = { lossTable: 't', attachment: '100', exhaustion: '200', perils: undefined };
    const prices = [{ date, bond: 'BOND', broker: 'North', bid: '100' }];
    const { call } = await fundOn(tables, { ...held(layerOfBond), prices });
    const [{ perils }] = (await call('marks.on', { date })).positions;
    expect(perils).toEqual([
      { curve: 'hurricane', weight: '0.8333' },
      { curve: 'earthquake', weight: '0.1667' },
    ]);
  });
});
