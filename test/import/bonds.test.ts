import { expect, test } from 'vitest';
import { EVERY_KIND, formatted, importingBook, workbookOf } from '../support/importing';

const withBonds = () => importingBook({ curves: EVERY_KIND.curves, bonds: EVERY_KIND.bonds });

const weeklySheet = (title) =>
  workbookOf(
    {
      Weekly: [
        title,
        [],
        ['Peril', 'Security', 'CUSIP', 'Spread (bps)', null, 'Price', null],
        [null, null, null, 'Bid', 'Offer', 'Bid', 'Offer'],
        ['Wind', 'Gulf Re 24-1', '00123xab4', 150, 140, 102.35, 102.85],
        [null, 'Other Re', '11111AAA1', 'n.q.', 'n.q.', 'n.q.', 'n.q.'],
        ['Quake', 'Shake Re 24-1', 37833100, 0, 0, 0, 0],
        ['Average', null, null, 150, null, 102.35],
        [null, null, 'These levels are for information and are not firm.'],
      ],
    },
    { merges: ['A3:A4', 'B3:B4', 'C3:C4', 'D3:E3', 'F3:G3', 'A5:A6'] },
  );

test.each([
  [['Cat bond levels', formatted(45548, 'd-mmm-yy')]],
  [['Week 12 Sep 13, 2024']],
  [['Cat bond levels as of 13/09/2024']],
])("a broker's sheet titled %j gives its price bids, and skips other bonds", async (title) => {
  const { apply, facts } = await withBonds();
  const { parts } = await apply(weeklySheet(title), { broker: 'North' });
  const quote = { date: '2024-09-13', broker: 'North' };
  expect(facts('prices')).toEqual([
    { ...quote, bond: 'GULF', bid: '102.35', offer: '102.85' },
    { ...quote, bond: 'SHAKE', bid: '0', offer: '0' },
  ]);
  expect(parts[0].counts).toMatchObject({ new: 2, skipped: 1 });
});

test.each([['Levels'], ['Levels for 06/09/2024'], ['Priced 13 Sep 2024, settling 17 Sep 2024']])(
  'the title "%s" leaves the date to be asked, with the broker',
  async (title) => {
    const { preview, apply, facts } = await withBonds();
    const { questions } = await preview(weeklySheet([title]));
    expect(questions.map(({ option }) => option)).toEqual(['date', 'broker']);
    await apply(weeklySheet([title]), { broker: 'North', date: '2024-09-20' });
    expect(facts('prices')[0].date).toBe('2024-09-20');
  },
);

test.each([
  ['only spreads', ',Spread,\nbond,Bid,Offer\nGULF,8.6,8.4', 'bid: The file has no column'],
  ['a bid beside a bid price', 'bond,Bid,Bid price\nGULF,8.6,101', 'Both column B'],
  ["none of the fund's bonds", 'bond,bid\nOTHER,101', 'none of these bonds'],
])('prices with %s are refused', async (_what, file, message) => {
  const { apply } = await withBonds();
  await expect(
    apply(file, { kind: 'prices', broker: 'North', date: '2024-09-20' }),
  ).rejects.toThrow(message);
});

test("a blotter's side gives a sale its sign", async () => {
  const { apply, facts } = await withBonds();
  await apply(
    'Trade date,CUSIP,Type,Nominal,Price\n2024-06-03,00123XAB4,Buy,500,100\n2024-06-04,00123XAB4,Sell,200,100',
  );
  expect(facts('trades').map(({ bond, face }) => [bond, face])).toEqual([
    ['GULF', '500'],
    ['GULF', '-200'],
  ]);
});
