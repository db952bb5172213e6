// Writes the sample fund's bulky files: its loss tables, bids and exchange rates. All are
// invented, from a fixed seed. The other files in `resources/sample` are edited as they stand.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/run.js';

const DAY_MS = 86_400_000;
const WEEK_MS = 7 * DAY_MS;
const LAST_DAY = '2026-01-09';

let state = 20_240_101;

/** The Park–Miller generator, strictly between 0 and 1. */
function uniform() {
  state = (state * 48_271) % 2_147_483_647;
  return state / 2_147_483_647;
}

function normal() {
  return Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

function poisson(mean) {
  let count = 0;
  for (let time = -Math.log(uniform()); time < mean; time -= Math.log(uniform())) count += 1;
  return count;
}

function toMillions(amount) {
  return Math.max(1, Math.round(amount / 1e6)) * 1e6;
}

function fridays(first, last) {
  const days = [];
  for (let time = Date.parse(first); time <= Date.parse(last); time += WEEK_MS) {
    days.push(new Date(time).toISOString().slice(0, 10));
  }
  return days;
}

function write(name, header, rows) {
  const lines = [header, ...rows.map((row) => row.join(','))];
  writeFileSync(join(ROOT, 'resources', 'sample', name), `${lines.join('\n')}\n`);
}

/** 1,000 years. Half of the events fall on any day, and half around early September. */
function yearTable() {
  const rows = [];
  for (let year = 1; year <= 1000; year += 1) {
    const days = Array.from({ length: poisson(4) }, () =>
      Math.ceil(uniform() < 0.5 ? 365 * uniform() : Math.min(250 + 30 * normal(), 365)),
    );
    for (const day of days.sort((a, b) => a - b)) {
      rows.push([year, rows.length + 1, day, toMillions(150e6 * Math.exp(1.05 * normal()))]);
    }
  }
  return rows;
}

function eventTable() {
  return Array.from({ length: 200 }, (_, index) => {
    const loss = toMillions(Math.min(260e6 * Math.exp(1.1 * normal()), 4e9));
    const rate = (0.001 + 0.005 * uniform()).toFixed(5);
    return [1001 + index, rate, loss, loss * 0.2, loss * 0.1, 12e9];
  });
}

/**
 * The market's loss in every storm of the catalogue that `gulf` is of, and a Florida insurer's. The
 * catalogue has as many storms again that miss the Gulf.
 */
function catalogueTables(gulf) {
  const scatter = (spread) => Math.exp(spread * normal());
  const inGulf = gulf.map(([id, rate, loss]) => ({
    id,
    rate,
    market: 26 * loss * scatter(0.35),
    part: 0.001,
  }));
  const elsewhere = gulf.map((_, index) => ({
    id: 2001 + index,
    rate: (0.0005 + 0.003 * uniform()).toFixed(5),
    market: Math.min(11e9 * scatter(1.1), 220e9),
    part: 0.006,
  }));
  const storms = [...inGulf, ...elsewhere];
  return {
    industry: storms.map(({ id, rate, market }) => [id, rate, toMillions(market)]),
    florida: storms.map(({ id, rate, market, part }) => [
      id,
      rate,
      toMillions(part * market * scatter(0.5)),
    ]),
  };
}

/** `swing` is the seasonal move in points, and `peak` the day of the year when the price is highest. */
const BONDS = [
  { id: 'LILLIPUT-22', from: '2024-01-05', to: '2025-06-06', start: 99.4, end: 100.3, swing: 0.7 },
  { id: 'LAPUTA-23', from: '2024-01-05', start: 101, end: 102.8, swing: 1.4 },
  { id: 'GRAUSTARK-23', from: '2024-01-05', start: 100.2, end: 101, swing: 0.7, peak: 95 },
  { id: 'ZENDA-23', from: '2024-01-05', start: 98.6, end: 101.5, swing: 2 },
  { id: 'EREWHON-24', from: '2024-03-15', start: 100, end: 101.4, swing: 0 },
  { id: 'COCKAIGNE-25', from: '2025-05-30', start: 91.8, end: 97.4, swing: 1.1 },
  // The brokers stop quoting this one, so its price falls to the model.
  { id: 'BLEFUSCU-25', from: '2025-06-13', to: '2025-12-05', start: 101, end: 101.6, swing: 1.1 },
];

/** Hurricane Mirage hits one bond. After its write-down the bids are for the principal left. */
function distressedPrice(id, day) {
  if (id !== 'ZENDA-23' || day < '2025-09-12') return undefined;
  return day < '2025-11-14' ? 71 : 93;
}

function bidsOf({ id, from, to = LAST_DAY, start, end, swing, peak = 345 }) {
  const days = fridays(from, to);
  let drift = 0;
  return days.flatMap((day, index) => {
    const dayOfYear = (Date.parse(day) - Date.parse(day.slice(0, 4))) / DAY_MS;
    const season = swing * Math.cos((2 * Math.PI * (dayOfYear - peak)) / 365);
    const trend = start + ((end - start) * index) / (days.length - 1);
    drift = 0.85 * drift + 0.07 * normal();
    const price = (distressedPrice(id, day) ?? trend + season) + drift;
    return ['Figment Securities', 'Makebelieve Markets'].map((broker) => [
      day,
      id,
      broker,
      (price + 0.1 * normal()).toFixed(2),
    ]);
  });
}

/** A discount of 3.9% a year, on actual days over 360. */
function billBids(id, from, maturity) {
  return fridays(from, LAST_DAY).map((day) => {
    const daysLeft = (Date.parse(maturity) - Date.parse(day)) / DAY_MS;
    return [day, id, 'Figment Securities', (100 - (3.9 * daysLeft) / 360).toFixed(3)];
  });
}

function exchangeRates(currency, start, end, places) {
  const days = fridays('2023-12-29', LAST_DAY);
  let drift = 0;
  return days.map((day, index) => {
    const trend = start + ((end - start) * index) / (days.length - 1);
    drift = 0.9 * drift + 0.005 * normal();
    return [day, currency, (trend * (1 + drift)).toFixed(places)];
  });
}

/** Two digits are swapped, for `fx-correction.csv` to put right and the fund to restate. */
const MISTYPED_RATE = ['2025-06-30', 'EUR', '1.2110'];

/** Investors deal on this Wednesday, when Friday's rates would be too old. */
const YEAR_END_RATES = [
  ['2025-12-31', 'EUR', '1.1442'],
  ['2025-12-31', 'JPY', '0.006685'],
];

write('worldwide-year-table.csv', 'Year,EventId,DayOfYear,Loss', yearTable());
const gulf = eventTable();
write('gulf-wind-event-table.csv', 'EventId,Rate,Loss,StdDevI,StdDevC,ExpValue', gulf);
write('prices.csv', 'date,bond,broker,bid', [
  ...BONDS.flatMap(bidsOf),
  ...billBids('BILL-APR26', '2025-10-03', '2026-04-02'),
  ...fridays('2025-10-03', LAST_DAY).map((day) => [day, 'MONEY-USD', 'Figment Securities', '1.00']),
]);
write('fx.csv', 'date,currency,rate', [
  ...exchangeRates('EUR', 1.1, 1.125, 4),
  MISTYPED_RATE,
  ...exchangeRates('JPY', 0.0069, 0.0067, 6),
  ...YEAR_END_RATES,
]);
const { industry, florida } = catalogueTables(gulf);
write('us-wind-industry-event-table.csv', 'EventId,Rate,Loss', industry);
write('florida-wind-event-table.csv', 'EventId,Rate,Loss', florida);
