import { describe, expect, it } from 'vitest';
import { checkRevisions } from '@domain/checks';
import { positionsOf } from '@domain/holdings/marks';
import { explainMark } from '@domain/holdings/position-on-day';
import { contract, loss, marksOn, snapshotWith } from '../support/facts';

const DAY = '2024-12-01';
const layer = (terms) =>
  contract({ attachment: '1000', limit: '900', premium: '90', share: '0.3', ...terms });
const reserve = (amount, more) => loss(0, DAY, { loss: undefined, reserve: amount, ...more });
const bookWith = (losses, terms) => snapshotWith({ contracts: [layer(terms)], losses });
const errorsOf = (kind, after) =>
  checkRevisions(bookWith([]), [{ kind, after }])[0].map(({ field }) => field);

describe("the fund's own reserve", () => {
  it('is its share of the recovery, up to the cover, and is buffered directly', () => {
    const [mark] = marksOn(bookWith([reserve('100')]), '2024-12-31');
    expect(mark).toMatchObject({ value: '170.00', recovery: '100.00', trapped: '200.00' });
    expect(marksOn(bookWith([reserve('271')]), '2024-12-31')[0].recovery).toBe('270.00');
  });

  it("adds to other events' recovery, whatever an aggregate's deductible has left", () => {
    const other = loss(400, DAY, { event: 'Squall' });
    const [mark] = marksOn(bookWith([reserve('100'), other], { type: 'aggregate' }), DAY);
    expect(mark.recovery).toBe('100.00');
  });

  it('is in the working', () => {
    const [position] = positionsOf(bookWith([reserve('100')]));
    const [, recovery] = explainMark(position, DAY).parts[1].parts;
    expect([recovery.formula, recovery.value]).toEqual(['min(reserves / n, C)', '333.33']);
  });
});

it('refuses a report with both figures or neither, or with claims paid beyond the recovery', () => {
  expect(errorsOf('losses', reserve('1', { loss: '1' }))).toEqual(['loss']);
  expect(errorsOf('losses', reserve(undefined))).toEqual(['loss']);
  expect(errorsOf('losses', loss(1100, DAY, { paid: '101' }))).toEqual(['paid']);
  expect(errorsOf('losses', loss(1100, DAY, { paid: '100' }))).toEqual([]);
});

it('takes a premium up to the whole cover, reinstatements included', () => {
  const terms = (premium) => layer({ id: 'DEAR', reinstatements: 1, premium });
  expect(errorsOf('contracts', terms('1800'))).toEqual([]);
  expect(errorsOf('contracts', terms('1801'))).toEqual(['premium']);
});
