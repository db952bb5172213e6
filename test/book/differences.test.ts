import { expect, test } from 'vitest';
import { importingBook } from '../support/importing';

const rate = (date, value) => `date,currency,rate\n${date},EUR,${value}`;

test('says how far back the rows since each earlier one reach, in whatever order it is asked', async () => {
  const { apply, session } = await importingBook();
  const { facts } = session.book;
  const ends = [facts.lastId()];
  for (const date of ['2024-02-01', '2024-01-01', '2024-04-01', '2024-03-01', '2024-05-01']) {
    await apply(rate(date, '1.1'), { kind: 'fx' });
    ends.push(facts.lastId());
  }
  const reach = (from) => facts.differences(ends[from], facts.lastId()).map(({ date }) => date);
  expect([2, 0, 4, 3, 5].map(reach)).toEqual([
    ['2024-03-01'],
    ['2024-01-01'],
    ['2024-05-01'],
    ['2024-03-01'],
    [],
  ]);
  await apply(rate('2024-02-01', '1.2'), { kind: 'fx' });
  expect(reach(5)).toEqual(['2024-02-01']);
});
