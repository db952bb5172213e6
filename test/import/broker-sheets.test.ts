// A held bond that a broker's sheet misses keeps last week's price, so none may be missed unseen.
import { describe, expect, test } from 'vitest';
import { importingBook } from '../support/importing';

const bond = (id, name) => `${id},${name},USD,2024-01-02,2027-12-01,5%,flat`;
const held = () =>
  importingBook({
    bonds: [
      'id,name,currency,issue_date,maturity,spread,perils',
      bond('SEA', 'Seawall Re 2024-1 A'),
      bond('TREM', 'Tremor Re 2024-2 B'),
      bond('TWIN', 'Tremor Re 2024-2 B (2)'),
      bond('SOLD', 'Sold Re 2023-1'),
    ].join('\n'),
    trades: `date,bond,face,price
2024-02-01,SEA,100,100\n2024-02-01,TREM,100,100\n2024-02-01,SOLD,100,100\n2024-10-20,SOLD,-100,100`,
  });
const sheet = (day, ...rows) =>
  [
    `Close of ${day} October 2024`,
    '',
    'Bond,Bid,Offer',
    'Seawall Re 2024-1 A,101,102',
    ...rows,
  ].join('\n');
const broker = { broker: 'Marlow' };
const bidsIn = (facts) => Object.fromEntries(facts('prices').map(({ bond, bid }) => [bond, bid]));

describe('a footnote mark is no part of a name', () => {
  test.each([
    [' (1)', '(1) Annual reset pending.'],
    ['[a]', '[a] Reset.'],
    [' (a)', 'a) Reset.'],
    [' (1)(3)', 'Notes: (1) Reset. (3) Extended.'],
    [' (Note 1)', 'Note 1: reset pending.'],
    [' (1)*', '* Thin.\n1,Annual reset is pending.'],
  ])('%s, which the sheet explains', async (mark, footnote) => {
    const { apply, facts } = await held();
    const file = sheet(30, `Tremor Re 2024-2 B${mark},99.95 (a),100`, '', footnote);
    const { cautions, parts } = await apply(file, broker);
    expect(bidsIn(facts)).toEqual({ SEA: '101', TREM: '99.95' });
    expect([cautions, parts[0].counts.skipped]).toEqual([[], 0]);
  });

  test('one that it does not explain is taken off with a caution', async () => {
    const { apply, facts } = await held();
    const { cautions } = await apply(sheet(30, 'Tremor Re 2024-2 B (1),99,100'), broker);
    expect(bidsIn(facts).TREM).toBe('99');
    expect(cautions).toEqual([expect.stringContaining('"Tremor Re 2024-2 B (1)" is read as TREM')]);
  });

  test.each([
    [['Tremor Re 2024-2 B (2),90,91', '(2) Reset.'], { TWIN: '90' }],
    [['Tremor Re 2024-2 B (1),90,91', 'Tremor Re 2024-2 B,99,100'], { TREM: '99' }],
    [['Tremor Re 2024-2 B (A),90,91', 'Tremor Re 2024-2 B (C),99,100', '(a) Reset.'], {}],
  ])('but %j tells bonds apart by it', async (rows, bids) => {
    const { apply, facts } = await held();
    await apply(sheet(30, ...rows), broker);
    expect(bidsIn(facts)).toEqual({ SEA: '101', ...bids });
  });

  test('in any other kind of file', async () => {
    const { apply, facts } = await importingBook({
      classes: 'class,management_fee,performance_fee,initial_price\nA,0,0,100',
    });
    const orders = 'date,investor,class,type,amount\n2024-01-02,Alder (1),A [b],subscription,5';
    await apply(
      `${orders}\n2024-01-02,Birch (2),A,subscription,5\n(1) Seed investor.\n[b] Closed.`,
    );
    expect(facts('dealing').map((order) => `${order.investor} ${order.class}`)).toEqual([
      'Alder A',
      'Birch (2) A',
    ]);
  });
});

test.each(['Tremor Re Ltd 2024-2 Class B', 'Tremor 24-2B', 'Tremmor Re 2024-2 B'])(
  '%s is said to be near a held bond that has no price',
  async (name) => {
    const { preview } = await held();
    const { cautions } = await preview(sheet(30, `${name},99,100`, 'Pelican Re,98,99'), broker);
    expect(cautions).toEqual([expect.stringMatching(`2024-2 B \\(TREM\\).* but has "${name}"\\.`)]);
    const both = sheet(30, `${name},99,100`, 'TREM,98,99');
    expect((await preview(both, broker)).cautions).toEqual([]);
  },
);

test('the held bonds that a broker has stopped pricing are named', async () => {
  const { apply, preview } = await held();
  await apply(sheet(16, 'TREM,99,100', 'SOLD,99,100'), broker);
  const dropped =
    'Marlow bid for 1 held bond on 16 Oct 2024, and does not now: Tremor Re 2024-2 B.';
  expect((await preview(sheet(23), broker)).cautions).toEqual([dropped]);
  expect((await preview(sheet(23, 'TREM,,'), broker)).cautions).toEqual([dropped]);
  expect((await preview(sheet(23), { broker: 'North' })).cautions).toEqual([]);
});

test("a section's heading is not counted as a bond", async () => {
  const { preview } = await held();
  const file = sheet(30, 'Earthquake,,', 'TREM,,', '2027 maturities', 'Pelican Re,98,99');
  const [{ counts, notes }] = (await preview(file, broker)).parts;
  expect(counts).toMatchObject({ new: 2, skipped: 1 });
  expect(notes).toContain('Left out as headings: Earthquake, 2027 maturities.');
});
