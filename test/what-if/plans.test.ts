import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileOf, refusalOf } from '../tables/support';
import { bookWith, catalogueOf, investors, layer, onTable, TWO_STATES } from './support';

const date = '2025-12-31';
const NEXT_YEAR = 'USD,2026-01-01,2026-12-31';
const HEADER =
  'id,cedant,type,currency,inception,expiry,attachment,limit,premium,loss_table,side,min_share,max_share';

// At 100%, in the catalogue's years 1 to 5 of 200. The TVaR is the mean of the worst two.
//            claims               expected loss   gain   cash
//   FL       100, 80, 0, 0, 30    1.05            8.95   90
//   TX       0, 10, 70, 0, 0      0.40            3.60   96
//   HEDGE    -50, 0, 0, -50, 0    -0.50           -1.50  2
const FL = `FL,Palm,occurrence,${NEXT_YEAR},100,100,10,florida,,,100%`;
const TX = `TX,Star,occurrence,${NEXT_YEAR},100,100,4,texas,,,50%`;
const HEDGE = `HEDGE,,ilw,${NEXT_YEAR},100,50,2,industry,bought,,100%`;

async function fundOffered(rows, facts = {}) {
  const opened = await bookWith(catalogueOf('Model'), { ...investors(1000), ...facts });
  if (rows.length > 0) await opened.call('import.apply', { file: fileOf([HEADER, ...rows]) });
  const ask = async (name, more = {}) =>
    opened.call(name, { date, candidates: await opened.call('deals.list'), ...more });
  const best = async (caps) => {
    const { shares } = await ask('plans.best', caps);
    return ask('plans.run', { ...caps, shares });
  };
  return { ...opened, ask, best };
}

const sharesIn = ({ lines }) => lines.map(({ share }) => Number(Number(share).toFixed(4)));
const statusesIn = ({ constraints }) =>
  constraints.map(({ label, status }) => `${label}: ${status}`);

