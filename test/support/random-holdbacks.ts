import fc from 'fast-check';
import { addDays } from '@domain/basics/day';

export const holdbackTerms = fc.record({
  holdback: fc.constantFrom('0.05', '0.1', '0.333'),
  size: fc.constantFrom({}, { amount: '23456.78' }),
  lag: fc.constantFrom(0, 20),
  wait: fc.integer({ min: 0, max: 200 }),
});

/** An investor who comes at the launch, and redeems with a holdback that has a date. */
export function heldBack(launch, date, { holdback, size, lag, wait }, id = 'A') {
  const own = { investor: 'Rowan', class: id };
  const days = { date, settleDate: addDays(date, lag), holdbackDate: addDays(date, lag + wait) };
  return {
    dealing: [
      { ...own, date: launch, type: 'subscription', amount: '750000' },
      { ...own, ...days, type: 'redemption', ...size, holdback },
    ],
  };
}
