import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  formulasOf,
  hasLibreOffice,
  hasPoppler,
  pdfPages,
  readWorkbook,
  recalculated,
} from '../support/documents';
import { interest, redemption, subscription } from '../support/facts';
import { importingBook } from '../support/importing';
import { newBook } from '../support/session';
import { EURO_CLASS, euro, factsWith, JUNE, LAUNCH, MARCH } from './support';

const CLASS = 'class,management_fee,performance_fee,initial_price';
const ORDER = 'date,investor,class,type,amount,to';

it.for([
  ['classes', `${CLASS},method,trigger\nN,1%,10%,100,class,5%`, 'takes no trigger'],
  ['classes', `${CLASS},hurdle,trigger\nN,1%,10%,100,6%,5%`, 'below the hurdle'],
  ['classes', `${CLASS},hurdle_index\nN,1%,10%,100,BILL`, 'give a hurdle of 0%'],
  ['classes', `${CLASS},effective,currency\nA,1%,10%,100,2025-07-01,EUR`, 'currency cannot change'],
  ['classes', `${CLASS},effective,method\nA,1%,10%,100,2025-07-01,class`, 'method cannot change'],
  ['classes', `${CLASS},effective\nE,1%,10%,100,2025-01-01`, 'would make the distributions row'],
  ['distributions', 'date,class,per_share\n2025-06-30,A,2', 'by series'],
  ['distributions', 'date,class,per_share,pay_date\n2025-09-30,E,2,2025-09-01', 'before its date'],
  ['dealing', `${ORDER}\n2025-06-30,Ash,A,transfer,100,`, 'goes nowhere'],
  ['dealing', `${ORDER}\n2025-06-30,Ash,A,switch,100,Z`, 'no share class "Z"'],
  ['dealing', `${ORDER}\n2025-06-30,Ash,A,switch,100,a`, 'both from and to'],
  ['dealing', `${ORDER}\n2025-06-30,Ash,E,subscription,$100,`, 'would be booked in EUR'],
  ['dealing-days', 'date,carry_to\n2025-06-30,2025-09-30', 'Only a gate'],
  ['dealing-days', 'date,gate,carry_to\n2025-06-30,5%,2025-06-30', 'later dealing day'],
  [
    'exchanges',
    'id,date,buy_currency,buy_amount,sell_currency,sell_amount,class\nH,2025-01-02,GBP,80,USD,100,E',
    'neither buys nor sells',
  ],
])('refuses %s that cannot go together: %#', async ([kind, file, reason]) => {
  const { apply } = await importingBook({
    classes: `${CLASS},currency\nA,1%,10%,100,\nE,1%,0%,100,EUR`,
    distributions: 'date,class,per_share\n2025-06-30,E,2',
  });
  await expect(apply(file, { kind })).rejects.toThrow(reason);
});

const inEuro = { class: 'E' };

/** In March, Elm's redemption is swung, gated and paid later, and the class distributes. */
async function struckFund() {
  const book = await newBook(
    factsWith({
      classes: [EURO_CLASS],
      fx: [LAUNCH, MARCH, JUNE].map((date) => euro(date, '2')),
      cash: [interest(MARCH, 300)],
      dealing: [
        subscription(LAUNCH, 'Elm', 1000, inEuro),
        redemption(MARCH, 'Elm', undefined, { ...inEuro, settleDate: '2025-04-15' }),
      ],
      distributions: [{ date: MARCH, class: 'E', perShare: '10', payDate: '2025-04-10' }],
      'dealing-days': [{ date: MARCH, gate: '0.1', carryTo: JUNE, swing: '-0.01' }],
    }),
  );
  await book.call('nav.strikeDue', { upTo: JUNE, acceptWarnings: 'Test' });
  return book;
}

describe('a struck fund', () => {
  it('leaves a restated redemption owing in the currency that it was paid in', async () => {
    const { call, record } = await struckFund();
    const { deals } = (await call('nav.on', { date: JUNE })).nav;
    record({ cash: [interest(JUNE, 278)] });
    await call('nav.restate', { from: JUNE, reason: 'Missed interest' });
    const { nav } = await call('nav.on', { date: JUNE });
    const owed = (nav.deals[0].own.amount - deals[0].own.amount).toFixed(2);
    expect(Number(owed)).toBeGreaterThan(80);
    expect(nav.balances.filter(({ account }) => account === 'restatedCash')).toMatchObject([
      { subject: 'Elm', currency: 'EUR', amount: `-${owed}` },
    ]);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('keeps the bank balance when a restatement changes what a gate let through', async () => {
    const { call, record } = await struckFund();
    const euros = async () => (await call('nav.on', { date: JUNE })).nav.cash.at(-1).balance;
    const before = await euros();
    record({ cash: [interest(MARCH, 500)] });
    await call('nav.restate', { from: MARCH, reason: 'Missed interest' });
    expect(await euros()).toBe(before);
  });

  it.for([
    ['dealing-days', 'date,swing\n2024-12-31,1%'],
    ['classes', `${CLASS},currency\nA,0%,0%,100,EUR`],
  ])(
    'stops the next strike when the %s that fixed its shares are changed',
    async ([kind, rows]) => {
      const { call, folder } = await struckFund();
      const file = join(folder, 'rows.csv');
      writeFileSync(file, rows);
      await call('import.apply', { file, kind, reason: 'Test' });
      const { nav } = await call('nav.on', { date: '2025-07-31' });
      expect(nav.checks).toContainEqual(
        expect.objectContaining({
          code: 'dealt-entry-changed',
          remedy: expect.stringContaining('31 Dec 2024'),
        }),
      );
    },
  );

  it('offers a statement to an investor who has left during the year', async () => {
    const { call } = await struckFund();
    expect(await call('investors.inYear', { date: '2025-07-31' })).toEqual(['Ash', 'Elm']);
  });

  it("has a workbook whose formulas give the book's figures in each currency", async (test) => {
    test.skip(!hasLibreOffice());
    const { call, folder } = await struckFund();
    const { path } = await call('reports.save', {
      kind: 'pack',
      date: MARCH,
      file: join(folder, 'pack.xlsx'),
    });
    const stored = formulasOf(await readWorkbook(path));
    const again = new Map(
      formulasOf(await recalculated(path)).map(({ place, result }) => [place, result]),
    );
    expect(stored.map(({ place }) => place.split('!')[0])).toEqual(
      expect.arrayContaining(['Series', 'Register', 'Gate']),
    );
    for (const { place, result } of stored)
      expect(again.get(place), place).toBeCloseTo(result ?? 0, 6);
  }, 120_000);

  it("writes letters in the class's currency, with what is unpaid and carried", async (test) => {
    test.skip(!hasPoppler());
    const { call, folder } = await struckFund();
    const file = join(folder, 'letter.pdf');
    const textOf = async (kind) => {
      await call('reports.save', { kind, date: MARCH, investor: 'Elm', file });
      return pdfPages(file).join('').replace(/\s+/g, ' ');
    };
    const statement = await textOf('statements');
    expect(statement).toContain('Opening value 1,000.00 1,000.00');
    expect(statement).toContain('Distribution due to you E 10 Apr 2025 EUR 100.00');
    expect(statement).toContain('Redemption due to you E 15 Apr 2025 EUR 155.00');
    expect(statement).toContain('all your shares, carried by the gate of 31 Mar 2025');
    const note = await textOf('contract-notes');
    expect(note).toContain('Payment date 15 Apr 2025');
    expect(note).toContain('was worth EUR 990.00, of which EUR 155.00 was dealt');
  });
});
