import { Random } from '@domain/basics/random';
import { describe, expect, it } from 'vitest';
import { bond as bondFact, FLAT } from '../support/facts';
import {
  bookWith,
  catalogueOf,
  EVE,
  investors,
  layer,
  onTable,
  TWO_STATES,
  yearsOf,
} from '../what-if/support';
import { byId, errorsOf, expectNear } from './support';

const ALL = { id: 'All', type: 'reinsurance', attachment: 0, limit: 10_000 };
const ON_INDUSTRY = {
  id: 'Index',
  type: 'bond',
  principal: 50,
  triggers: [99],
  industry: 'industry',
};

async function fundOn(tables, facts) {
  const opened = await bookWith(tables, { ...investors('1000'), ...facts });
  const studyOf = (covers, { date = EVE, ...more } = {}) => ({
    study: 'cash-flow',
    insurer: { premiums: 10 },
    losses: { source: 'fund', catalogue: 'Vendor', date },
    covers,
    ...more,
  });
  const run = async (...given) =>
    (await opened.call('lab.run', { study: studyOf(...given) })).result;
  return { ...opened, run };
}

const twoStates = (more = []) =>
  fundOn(catalogueOf('Vendor'), { contracts: [...TWO_STATES, ...more] });

/** Three tables of the same seeded events, each of which misses some of them. */
function catalogueIn(layout) {
  const random = new Random(7, 0);
  const events = Array.from({ length: layout === 'event' ? 40 : 900 }, (_, id) => {
    const [year, day] = [500, 365].map((count) => 1 + Math.floor(random.uniform() * count));
    return { id: id + 1, year, day, size: Math.exp(4.5 + random.normal()) };
  });
  const weightOf = (year) => (1 + (year % 4)) / 1250;
  const [heading, rowOf] = {
    dated: ['Year,EventID,Day,Loss', (one, loss) => [one.year, one.id, one.day, loss]],
    undated: ['Year,EventID,Loss', (one, loss) => [one.year, one.id, loss]],
    event: [
      'EventId,Rate,Loss,StdDevI,StdDevC,ExpValue',
      (one, loss) => [one.id, 0.01, loss, loss / 5, loss / 5, 9000],
    ],
    weighted: [
      'Year,EventID,Day,Loss,Weight',
      (one, loss) => [one.year, one.id, one.day, loss, weightOf(one.year)],
    ],
  }[layout];
  const filler = Array.from({ length: layout === 'weighted' ? 500 : 0 }, (_, year) =>
    rowOf({ year: year + 1, id: 5000 + year, day: 1 }, 1),
  );
  const table = (more) => {
    const rows = events
      .filter(() => more.industry || random.uniform() < 0.8)
      .map((one) => rowOf(one, Math.ceil(one.size * (0.5 + random.uniform()))));
    const years = layout === 'event' ? {} : { years: 500 };
    return {
      lines: [heading, ...[...rows, ...filler].map(String)],
      catalogue: 'Vendor',
      ...years,
      ...more,
    };
  };
  return { industry: table({ industry: true }), florida: table({}), texas: table({}) };
}

const MIXED = {
  contracts: [
    layer('LOW', 100, 100, 30, onTable('florida', { reinstatements: 1, reinstatementRate: '1' })),
    layer('NET', 50, 200, 30, onTable('florida', { inuring: ['LOW'], share: '0.4' })),
    layer(
      'STOP',
      200,
      300,
      30,
      onTable('texas', { type: 'aggregate', perils: FLAT, currency: 'EUR' }),
    ),
    layer('HEDGE', 300, 80, 9, onTable('industry', { type: 'ilw', side: 'bought' })),
  ],
  bonds: [
    bondFact({
      ...{ id: 'BOND', issueDate: '2024-12-01', maturity: '2027-12-01', perils: FLAT },
      ...{ lossTable: 'texas', attachment: '250', exhaustion: '500' },
    }),
  ],
  trades: [{ date: EVE, bond: 'BOND', face: '120', price: '100' }],
  'manual-prices': [{ date: '2025-08-15', bond: 'BOND', price: '100', reason: 'Par' }],
  fx: [{ date: EVE, currency: 'EUR', rate: '1.1' }],
  losses: [
    {
      contract: 'STOP',
      event: 'Hail',
      eventDate: '2025-03-01',
      reportedDate: '2025-03-05',
      loss: '90',
    },
  ],
};

