import { describe, expect, it } from 'vitest';
import { investorAccounts } from '@domain/accounts/investor-account';
import { headlinePrices, linkedPrices, returnSince } from '@domain/accounts/returns';
import { rulesOf } from '@domain/facts/rules';
import { bridgeOver } from '@domain/nav/bridge';
import { nextNav } from '@domain/nav/nav';
import { interest, redemption, snapshotWith } from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { founding, LAUNCH, layer, navsOf, report, valueOf, wealthOf } from './support';

const POCKETED = '2025-12-05';
const CREPT = '2025-12-19';
const YEAR_END = '2025-12-31';
const RELEASED = '2026-06-30';
const FEE = { performanceFee: '0.2' };

/** The fund is up 9m, with the layer at 19m, when that is pocketed. It then loses the rest: −10m in all. */
const CREEP = {
  contracts: [layer()],
  cash: [interest('2025-06-30', 7e6)],
  losses: [report('LAYER', 101e6, '2025-09-25'), report('LAYER', 150e6, CREPT)],
  pockets: [{ date: POCKETED, pocket: 'Storm', action: 'open', positions: ['LAYER'] }],
};
/** So that the creep is news after the pocket has opened. */
const NO_LOOK_BACK = { lookBackDays: 0 };
const RECOVERY = {
  losses: [report('LAYER', 0, '2026-03-02')],
  pockets: [{ date: RELEASED, pocket: 'Storm', action: 'release' }],
};
const run = (facts, dates, terms = FEE) =>
  navsOf([founding(terms), CREEP, ...facts], dates, NO_LOOK_BACK);
const feesTaken = ({ totals }) => Number(totals.performanceFees);

describe('in a year that loses 10%', () => {
  it('the manager gets no fee, though the main pool is above its mark', () => {
    const navs = run([], [CREPT, YEAR_END]);
    expect(navs[CREPT]).toMatchObject({ netAssets: '90000000.00', performanceFeeAccrued: '0.00' });
    // 20% of the 9% gain on the 825,688 shares that stayed in the main pool, halved.
    expect(Number(navs[CREPT].investors[0].feeCredit)).toBeCloseTo(743_119, -1);
    expect(navs[YEAR_END]).toMatchObject({
      feesPayable: '0.00',
      netAssetsAfterDealing: '90000000.00',
    });
    expect(valueOf(navs[YEAR_END], 'Stay')).toBeCloseTo(45e6, -2);
  });

  it('a class that charges each pool alone pays as before', () => {
    const navs = run([], [YEAR_END], { ...FEE, pocketFee: 'separate' });
    expect(feesTaken(navs[YEAR_END])).toBeCloseTo(2 * 743_119, -1);
  });

  it("the class's return is −10%, with the main pool's +7.2% beside it", () => {
    const navs = Object.values(run([], [CREPT, YEAR_END]));
    const [whole, main] = [headlinePrices, linkedPrices].map((of) =>
      returnSince(of(navs, 'A', snapshotWith()), LAUNCH),
    );
    expect(whole).toBeCloseTo(-0.1, 5);
    expect(main).toBeCloseTo(0.072, 5);
  });

  it('a leaver is refunded in cash, with their redemption and on its day', () => {
    const order = redemption(CREPT, 'Leave', undefined, { settleDate: '2026-01-15' });
    const navs = run([{ dealing: [order] }], [YEAR_END, '2026-01-16']);
    expect(wealthOf(navs, 'Leave')).toBeCloseTo(45e6, -2);
    expect(navs[CREPT].refunds).toMatchObject([{ investor: 'Leave', paidIn: 'cash' }]);
    expect(navs[CREPT].unsettled.map(({ amount }) => Math.round(amount / 100))).toEqual([-450_000]);
    expect(
      navs['2026-01-16'].balances.filter(({ account }) => account === 'dueToInvestors'),
    ).toEqual([]);
  });

  it("each investor's account and return count the credit, and the bridge explains it", () => {
    const [opening, ...navs] = Object.values(run([], [CREPT]));
    const account = investorAccounts({ opening, navs }).get('Stay');
    expect(Number(account.gain)).toBeCloseTo(-5e6, -2);
    expect(account.ownReturn).toBeCloseTo(-0.1, 5);
    expect(bridgeOver({ opening, navs }).unexplained).toBe('0.00');
  });
});

describe('when the loss then goes away', () => {
  it.each([
    ['stays', []],
    ['has left', [redemption(CREPT, 'Leave')]],
    [
      'has given all to another',
      [{ ...redemption('2026-01-30', 'Leave'), type: 'transfer', to: 'Heir' }],
    ],
  ])('the manager has 20% of the 10m gained, if one holder %s', (_, dealing) => {
    const navs = run([RECOVERY, { dealing }], [YEAR_END, '2026-12-31']);
    expect(feesTaken(navs['2026-12-31'])).toBeCloseTo(2e6, -2);
    expect(wealthOf(navs, 'Stay')).toBeCloseTo(54e6, -2);
    expect(wealthOf(navs, 'Leave') + wealthOf(navs, 'Heir')).toBeCloseTo(54e6, -2);
  });
});

it('an upgraded book takes its credits as a change of rules, and no earlier NAV is in error', () => {
  const snapshot = snapshotWith(mergeFacts(founding(FEE), CREEP), NO_LOOK_BACK);
  const older = strikeAll(snapshot.under(rulesOf(2)), [LAUNCH, POCKETED, CREPT]).at(-1);
  const nav = nextNav(snapshot, '2025-12-26', { nav: older, seen: snapshot });
  const { lines, unexplained } = bridgeOver({ opening: older, navs: [nav] });
  const moved = lines.filter(({ amount }) => Number(amount) !== 0);
  expect(moved).toMatchObject([{ cause: 'newRules', amount: older.performanceFeeAccrued }]);
  expect([unexplained, nav.netAssets]).toEqual(['0.00', '90000000.00']);
  expect(nav.notices).toMatchObject([{ code: 'new-rules' }]);
});
