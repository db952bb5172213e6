// A fund that renews 40 contracts and buys 10 three-year bonds each year. It deals, earns interest
// and gets bids and a bank statement every week.
import { join } from 'node:path';
import { load, times } from './large-fund.js';
import { perilbook } from './processes.js';

const LAST_YEAR = 2025;
const [CONTRACTS, BONDS, INVESTORS] = [40, 10, 50];
const MS_PER_WEEK = 7 * 86_400_000;
const FRIDAYS = times(31 * 53, (week) =>
  new Date(Date.UTC(1995, 0, 6) + week * MS_PER_WEEK).toISOString().slice(0, 10),
);

const contractsOf = (year) =>
  times(
    CONTRACTS,
    (n) =>
      `C${year}-${n},occurrence,USD,${year}-01-15,${year}-12-31,` +
      `50000000,1000000,60000,3%,us-hurricane,all`,
  );

export function makeOldFund(folder, age) {
  const book = join(folder, `aged-${age}.perilbook`);
  const years = times(age, (index) => LAST_YEAR - age + 1 + index);
  const fridays = FRIDAYS.filter((date) => years.includes(Number(date.slice(0, 4))));
  const [launch, ...weeks] = fridays;
  const bonds = years.flatMap((year) =>
    times(BONDS, (n) => ({
      id: `B${year}-${n}`,
      issued: `${year}-01-15`,
      matures: `${year + 3}-01-15`,
    })),
  );
  const order = (date, investor, type, amount) => `${date},I${investor},A,${type},${amount}`;
  const interest = (week) => 1000 + week;

  perilbook('init', book, '--name', 'Benchmark', '--currency', 'USD');
  load(folder, book, {
    classes: ['A,1.5%,15%,1000'],
    market: [`${launch},all,2.5`],
    rates: fridays.map((date) => `${date},BILL,2%`),
    contracts: years.flatMap(contractsOf),
    collateral: years.flatMap((year) =>
      times(CONTRACTS, (n) => `${year + 1}-01-10,C${year}-${n},1000000,yes`),
    ),
    bonds: bonds.map(({ id, issued, matures }) => `${id},USD,${issued},${matures},7%,BILL,flat`),
    trades: bonds.map(({ id, issued }) => `${issued},${id},1000000,100`),
    prices: fridays.flatMap((date) =>
      bonds
        .filter(({ issued, matures }) => issued <= date && date < matures)
        .map(({ id }) => `${date},${id},Broker,100.00`),
    ),
    dealing: [
      ...times(INVESTORS, (n) => order(launch, n, 'subscription', 3_000_000)),
      ...weeks.map((date, week) => order(date, week % INVESTORS, 'redemption', 10_000 + week)),
    ],
    cash: weeks.map((date, week) => `${date},interest,USD,${interest(week)}`),
    'bank-lines': weeks.flatMap((date, week) => [
      `${date},USD,${interest(week)},Interest`,
      `${date},USD,${-10_000 - week},Redemption`,
    ]),
  });
  return { book, lastDay: fridays.at(-1) };
}
