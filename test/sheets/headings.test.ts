import { describe, expect, test } from 'vitest';
import {
  CONTRACT_HEADER,
  EVERY_KIND,
  formatted,
  importingBook,
  WIND,
  WIND_ROW,
  workbookOf,
} from '../support/importing';

const TITLE = 'Indications for 13 September 2024';
const QUOTE = { date: '2024-09-13', bond: 'GULF', broker: 'North', bid: '102.35' };

async function pricesFrom(content) {
  const { apply, facts } = await importingBook({
    curves: EVERY_KIND.curves,
    bonds: EVERY_KIND.bonds,
  });
  await apply(Array.isArray(content) ? content.join('\n') : content, { broker: 'North' });
  return facts('prices');
}

describe("a broker's heading on several rows is one heading", () => {
  test.each(
    Object.entries({
      'an issuance date': [',Issuance,Price', 'CUSIP,Date,Bid', '00123XAB4,2024-05-31,102.35'],
      'a maturity date at the left': [
        'Maturity,,',
        'Date,CUSIP,Bid',
        '2027-06-07,00123XAB4,102.35',
      ],
      'a date of something unheard of': [
        ',Funding,',
        'CUSIP,Date,Bid',
        '00123XAB4,2024-05-31,102.35',
      ],
      'a date that goes on below': ['CUSIP,Date,Bid', ',of issue,', '00123XAB4,2024-05-31,102.35'],
      'a bid that goes on below': ['CUSIP,Bid,Bid', ',Spread,Price', '00123XAB4,860,102.35'],
      'a day among the upper words': [
        ',Issuance,2024-09-13',
        'CUSIP,Date,Bid',
        '00123XAB4,2024-05-31,102.35',
      ],
      'a label among the upper words': [
        'Desk:,London,Issuance',
        'CUSIP,Bid,Date',
        '00123XAB4,102.35,2024-05-31',
      ],
      'three rows': [
        ',Prior week,This week',
        ',Price,Price',
        'CUSIP,Bid,Bid',
        '00123XAB4,99,102.35',
      ],
      'footnote marks': [
        ',Issuance¹,Price (2)',
        'CUSIP*,Date,Bid²',
        '00123XAB4*,2024-05-31,102.35*',
      ],
    }),
  )('with %s', async (_name, lines) =>
    expect(await pricesFrom([TITLE, '', ...lines])).toEqual([QUOTE]),
  );

  test('with merged groups, sections, a second page and footnotes', async () => {
    const upper = ['Issue', 'Security', 'Issuance', null, 'Prior week', null, 'Price', null];
    const lower = [null, 'ID#', 'Date', 'Size', 'Bid', 'Offer', 'Bid', 'Offer'];
    const issued = formatted(45443, 'd-mmm-yy');
    const rows = [
      [TITLE],
      upper,
      lower,
      ['US wind'],
      ['Gulf Re', '00123XAB4', issued, 150, 99, 99.5, '102.35 ¹', null],
      [],
      upper,
      lower,
      ['Earthquake'],
      ['Shake Re', '037833100', issued, 75, 98, 98.5, '97**', null],
      ['¹ Has had losses'],
      [2, 'Traded in small size'],
      ['** Indicative', 'only'],
    ];
    const merges = ['A1:H1', 'A2:A3', 'C2:D2', 'E2:F2', 'G2:H2', 'A4:H4', 'A7:A8'];
    expect(await pricesFrom(workbookOf({ rows }, { merges }))).toEqual([
      QUOTE,
      { ...QUOTE, bond: 'SHAKE', bid: '97' },
    ]);
  });

  test('and is refused where it comes again over other columns', () => {
    const lines = [
      TITLE,
      '',
      'CUSIP,Bid,Offer',
      '00123XAB4,101,102',
      'CUSIP,Offer,Bid',
      '037833100,99,98',
    ];
    return expect(pricesFrom(lines)).rejects.toThrow(/row 5: .*other columns/);
  });
});

test.each([
  ['a profit share', ',,,,,,,,,,Profit', ',Share', ',15%', '1'],
  ['a share of profit', '', ',Share\n,,,,,,,,,,of profit', ',15%', '1'],
  ['our share', ',,,,,,,,,,Our', ',Share', ',15%', '0.15'],
  ['a share in a group', 'Deal,,,,,Financials,,,,,', ',Share', ',15%', '0.15'],
  ['a share under two titles', 'Alder Fund,Portfolio', ',Share', ',15%', '0.15'],
])("%s gives a contract's share", async (_name, above, heading, cell, share) => {
  const { apply, facts } = await importingBook();
  await apply(`${above}\n${CONTRACT_HEADER}${heading}\n${WIND_ROW}${cell}`, {
    choices: [{ type: 'ignore' }],
  });
  expect(facts('contracts')).toEqual([{ ...WIND, share }]);
});

test.each(['Fund:,Alder', 'Alder Fund,Cash book', 'Expected receipts', 'Movements,,Money,'])(
  'the row "%s" is no part of the names under it',
  async (title) => {
    const { apply, facts } = await importingBook();
    await apply(`${title}\ndate,type,currency,amount\n2024-01-02,interest,USD,5`);
    expect(facts('cash')).toMatchObject([{ date: '2024-01-02', amount: '5' }]);
  },
);