describe('a study of the fund’s claims on a catalogue', () => {
  it.each(['dated', 'undated', 'event', 'weighted'])(
    'has the mean and the tail of the fund’s risk, in mid-season, on %s tables',
    async (layout) => {
      const { call, run } = await fundOn(catalogueIn(layout), MIXED);
      const date = '2025-08-15';
      const risk = await call('risk.run', { date });
      const { fund } = await run([ALL], { date, years: 125_000 });
      expect(risk.positions).toHaveLength(5);
      expect(fund.leftOut).toEqual([]);
      for (const name of ['mean', 'var100', 'tvar100']) {
        expect(fund.claims[name]).toBeGreaterThan(1);
        expect(Math.abs(fund.claims[name] - risk.claims[name].amount)).toBeLessThan(0.00501);
      }
    },
  );

  it('adds up one event’s claims from every table before a layer meets it', async () => {
    const { run } = await twoStates();
    // Year 2 costs 80 in Florida and 10 in Texas, and year 1 costs 100.
    const { covers } = await run([{ ...ALL, attachment: 85 }]);
    expect(covers[0].expectedRecovery).toBe((15 + 5) / 200);
  });

  it('keeps two events of a year apart, though one table has only the second', async () => {
    const tables = {
      florida: yearsOf(100, ['1,7,200,160', '1,8,200,130'], { catalogue: 'Vendor' }),
      texas: yearsOf(100, ['1,8,200,140'], { catalogue: 'Vendor' }),
    };
    const { run } = await fundOn(tables, { contracts: TWO_STATES });
    const { covers } = await run([{ ...ALL, attachment: 50 }]);
    expect(covers[0].expectedRecovery).toBe((10 + 20) / 100);
  });

  it('names the positions that it leaves out', async () => {
    const { run } = await twoStates([layer('JAPAN', 100, 100, 5)]);
    const { fund } = await run([ALL]);
    expect(fund.leftOut).toEqual(['JAPAN']);
    expect(fund.cautions[0]).toMatch(/^Left out\. 1 position not on "Vendor".*JAPAN/);
  });

  it('triggers a bond on the industry’s loss, even in an event that costs the fund nothing', async () => {
    const { run } = await twoStates();
    const { Index } = byId((await run([ALL, ON_INDUSTRY])).covers);
    // It pays in years 1 and 4, whose claims are 100 and 0. The others' are 90, 70 and 30.
    expect(Index.expectedRecovery).toBe(100 / 200);
    expect(Index.paysMoreThanFirst).toBe(50 / 200);
    expect(Index.paysLessThanFirst).toBe((50 + 90 + 70 + 30) / 200);
    expect(Index.indexSample).toEqual(
      expect.arrayContaining([
        [100, 100],
        [0, 105],
        [90, 95],
      ]),
    );
  });

  it('solves an index bond’s triggers in the industry’s loss', async () => {
    const { run } = await twoStates();
    const steps = { triggers: undefined, steps: 2, width: 120, principal: 40, sameCostAs: 'All' };
    const { covers } = await run([
      { ...ALL, attachment: 50, limit: 40 },
      { ...ON_INDUSTRY, ...steps },
    ]);
    // The layer pays 100: five half principals, so 105 and 100 pass both triggers, and 95 one.
    expect(covers[1].purePremium).toBeCloseTo(100 / 200, 12);
    const [low, high] = covers[1].triggers;
    expect([low, high]).toEqual([37.5, 97.5]);
  });

  it('refuses an index that the catalogue lacks, or that is also given a correlation', async () => {
    const { run } = await twoStates();
    const errorOf = async (terms, more) =>
      (await errorsOf(run([{ ...ON_INDUSTRY, ...terms }], more)))['covers.0.industry'];
    expect(await errorOf({ industry: 'texas' })).toContain('no industry table named "texas"');
    expect(await errorOf({ correlation: 0.5 })).toContain('no correlation');
    expect(await errorOf({}, { losses: { source: 'table', table: 'texas' } })).toContain(
      'Only the fund’s',
    );
    const elsewhere = run([ALL], { losses: { source: 'fund', catalogue: 'Other' } });
    expect((await errorsOf(elsewhere))['losses.catalogue']).toContain('no catalogue named');
  });

  it('starts with the fund’s income, a bond on its industry table and a programme', async () => {
    const { call } = await fundOn(catalogueIn('dated'), MIXED);
    const date = '2025-08-15';
    const study = await call('lab.starter', { source: 'fund', catalogue: 'Vendor', date });
    const { income } = await call('risk.run', { date });
    expect(study.insurer.premiums).toBeCloseTo(Number(income.amount), 1);
    const { covers } = (await call('lab.run', { study })).result;
    expect(covers.map(({ type, industry }) => industry ?? type)).toEqual([
      'reinsurance',
      'bond',
      'industry',
      'programme',
    ]);
    for (const { premium } of covers) expect(premium / covers[0].premium).toBeCloseTo(1, 1);
  });
});

