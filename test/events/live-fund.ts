import { loss } from '../support/facts';
import { fileOf } from '../tables/support';
import { bookWith, catalogueOf, investors, TWO_STATES } from '../what-if/support';

export const DAY = '2025-08-31';
export const STORM = { event: 'Storm', date: DAY };
// Florida loses 200, 180 and 60 in these, and Texas 0, 110 and 0.
export const LIST = ['EventId,Weight', '11,0.5', '12,0.3', '14,0.2'];

export async function fund(contracts = TWO_STATES, more = {}) {
  const facts = { ...investors(1000), contracts, events: [STORM], ...more };
  const tables = catalogueOf('Model');
  // A year of two storms gives a second-event cover a price.
  tables.florida.lines.push('6,21,240,400', '6,22,260,400');
  const book = await bookWith(tables, facts);
  const { call } = book;
  const estimate = (lines = LIST, asked = {}) =>
    call('events.estimate', { event: 'Storm', file: fileOf(lines), ...asked });
  async function reserve(lines = LIST, event = 'Storm') {
    const { reserves, basis } = await estimate(lines, { event });
    const proposed = reserves.filter(({ status }) => status === 'proposed');
    return call('events.reserve', { event, basis, reserves: proposed });
  }
  const summary = async (date = '2025-12-31', name = 'Storm') =>
    (await call('pockets.on', { date })).events.find(({ event }) => event === name);
  const costs = async (...when) =>
    Object.fromEntries((await summary(...when)).lines.map(({ id, cost }) => [id, Number(cost)]));
  const strike = (date) => call('nav.strike', { date, acceptWarnings: 'For the test' });
  const reports = () => book.session.book.snapshot().all('losses');
  return { ...book, estimate, reserve, summary, costs, strike, reports };
}

export const advice = (contract, amount, reportedDate = DAY, more = {}) =>
  loss(amount, DAY, { contract, event: 'Storm', reportedDate, ...more });
