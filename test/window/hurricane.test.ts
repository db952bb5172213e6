import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { DEALING_DAY, FOUNDING, LAUNCH } from '../support/hurricane';
import { openFund } from '../support/screens';

const REVISED = '2024-10-31';
const SETTLED = '2024-11-30';

it('lives through a hurricane, from the loss to the release of its side pocket', async () => {
  const fund = await openFund(FOUNDING, async ({ call }) => {
    await call('settings.save', { valuationWeekday: null });
  });
  const { goTo, press, showTab, submit, setDay, expectText, expectRows } = fund;

  async function strike(reason) {
    await press('Strike…');
    await submit('Strike', reason ? { 'Reason for accepting 1 warning': reason } : {});
    await expectText('Fingerprint');
  }

  await goTo('strike');
  await expectText('NAV of 6 Sep 2024');
  await strike();

  // The loss.
  await press(/30 Sep 2024/);
  await expectText('102,000,000.00');
  await showTab('Positions');
  await fund.openRow('LAYER');
  await press('Record a loss');
  await submit('Add loss report', { Event: 'Storm', 'Event date': '2024-09-26', Loss: '122m' });

  // A new investor and a leaver.
  await goTo('investors');
  for (const [Investor, Type, Amount] of [
    ['Cedar', 'Subscription', '8m'],
    ['Beech', 'Redemption', 'all'],
  ]) {
    await press('Enter an order');
    await submit('Add order', { Date: DEALING_DAY, Investor, Type, Amount });
  }

  // The pocket that would open by itself is declined, and after all opened by hand.
  await goTo('strike');
  await showTab('Checks');
  await expectText('A side pocket opens before investors deal');
  await press('See the event');
  await press('Keep dealing without it…');
  await submit('Keep dealing', { 'Who decided, and why': 'The board, by mistake' });
  await expectText('Kept in the main pool from 30 Sep 2024');
  await goTo('strike');
  await expectText('Investors deal while a loss is open');
  await press('Go to events and pockets');
  await fund.openRow('Storm');
  await press('Correct or remove…');
  await press(/^Remove/);
  await submit(/^Remove/, { 'Reason for removing it': 'A mistake' });
  await press('Open a side pocket…');
  await expectRows("Each investor's split", [
    ['Ash', '48,000,000.00', '6,000,000.00', '42,000,000.00', '0.00'],
    ['Beech', '0.00', '4,000,000.00', '0.00', '−4,000,000.00'],
    ['Cedar', '8,000,000.00', '0.00', '8,000,000.00', '0.00'],
  ]);
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Open the pocket');
  await expectText('Pending: Storm opens when the NAV of 30 Sep 2024 is struck.');
  await press('Go to the strike');
  await expectText('−20.00% since 6 Sep 2024');
  await strike('Storm');

  // The revised loss reaches the leaver, and not the newcomer.
  await goTo('pockets');
  await setDay('Valuation day', REVISED);
  await showTab('Open pockets');
  await showTab('Loss development');
  await press('Revise…');
  await submit('Add loss report', { Loss: '117m' });
  await showTab('Owners');
  await expectRows('Owners', [
    ['Ash', 'Returns to the main pool', '60.00%', '9,000,000.00'],
    ['Beech', 'Has left: is paid out', '40.00%', '6,000,000.00'],
  ]);

  // Commutation, for a million more than the mark, and the release.
  await setDay('Valuation day', SETTLED);
  await showTab(/^Collateral$/);
  await press('Commute…');
  await submit('Add commutation', { Released: '16m' });
  await press('Release the pocket…');
  await expectRows("Each investor's split", [
    ['Ash', '42,000,000.00', '9,600,000.00', '51,600,000.00', '0.00'],
    ['Beech', '0.00', '6,400,000.00', '0.00', '6,400,000.00'],
    ['Cedar', '8,000,000.00', '0.00', '8,000,000.00', '0.00'],
  ]);
  await submit('Release the pocket');

  await goTo('strike');
  await press(/Strike all/);
  await expectText('A final release is far from the mark');
  await fund
    .dialog()
    .getByLabel(/^Reason for accepting/)
    .last()
    .fill('Agreed with the cedant');
  await submit(/^Strike \d+ NAVs$/);

  // Since the launch, the storm has cost 16m.
  await showTab('Bridge');
  await fund.page.getByLabel('From the NAV of').selectOption(LAUNCH);
  await press(/^Losses$/);
  await expectRows('Parts of the line', [['LAYER', '−16,000,000.00']]);

  await goTo('pockets');
  await showTab('Released');
  await expectRows('Released pockets', [
    [
      'Storm',
      '30 Sep 2024',
      '30 Nov 2024',
      'LAYER',
      '10,000,000.00',
      '16,000,000.00',
      '6,400,000.00',
    ],
  ]);
  await goTo('investors');
  await showTab('Register');
  await expectRows('Investors', [
    ['Ash', '51,600,000.00', '0.00', '51,600,000.00', '86.58%'],
    ['Cedar', '8,000,000.00', '0.00', '8,000,000.00', '13.42%'],
  ]);

  await showTab('Dealt');
  const note = join(fund.folder, 'note.pdf');
  await fund.willChoose(note);
  await press('Save the contract note');
  await expect.poll(() => existsSync(note)).toBe(true);
  expect(fund.errors).toEqual([]);
});