describe('a plan', () => {
  it('prices each line at the fund’s share, against the planned book without it', async () => {
    const { ask } = await fundOffered([FL, TX, HEDGE]);
    const { lines, together } = await ask('plans.run', { shares: { FL: '0.5' } });
    // Claims are 0, 45, 35, -50 and 15.
    expect(together.risk.claims.tvar100.amount).toBe('40.00');
    expect(
      lines.map(({ limit, expectedGain, addsToTail, cash }) => [
        limit,
        expectedGain,
        addsToTail,
        cash,
      ]),
    ).toEqual([
      ['50.00', '4.48', '20.00', '45.00'],
      ['50.00', '1.80', '12.50', '48.00'],
      ['50.00', '-1.50', '-7.50', '2.00'],
    ]);
    expect(lines[0]).toMatchObject({ rateOnLine: 0.1, expectedLoss: expect.closeTo(0.0105, 9) });
  });

  it('measures a line beside the other renewals, and not beside the fund that they leave empty', async () => {
    const { ask } = await fundOffered([FL, TX], { contracts: TWO_STATES });
    const { lines, book, notRenewed, summary } = await ask('plans.run');
    expect(summary).toMatch(
      /would be USD 92.5 .* against USD 95 .* with the book renewed as it stands/,
    );
    expect(lines.map(({ renews }) => renews)).toEqual(['FLORIDA', 'TEXAS']);
    expect(book.claims.tvar100.amount).toBe('0.00');
    // Alone, TX's tail would be 20.
    expect(lines[1].addsToTail).toBe('2.50');
    expect(notRenewed).toEqual([]);
  });

  it('counts no copy of what a line of 0 renews, and says which copies it does count', async () => {
    const { ask } = await fundOffered([FL, HEDGE], { contracts: TWO_STATES });
    const { together, notRenewed } = await ask('plans.run', { shares: { FL: '0' } });
    expect([together.risk.claims.tvar100.amount, notRenewed]).toEqual(['40.00', ['FLORIDA']]);
    expect(together.cautions).toEqual([
      expect.stringContaining('no candidate takes their place: TEXAS.'),
    ]);
  });

  it('takes a bond’s share of the face on offer', async () => {
    const { call, ask } = await fundOffered([FL]);
    const bond = 'RE,USD,2026-01-01,2029-01-01,7%,2%,us-hurricane,400,10%';
    const header = 'id,currency,issue_date,maturity,spread,expected_loss,perils,face,max_share';
    await call('import.apply', { file: fileOf([header, bond]) });
    const { lines } = await ask('plans.run', { shares: { RE: '0.05' } });
    expect(lines[1]).toMatchObject({ kind: 'Buy a cat bond', limit: '20.00', cash: '20.00' });
  });

  it('does not count as free the collateral of a position that it takes to be renewed', async () => {
    const { ask } = await fundOffered([FL], { contracts: TWO_STATES });
    expect((await ask('plans.run')).freeCash).toBe('910.00');
  });

  it('gives a deal only the limits that it counts towards', async () => {
    const { ask } = await fundOffered([FL, TX], { limits: [{ on: 'cedant', most: '0.05' }] });
    const [{ limits, cautions }] = await ask('plans.details', { names: ['TX'] });
    expect([limits.map(({ largest, share }) => [largest, share]), cautions]).toEqual([
      [['Star', 0.048]],
      [],
    ]);
  });

  it.each(['0.3', '0'])(
    'gives the rate at which a line of %s leaves the others’ return on tail risk as it is',
    async (share) => {
      const { call } = await fundOffered([FL, TX, HEDGE]);
      const [own, ...others] = await call('deals.list');
      const run = (premium, FL) => {
        const terms = { ...own.terms, premium, reinstatements: '1', reinstatement_rate: '100%' };
        return call('plans.run', {
          date,
          candidates: [{ ...own, terms }, ...others],
          shares: { FL, HEDGE: '0.1' },
        });
      };
      const ratio = ({ together: { risk } }) =>
        risk.expectedGain.amount / risk.afterIncome.tvar100.amount;
      const even = (100 * (await run('10', share)).lines[0].breakEvenRate).toFixed(4);
      expect(Math.abs(even - 10)).toBeGreaterThan(1);
      // A line of 0 is tried at all that is on offer.
      expect(ratio(await run(even, Number(share) ? share : '1'))).toBeCloseTo(
        ratio(await run('10', '0')),
        3,
      );
    },
  );

  it('has no cap on its candidates', async () => {
    const rows = Array.from({ length: 25 }, (_, index) => FL.replace('FL', `FL${index}`));
    expect((await (await fundOffered(rows)).ask('plans.run')).lines).toHaveLength(25);
  });

  it('warns of a line that is above what is on offer, and of caps that it passes', async () => {
    const { ask } = await fundOffered([FL, TX]);
    const plan = await ask('plans.run', { shares: { TX: '0.6' }, tvar100: '9%', cash: '200' });
    expect(statusesIn(plan)).toEqual(['TVaR 1 in 100: Over', 'Cash: Within']);
    expect(plan.together.cautions).toEqual([
      'The 1 in 100 TVaR would be USD 3 more than the USD 90 allowed.',
      'TX is at 60%, above the most that is on offer, 50%.',
    ]);
  });
});

