import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import {
  bond,
  contract,
  HURRICANE,
  participation,
  shareClass,
  subscription,
} from '../support/facts';
import { openFund } from '../support/screens';

const LAUNCH = '2025-08-29';
const DEALING_DAY = '2025-09-30';
const RELEASED = '2026-03-31';
const TERM = { inception: '2025-09-01', expiry: DEALING_DAY, perils: HURRICANE };
const bid = (date, price) => ({ date, bond: 'BOND', broker: 'Broker', bid: price });

/** Its season ends on the dealing day, so that each value can be followed by hand. */
const FUND = {
  classes: [shareClass({ performanceFee: '0.2' })],
  dealing: [subscription(LAUNCH, 'Ash', 60e6), subscription(LAUNCH, 'Beech', 40e6)],
  contracts: [
    contract({ ...TERM, attachment: '100000000', limit: '32000000', premium: '8000000' }),
    contract({
      ...TERM,
      id: 'HEDGE',
      type: 'ilw',
      side: 'bought',
      attachment: '50000000000',
      limit: '6000000',
      premium: '1000000',
    }),
  ],
  participations: [participation({ ...TERM, capital: '10000000' })],
  bonds: [bond({ issueDate: '2025-01-15', maturity: '2028-01-15', perils: HURRICANE })],
  trades: [{ date: '2025-09-02', bond: 'BOND', face: '10000000', price: '100' }],
  prices: [bid('2025-09-19', '100')],
};

it.skipIf(!hasPoppler())(
  'takes a hedge, a sidecar and a bond through a storm, a year end and a release',
  async () => {
    const fund = await openFund(FUND, async ({ call }) => {
      await call('settings.save', { valuationWeekday: null, valueMonthEnds: false });
    });
    const { page, goTo, press, showTab, submit, setDay, expectText, expectRows, openRow } = fund;

    async function strike(day, reasons = {}) {
      await goTo('strike');
      await press(new RegExp(day));
      await press('Strike…');
      for (const [code, reason] of Object.entries(reasons)) {
        await fund.dialog().locator(`[name="reasons.${code}"]`).fill(reason);
      }
      await submit('Strike', {});
      await expectText('Fingerprint');
    }

    async function showStorm(day) {
      await goTo('pockets');
      await setDay('Valuation day', day);
      await openRow('Storm');
    }

    async function revise(position, fields) {
      await page
        .getByRole('row')
        .filter({ hasText: position })
        .getByRole('button', { name: 'Revise…' })
        .click();
      await submit('Add loss report', fields);
    }

    async function statements(name) {
      const folder = join(fund.folder, name);
      mkdirSync(folder);
      await press('Export…');
      await fund.dialog().getByRole('radio', { name: 'Investor statements' }).check();
      await fund.willChoose(folder);
      await fund.dialog().getByRole('button', { name: 'Save…' }).click();
      await page.getByText('Saved 3 statements').last().waitFor();
      await expect.poll(() => readdirSync(folder)).toHaveLength(3);
      const textOf = (file) => pdfPages(join(folder, file)).join('\n').replace(/ +/g, ' ');
      return readdirSync(folder).sort().map(textOf);
    }

    await strike('29 Aug 2025');

    await goTo('investors');
    for (const [Investor, Type, Amount] of [
      ['Cedar', 'Subscription', '8m'],
      ['Beech', 'Redemption', 'all'],
    ]) {
      await press('Enter an order');
      await submit('Add order', { Date: DEALING_DAY, Investor, Type, Amount });
    }

    // The storm, and an advice that is dated three days after the NAV.
    await goTo('pockets');
    await setDay('Valuation day', DEALING_DAY);
    await press('Add an event');
    await submit('Add event', { Event: 'Storm', Date: '2025-09-20', Peril: 'us-hurricane' });
    await openRow('Storm');
    await expectText('3 positions have not reported');
    await press('Record a loss');
    await submit('Add loss report', {
      Contract: 'LAYER',
      'Reported date': '2025-10-03',
      Loss: '104m',
    });
    await press('Clear or estimate…');
    await submit('Record 2 reports', {
      'High estimate for HEDGE': '60bn',
      'High estimate for SIDECAR': '3m',
    });
    await press('Set a price…');
    await submit('Add manual price', { Price: '96', Reason: 'No broker quotes it' });
    expect(await fund.accessibilityFaults()).toEqual([]);

    await goTo('strike');
    await showTab('Checks');
    await expectText('A side pocket opens before investors deal');
    // The layer at 28m and the sidecar at 11m, less the fee accrued on them.
    await expectRows("Each investor's split", [
      ['Ash', '61,754,880.00', '23,234,934.01', '38,519,945.99', '0.00'],
      ['Beech', '0.00', '15,489,956.01', '0.00', '−15,489,956.01'],
      ['Cedar', '8,000,000.00', '0.00', '8,000,000.00', '0.00'],
    ]);
    expect(await fund.accessibilityFaults()).toEqual([]);
    await strike('30 Sep 2025', { 'pocket-opens': 'Storm' });

    // The loss creeps, and the hedge pays.
    await showStorm('2025-12-15');
    await revise('LAYER', { 'Reported date': '2025-12-15', Loss: '126m' });
    await revise('HEDGE', { 'Reported date': '2025-12-15', Loss: '55bn' });
    await revise('SIDECAR', { 'Reported date': '2025-12-15', Loss: '2m' });
    await showTab('Side pocket');
    await showTab('Owners');
    // The layer at 6m, the hedge at 6m and the sidecar at 9m, with prices to four decimals.
    await expectRows('Owners', [
      ['Ash', 'Returns to the main pool', '60.00%', '12,600,006.94'],
      ['Beech', 'Has left: is paid out', '40.00%', '8,400,004.63'],
    ]);

    await strike('31 Dec 2025', { 'price-move': 'The loss crept', 'model-price': 'No bid' });
    const [ash, beech, cedar] = await statements('year-end');
    // Ash has lost overall, so the whole fee on the main pool comes back.
    expect(ash).toContain('31 Dec 2025 A shares 303,422.75 1,994,936.50 303,422.75');
    expect(ash).toContain('Carried from earlier shares and refunds');
    expect(beech).toContain('Value on 31 Dec 2025 8,400,004.63');
    expect(cedar).toContain('Gain or loss, after fees 24,552.00');
    await goTo('investors');
    await showTab('Register');
    await openRow('Ash');
    await showTab('Fee credit');
    await expectText('= min(accrued, shortfall + carried)');

    await showStorm(RELEASED);
    await showTab('Side pocket');
    await showTab(/^Collateral$/);
    await press('Commute…');
    await submit('Add commutation', { Released: '6m' });
    for (const [position, action, Released] of [
      ['HEDGE', 'Collect…', '6m'],
      ['SIDECAR', 'Distribution…', '9m'],
    ]) {
      await openRow(position);
      await press(action);
      await fund.dialog().getByLabel('Final').check();
      await submit(/^Add /, { Released });
      await press('Back');
      await showTab('Side pocket');
    }
    await press('Release the pocket…');
    await submit('Release the pocket', { 'Released on': RELEASED });
    await strike('31 Mar 2026');
    const [stayer, leaver, newcomer] = await statements('released');
    expect(stayer).toContain('A Fee credit 9,631.95');
    expect(leaver).toMatch(/Payout of side pocket Storm .* −8,400,004.63/);
    expect(newcomer).not.toContain('Storm');
    expect(fund.errors).toEqual([]);
  },
  300_000,
);