describe('a programme', () => {
  const both = (...parts) => ({ id: 'Both', type: 'programme', parts });

  it('pays and costs its share of each part, with their reinstatement premiums', async () => {
    const { run } = await twoStates();
    const retro = {
      ...ALL,
      attachment: 50,
      limit: 50,
      reinstatements: 1,
      reinstatementRate: 1,
      premium: 4,
    };
    const programme = both({ cover: 'All', share: 0.5 }, { cover: 'Index' });
    const { Both } = byId((await run([programme, retro, { ...ON_INDUSTRY, premium: 1 }])).covers);
    expect([Both.premium, Both.expectedRecovery]).toEqual([3, (110 / 2 + 100) / 200]);
    // Year 2 is 10 − 90 + 20 − 3 − 1.6, and year 3 is 10 − 70 + 10 − 3 − 0.8.
    expect(Both.quantile1).toBeCloseTo(-53.8, 9);
    expect(Both.worstMean1).toBeCloseTo((-64.6 - 53.8) / 2, 9);
    expect(Both.meanCashFlow).toBeCloseTo(10 - 3 + (155 - 290 - 4.4) / 200, 9);
  });

  it('is one layer when it stacks that layer’s two halves, on modelled losses too', async () => {
    const { run } = await twoStates();
    const band = (id, attachment, limit) => ({ ...ALL, id, attachment, limit, reinstatements: 50 });
    const covers = [
      band('Whole', 5, 20),
      band('Low', 5, 8),
      band('High', 13, 12),
      both({ cover: 'Low' }, { cover: 'High' }),
    ];
    const losses = { frequency: 1, severity: { family: 'lognormal', mu: 1, sigma: 1 } };
    const result = await run(covers, { losses, years: 5000, loading: 0.3 });
    const { Whole, Both } = byId(result.covers);
    for (const name of ['premium', 'chanceOfLoss', 'quantile1', 'worstMean1']) {
      expect(Both[name]).toBeCloseTo(Whole[name], 9);
      expect(Both.standardErrors[name]).toBeCloseTo(Whole.standardErrors[name], 6);
    }
    expectNear(Both, 'paysLessThanFirst', 0, 1e-9);
    expect(Both.oneLoss.find(({ loss }) => loss === 13).payout).toBe(8);
    expect(result.warnings).toEqual([]);
  });

  it('warns of parts that pay twice for one loss, and refuses a part that is not there', async () => {
    const { run } = await twoStates();
    const layers = [ALL, { ...ALL, id: 'Again' }];
    const { warnings } = await run([...layers, both({ cover: 'All' }, { cover: 'Again' })]);
    expect(warnings.join()).toContain('its parts overlap');
    const errors = await errorsOf(run([...layers, both({ cover: 'All' }, { cover: 'Both' })]));
    expect(errors['covers.2.parts']).toContain('named "Both"');
  });
});