describe('the best lines', () => {
  it('keep within the TVaR, and buy a hedge only where it pays for itself', async () => {
    const { best } = await fundOffered([FL, TX, HEDGE]);
    expect(sharesIn(await best({}))).toEqual([1, 0.5, 0]);
    // With h of the hedge, the worst two are 100f - 50h and 80f + 5: so 90f + 2.5 - 25h is 80.
    const plan = await best({ tvar100: '80' });
    expect(sharesIn(plan)).toEqual([1, 0.5, 0.5]);
    expect(statusesIn(plan)).toEqual(['TVaR 1 in 100: Binds']);
  });

  it('keep within the cash', async () => {
    const plan = await (await fundOffered([FL, TX])).best({ cash: '114' });
    expect([sharesIn(plan), statusesIn(plan)]).toEqual([[1, 0.25], ['Cash: Binds']]);
  });

  it('keep within the fund’s limits, counting what it holds', async () => {
    const held = layer(
      'OLD',
      120,
      30,
      3,
      onTable('texas', { cedant: 'palm', expiry: '2027-12-31' }),
    );
    const limits = [{ on: 'cedant', most: '0.075' }];
    const { best, call } = await fundOffered([FL, TX], { contracts: [held], limits });
    const plan = await best({});
    const { positions } = await call('marks.on', { date: '2026-01-01' });
    const room = 0.075 * plan.book.base.amount - positions[0].baseValue;
    expect(sharesIn(plan)).toEqual([expect.closeTo(room / 90, 3), 0.5]);
    expect(statusesIn(plan)).toEqual([expect.stringMatching(/^Each cedant \(palm\): Binds$/i)]);
  });

  it('leave the headroom that is asked for, and say what has ended and still counts', async () => {
    const limits = [
      { on: 'peril', most: '0.3' },
      { on: 'position', most: '0.5' },
    ];
    const contracts = TWO_STATES;
    const { call, best } = await fundOffered([], { contracts, limits });
    await call('import.apply', { file: fileOf([`${HEADER},perils`, `${FL},us-hurricane`]) });
    const plan = await best({ headroom: '10' });
    // 90% of 30% of 1,010, less the 200 that is yet to be released, over 90 for the whole line.
    expect(sharesIn(plan)).toEqual([0.8078]);
    expect(statusesIn(plan)).toContain('Each peril (US hurricane): Binds');
    expect(plan.together.cautions).toContainEqual(
      expect.stringMatching(/will have ended.*FLORIDA, TEXAS/),
    );
  });

  it.each(['ticked', 'held'])('keep within the TVaR after retrocession that is %s', async (how) => {
    const { call, best } = await fundOffered([FL], { contracts: [TWO_STATES[1]] });
    const retro = {
      name: 'Retro',
      kind: 'buy-retrocession',
      terms: { attachment: '20', limit: '30', premium: '1' },
    };
    await (how === 'held'
      ? call('deals.book', { date, lines: [retro] })
      : call('deals.save', retro));
    // Beside TEXAS, the worst two are 100f and 80f + 10, and each recovers 30.
    const plan = await best({ tvar100: '47' });
    expect([sharesIn(plan)[0], statusesIn(plan)]).toEqual([0.8, ['TVaR 1 in 100: Binds']]);
  });

  it('leave out what is not ticked', async () => {
    const plan = await (await fundOffered([FL, TX])).best({ leftOut: ['FL'] });
    expect(sharesIn(plan)).toEqual([0, 0.5]);
  });

  it.each([
    [{ tvar100: '30' }, [], 'No plan keeps the 1 in 100 TVaR to USD 30. The lowest is USD 45.00.'],
    [
      { cash: '40' },
      [],
      'At their least shares the lines take USD 45, and the cash leaves room for USD 40.',
    ],
    [{}, [{ on: 'position', most: '0.04' }], 'the limit on Position FL leaves room for USD 40.'],
  ])('say which limit cannot be met: %o %o', async (caps, limits, cause) => {
    const { ask } = await fundOffered([FL.replace(',,100%', ',50%,100%'), TX], { limits });
    expect((await refusalOf(ask('plans.best', caps))).errors[0].cause).toContain(cause);
  });

  it('gain more along the frontier, which ends at the most gain of all', async () => {
    const frontier = await (await fundOffered([FL, TX, HEDGE])).ask('plans.frontier');
    const gains = frontier.map(({ expectedGain }) => Number(expectedGain));
    expect(gains).toEqual(gains.toSorted((a, b) => a - b));
    expect(frontier.at(-1)).toEqual({ tvar100: '92.50', expectedGain: '10.75' });
  });

  it('are beaten by no shares that keep within the same caps', async () => {
    const { ask, best } = await fundOffered([FL, TX, HEDGE]);
    const share = (most) =>
      fc.integer({ min: 0, max: most }).map((percent) => String(percent / 100));
    const holds = fc.asyncProperty(
      fc.record({ FL: share(100), TX: share(50), HEDGE: share(100) }),
      async (shares) => {
        const { risk, cash } = (await ask('plans.run', { shares })).together;
        const tvar100 = Math.max(Number(risk.claims.tvar100.amount) + 0.01, 0).toFixed(2);
        const found = (await best({ tvar100, cash: (Number(cash.needed) + 0.01).toFixed(2) }))
          .together;
        expect(Number(found.risk.expectedGain.amount)).toBeGreaterThanOrEqual(
          risk.expectedGain.amount - 0.011,
        );
        expect(found.cautions).toEqual([]);
      },
    );
    await fc.assert(holds, { seed: 27, numRuns: 8 });
  });
});

