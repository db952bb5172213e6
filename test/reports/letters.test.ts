import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { interest, loss, redemption } from '../support/facts';
import { DEALING_DAY, FOUNDING, LANDFALL } from '../support/hurricane';
import { newBook } from '../support/session';

const NEXT_FRIDAY = '2024-10-04';
const POCKET = { date: DEALING_DAY, pocket: 'Storm', action: 'open', positions: ['LAYER'] };

async function struckUpTo(upTo, facts) {
  const book = await newBook(FOUNDING);
  book.record(facts);
  await book.call('nav.strikeDue', { upTo, acceptWarnings: 'Test' });
  const textOf = async (kind, date, investor) => {
    const file = join(book.folder, 'letter.pdf');
    return pdfPages((await book.call('reports.save', { kind, date, investor, file })).path).join();
  };
  return { ...book, textOf };
}

it.runIf(hasPoppler()).each([
  ['all', redemption(DEALING_DAY, 'Beech')],
  ['some', { ...redemption(DEALING_DAY, 'Beech'), amount: '20000000' }],
])("weighs the pocket of someone who redeems %s as a stayer's is", async (_, order) => {
  // The loss takes 100m to 80m, of which 10m is pocketed. Then 5m of it comes back.
  const { textOf } = await struckUpTo(NEXT_FRIDAY, {
    losses: [...LANDFALL.losses, loss(117e6, DEALING_DAY, { reportedDate: NEXT_FRIDAY })],
    dealing: [order],
    pockets: [POCKET],
  });
  for (const investor of ['Ash', 'Beech']) {
    expect(await textOf('statements', NEXT_FRIDAY, investor)).toContain('−15.00%');
  }
});

it.runIf(hasPoppler())('a restated contract note cannot pass for a second payment', async () => {
  const { call, record, textOf } = await struckUpTo(DEALING_DAY, LANDFALL);
  record({ cash: [interest('2024-09-20', -1000)] });
  await call('nav.restate', { from: '2024-09-20', reason: 'A late charge' });
  const note = await textOf('contract-notes', DEALING_DAY, 'Beech');
  expect(note).not.toContain('Amount due to you');
  expect(note).toMatch(/Proceeds, as restated +Due from you after a restatement/);
  // Beech has 40% of the 70m that the pocket leaves, and so of the charge.
  expect(note).toMatch(/USD 27,999,600\.00 +USD 400\.00/);

  const { files } = await call('reports.saveSet', { date: DEALING_DAY });
  expect(files.length).toBeGreaterThan(3);
  expect(files.filter((path) => !basename(path).includes('version 2'))).toEqual([]);
});

it.runIf(hasPoppler())('a contract note parts the payment from its holdback', async () => {
  const terms = { holdback: '0.1', holdbackDate: '2025-04-30' };
  const { textOf } = await struckUpTo(DEALING_DAY, {
    dealing: [redemption(DEALING_DAY, 'Beech', 1_000_000, terms)],
  });
  const note = await textOf('contract-notes', DEALING_DAY, 'Beech');
  expect(note).toMatch(/Amount due to you\s+Held back[^]*900,000.00\s+(USD )?100,000.00/);
  expect(note).toMatch(/Holdback due to you.*30 Apr 2025.*100,000.00/);
});
