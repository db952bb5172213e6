// 500 contracts, 300 bonds and 500 investors. Every position is held throughout, two brokers quote
// every bond each week, and investors deal each week.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { perilbook } from './processes.js';
import { seededRandom } from './random.js';

const [CONTRACTS, BONDS, INVESTORS] = [500, 300, 500];
const ORDERS_PER_WEEK = 4;
const MS_PER_WEEK = 7 * 86_400_000;
const PERILS = ['us-hurricane', 'japan-typhoon', 'europe-windstorm:60;flat:40', 'flat'];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const FRIDAYS = times(270, (week) =>
  new Date(Date.UTC(2020, 0, 3) + week * MS_PER_WEEK).toISOString().slice(0, 10),
);

const HEADERS = {
  classes: 'class,management_fee,performance_fee,initial_price',
  contracts:
    'id,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils,segment',
  bonds: 'id,currency,issue_date,maturity,spread,index,perils',
  trades: 'date,bond,face,price',
  dealing: 'date,investor,class,type,amount',
  prices: 'date,bond,broker,bid',
  losses: 'contract,event,event_date,reported_date,loss',
  rates: 'date,index,rate',
  fx: 'date,currency,rate',
  market: 'date,segment,multiple',
  collateral: 'date,contract,released,final',
  cash: 'date,type,currency,amount',
  'bank-lines': 'date,currency,amount,text',
};

export function load(folder, book, rowsByKind) {
  for (const [kind, rows] of Object.entries(rowsByKind)) {
    const path = join(folder, `${kind}.csv`);
    writeFileSync(path, [HEADERS[kind], ...rows].join('\n'));
    perilbook('import', book, path, '--as', kind, '--decimal', '.');
  }
}

const order = (date, investor, type, amount) =>
  `${date},Investor ${investor},${investor % 4 === 0 ? 'B' : 'A'},${type},${amount}`;

export function makeLargeFund(folder) {
  const book = join(folder, 'fund.perilbook');
  const contract = (n) =>
    `C${n},occurrence,${n % 10 === 0 ? 'EUR' : 'USD'},2020-01-06,2025-12-31,` +
    `50000000,${2_000_000 + n * 1000},900000,3%,${PERILS[n % 4]},all`;
  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  load(folder, book, {
    classes: ['A,1.5%,15%,1000', 'B,0.5%,0%,100'],
    market: ['2020-01-01,all,2.5'],
    contracts: times(CONTRACTS, contract),
    bonds: times(
      BONDS,
      (n) => `B${n},USD,2019-12-${10 + (n % 20)},2025-12-31,7%,BILL,${PERILS[n % 4]}`,
    ),
    trades: times(BONDS, (n) => `2020-01-06,B${n},${1_000_000 + n * 1000},100`),
    dealing: times(INVESTORS, (n) => order(FRIDAYS[0], n, 'subscription', 3_000_000 + n)),
  });
  return book;
}

/** Imports the weeks from `first` up to the one before `end`. */
export function growFund(folder, book, first, end) {
  const random = seededRandom();
  const weekly = (make) => FRIDAYS.slice(first, end).flatMap((date, n) => make(date, first + n));
  const bid = () => (99.5 + random()).toFixed(2);
  const orders = (date, week) =>
    times(ORDERS_PER_WEEK, (n) => {
      const investor = (week * ORDERS_PER_WEEK + n) % INVESTORS;
      return order(date, investor, n < 2 || week === 0 ? 'subscription' : 'redemption', 100_000);
    });
  load(folder, book, {
    rates: [
      ...(first === 0 ? ['2019-12-01,BILL,2%'] : []),
      ...weekly((date) => `${date},BILL,${(2 + random()).toFixed(2)}%`),
    ],
    fx: weekly((date) => `${date},EUR,${(1.1 + random() / 50).toFixed(4)}`),
    prices: weekly((date) =>
      times(BONDS * 2, (n) => `${date},B${n >> 1},Broker ${n % 2},${bid()}`),
    ),
    losses: weekly((date, week) =>
      week % 4 === 3 ? [`C${week},Event ${week},${date},${date},50500000`] : [],
    ),
    dealing: weekly(orders),
  });
}

/** Two more brokers' bids for 250 weeks. Gives the file's path. */
export function writeYearsOfQuotes(folder) {
  const rows = FRIDAYS.slice(0, 250).flatMap((date) =>
    times(BONDS * 2, (n) => `${date},B${n >> 1},Broker ${2 + (n % 2)},100.25`),
  );
  const path = join(folder, 'years-of-quotes.csv');
  writeFileSync(path, [HEADERS.prices, ...rows].join('\n'));
  return path;
}