describe('saved plans', () => {
  it('are compared on the same trials, and exported', async () => {
    const { call, ask, folder } = await fundOffered([FL, TX, HEDGE]);
    await call('plans.save', { name: 'Bare', shares: { FL: '1', TX: '0.5' }, tvar100: '90' });
    await call('plans.save', { name: 'Hedged', shares: { FL: '1', HEDGE: '1' } });
    const figures = async () =>
      (await ask('plans.compare')).plans.map(({ lines, expectedGain, tvar100, remarks }) => [
        lines,
        expectedGain,
        tvar100,
        remarks,
      ]);
    expect(await figures()).toEqual([
      [2, '10.75', '92.50', 'Over: TVaR 1 in 100.'],
      [2, '7.45', '65.00', ''],
    ]);
    const file = join(folder, 'plan.csv');
    await ask('plans.export', { ...(await call('plans.open', { name: 'Hedged' })), file });
    expect(readFileSync(file, 'utf8')).toMatch(/^FL,.*,8\.95,65\.00,90\.00\r?$/m);

    await call('deals.remove', { names: ['HEDGE'] });
    expect((await figures())[1]).toEqual([1, '8.95', '90.00', 'No longer on offer: HEDGE.']);
  });
});

describe('booking a plan', () => {
  it('gives the book the risk that the plan foresaw, in one change that can be undone', async () => {
    const { call, ask, session } = await fundOffered([FL, TX, HEDGE], { contracts: TWO_STATES });
    const shares = { FL: '0.625', TX: '0', HEDGE: '0.2' };
    const { together, notRenewed } = await ask('plans.run', { shares });
    const candidates = await call('deals.list');
    const lines = [candidates[0], candidates[2]].map((each) => ({
      ...each,
      share: shares[each.name],
    }));
    const { change } = await call('deals.book', { date, lines, lapsing: notRenewed });

    const risk = await call('risk.run', { date });
    expect([risk.claims, risk.expectedGain]).toEqual([
      together.risk.claims,
      together.risk.expectedGain,
    ]);
    expect(session.book.snapshot().find('contracts', 'FL')).toMatchObject({
      share: '0.625',
      limit: '100',
    });
    expect((await call('deals.list')).map(({ name }) => name)).toEqual(['TX']);

    const again = await call('import.apply', { file: fileOf([HEADER, FL, TX, HEDGE]) });
    expect([again.written, again.parts[0].counts.skipped]).toEqual([0, 2]);
    await call('changes.undo', { change, reason: 'Test' });
    expect(await call('deals.list')).toHaveLength(3);
    // TEXAS lapsed only with the plan.
    expect((await call('risk.run', { date })).claims.tvar100.amount).toBe('95.00');
  });

  it('puts its deals in the cash to come and in the path with no loss', async () => {
    const { call } = await fundOffered([FL]);
    const terms = {
      issue_date: '2026-01-01',
      maturity: '2029-01-01',
      currency: 'USD',
      spread: '7.2%',
      face: '100',
      expected_loss: '2%',
      perils: 'flat',
    };
    const lines = [...(await call('deals.list')), { name: 'RE', kind: 'buy-bond', terms }];
    await call('deals.book', { date, lines });
    expect((await call('marks.cashToCome', { date })).spans[0].net).toBe('-190.00');
    // FL's premium, and 364 days of the bond's spread.
    expect((await call('risk.path', { date })).points.at(-1).gain).toBe('17.28');
  });

  it('books nothing if one line is refused', async () => {
    const { call, session } = await fundOffered([FL, TX]);
    const [good, other] = await call('deals.list');
    const bad = { ...other, terms: { ...other.terms, loss_table: 'none' } };
    const { revision } = session.book;
    const { errors } = await refusalOf(call('deals.book', { date, lines: [good, bad] }));
    expect([errors[0].place, session.book.revision]).toEqual(['TX', revision]);
  });
});

