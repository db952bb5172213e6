// Cost grows no faster than a fund's age: the same fund after 3 years and after 30.
import { makeOldFund } from './support/old-fund.js';
import { SIGNED } from './support/large-books.js';
import { medianOf, perilbook, scratchFolder } from './support/processes.js';
import { note, target } from './support/targets.js';

const RUNS = 3;
const folder = scratchFolder();

function costsAfter(years) {
  const { book, lastDay } = makeOldFund(folder, years);
  return {
    strike: perilbook('strike', book, '--date', lastDay, '--all-due', ...SIGNED),
    verify: perilbook('verify', book),
    reconcile: medianOf(RUNS, () => perilbook('reconcile', book, '--date', lastDay)),
  };
}

const [young, old] = [3, 30].map(costsAfter);

function compare(job, label, most) {
  const times = old[job].seconds / young[job].seconds;
  const took = `${young[job].seconds.toFixed(2)} s and ${old[job].seconds.toFixed(2)} s`;
  target(`${label} took ${took}`, `${times.toFixed(1)} times`, `at most ${most}`, times <= most);
  note(`At 30 years it needs ${old[job].megabytes.toFixed(0)} MB`);
}

compare('strike', 'Striking every week of 3 years and of 30', 12);
compare('verify', 'Verifying them', 12);
compare('reconcile', 'Reconciling the last day', 3);
