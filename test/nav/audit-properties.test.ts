// A false alarm from the auditor would stop a strike, or fail an old book's `verify`.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { bridgeOver } from '@domain/nav/bridge';
import { nextDue } from '@domain/nav/calendar';
import { nextNav } from '@domain/nav/nav';
import { inTodaysShape } from '@domain/nav/upgrade';
import { redemption, snapshotWith } from '../support/facts';
import { randomClasses } from '../support/random-classes';
import { LAST_DAY, mergeFacts, randomFund, requiredDatesAnd } from '../support/random-fund';
import { randomLedgerFund, wipeOut } from '../support/random-ledger-fund';

/** For a long run: `AUDIT_SEED=2 AUDIT_RUNS=100 npx vitest run audit-properties`. */
const SAMPLE = {
  seed: Number(process.env.AUDIT_SEED ?? 21),
  numRuns: Number(process.env.AUDIT_RUNS ?? 5),
  endOnFailure: true,
};

const wipedOut = (funds) => funds.map((facts) => mergeFacts(facts, wipeOut(facts)));

/** Everyone redeems all on one day, which may leave a pocket open and the main pool with no holders. */
const deserted = (funds) =>
  funds.map((facts) => {
    const date = '2024-09-30';
    const joined = facts.dealing.filter(
      (order) => order.type === 'subscription' && order.date < date,
    );
    const dealing = joined.map((order) =>
      redemption(date, order.investor, undefined, { class: order.class }),
    );
    return mergeFacts({ ...facts, dealing: joined }, { dealing });
  });

/** With the older rules that could have struck them. Rules 1 had only base-currency dealing for cash. */
const FUNDS = [
  ['plain funds', randomFund, [1, 2]],
  ['plain funds whose pocket is wiped out', wipedOut(randomFund), [1, 2]],
  ['funds with late settlement, accruals and new terms', randomLedgerFund, [2]],
  ['funds with currency classes, hedges, swings, gates and distributions', randomClasses, [2]],
  ['funds with such classes whose pocket is wiped out', wipedOut(randomClasses), [2]],
  ['plain funds that everyone leaves', deserted(randomFund), [1, 2]],
  ['funds with such classes that everyone leaves', deserted(randomClasses), [2]],
];

/** Each date that is due, under the version of the rules that `versionOn` gives for it. */
function strikeUnder(facts, versionOn) {
  const snapshot = snapshotWith(facts);
  const required = requiredDatesAnd(snapshot, LAST_DAY);
  const navs = [];
  let previous;
  for (let day = required[0]; day <= LAST_DAY; day = nextDue(required, navs.at(-1))) {
    const version = versionOn(day);
    const seen = snapshot.under(rulesOf(version));
    previous = { nav: inTodaysShape(nextNav(seen, day, previous), version), seen };
    navs.push(previous.nav);
  }
  return navs;
}

function alarmsIn(navs) {
  return navs.flatMap(({ date, checks }) =>
    checks
      .filter(({ code }) => code === 'out-of-balance')
      .map(({ place, cause }) => `${date}, ${place}: ${cause}`),
  );
}

for (const [name, funds, older] of FUNDS) {
  it.each([...older, 3])(`the auditor finds nothing under rules %d in ${name}`, (version) => {
    const isSound = (facts) => {
      expect(alarmsIn(strikeUnder(facts, () => version))).toEqual([]);
    };
    fc.assert(fc.property(funds, isSound), SAMPLE);
  });

  it.each(older)(`nothing is lost from rules %d to rules 3 in ${name}`, (version) => {
    const isSound = (facts, pick) => {
      const dates = requiredDatesAnd(snapshotWith(facts), LAST_DAY);
      const lastOld = dates[pick % (dates.length - 1)];
      const navs = strikeUnder(facts, (day) => (day <= lastOld ? version : 3));
      expect(alarmsIn(navs)).toEqual([]);
      for (const [index, nav] of navs.entries()) {
        if (nav.rules !== 3) continue;
        expect(bridgeOver({ opening: navs[index - 1], navs: [nav] }).unexplained).toBe('0.00');
      }
    };
    fc.assert(fc.property(funds, fc.nat(), isSound), SAMPLE);
  });
}