describe('a broker’s list', () => {
  const preview = async (lines, name) => {
    const { call } = await bookWith(catalogueOf('Model'), { contracts: TWO_STATES });
    return call('import.preview', { file: fileOf(lines, name) });
  };
  const PLAIN = [
    'id,type,currency,inception,expiry,attachment,limit,premium,loss_table',
    `A,occurrence,${NEXT_YEAR},100,100,10,florida`,
  ];

  it.each([
    ['contracts.csv', PLAIN, 'contracts'],
    ['January submissions.csv', PLAIN, 'candidates'],
    ['list.csv', [`${PLAIN[0]},Max line`, `${PLAIN[1]},15%`], 'candidates'],
  ])('%s is told from deals that are bound', async (name, lines, kind) => {
    expect(await preview(lines, name)).toMatchObject({ errorCount: 0, parts: [{ kind }] });
  });

  it('may have contracts and bonds under the same headings', async () => {
    const { call, ask } = await fundOffered([TX]);
    const file = fileOf([
      'Ref,Cedant,Type,Ccy,Inception,Expiry,Attachment,Limit,ROL,Spread,EL,Perils,Max line',
      `A,Palm,Cat XL,${NEXT_YEAR},100,200,9%,,3%,us-hurricane,10%`,
      'B,Star,Cat bond,USD,2026-01-01,2029-01-01,,300,,7%,2%,us-hurricane,5%',
    ]);
    await call('import.apply', { file });
    const { lines } = await ask('plans.run');
    expect(lines.slice(1).map(({ rateOnLine, limit }) => [rateOnLine, limit])).toEqual([
      [0.09, '20.00'],
      [0.07, '15.00'],
    ]);
  });

  it.each([
    [FL.replace(',,100%', ',30%,20%'), 'min_share', '30% is above the most, 20%.'],
    [FL.replace('FL', 'FLORIDA'), 'id', 'already has a position'],
    [FL.replace('florida', 'georgia'), 'loss_table', 'no loss table "georgia"'],
    [FL.replace('100,100,10', ',100,10'), 'attachment', 'This is blank.'],
  ])('is refused where a row could not be booked: %s', async (row, field, cause) => {
    const { errors } = await preview([HEADER, row]);
    expect(errors).toMatchObject([{ field, cause: expect.stringContaining(cause) }]);
  });

  it('stands beside the candidates that a book of format 2 saved', async () => {
    const { call, ask, session } = await fundOffered([TX]);
    const [{ kind, terms }] = await call('deals.list');
    session.book.write(() =>
      session.book.notes.save('candidates', 'Old', { format: 1, kind, terms }),
    );
    expect((await ask('plans.run')).lines.map(({ id }) => id)).toEqual(['Old', 'TX']);
    await call('deals.book', { date, lines: [await call('deals.open', { name: 'Old' })] });
    expect((await call('deals.list')).map(({ name }) => name)).toEqual(['TX']);
  });
});
