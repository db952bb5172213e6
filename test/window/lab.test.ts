import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { FLAT } from '../support/facts';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';
import { contractOf, fileOf } from '../tables/support';
import { bookWith, catalogueOf, TWO_STATES } from '../what-if/support';

async function openLab(options = {}) {
  const window = await openWindow(options);
  const { page } = window;
  await window.goTo('lab');
  return {
    ...window,
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    start: (title) => page.getByRole('button', { name: title }).first().click(),
    showTab: (name) => page.getByRole('tab', { name }).click(),
    answer: () => page.locator('.answer').innerText(),
  };
}

it('runs a study in utility processes, cancels another, and survives a killed worker', async () => {
  const { app, page, click, start, showTab, answer, errors, ...window } = await openLab();
  await start('Japanese typhoons');
  await page.getByText(/^Ran in [\d.]+ s$/).waitFor();
  const firstAnswer = await answer();
  expect(firstAnswer).toMatch(/^Layer costs ¥2\.\d+ billion a year/);
  expect(await window.accessibilityFaults()).toEqual([]);

  const workerPids = async () => {
    const [{ blank }] = await window.call('lab.catalogue');
    const { processes } = await window.call('lab.run', { study: { ...blank, years: 2_000_000 } });
    return processes.map(({ pid }) => pid);
  };
  const pids = await workerPids();
  const metrics = await app.evaluate((electron) => electron.app.getAppMetrics());
  const types = pids.map((pid) => metrics.find((one) => one.pid === pid).type);
  expect(new Set(types)).toEqual(new Set(['Utility']));

  await showTab('Inputs');
  await page.getByLabel('Years to simulate').fill('50m');
  await page.getByLabel('Events a year').fill('10');
  await page.getByLabel('Index correlation').first().fill('0.9');
  await page.getByText('Before the last change').waitFor();
  await click('Run');
  await page.getByText(/about \d+ (second|minute)s? left/).waitFor();
  await click('Cancel');
  await page.getByRole('button', { name: 'Run' }).waitFor();
  expect(await answer()).toContain(firstAnswer);
  expect(await page.getByRole('alert').count()).toBe(0);

  const [victim] = await workerPids();
  await click('Run');
  await page.getByText(/about \d+ (second|minute)s? left/).waitFor();
  process.kill(victim, 'SIGKILL');
  await page.getByText('The work stopped before it had finished').waitFor();

  await page.getByLabel('Years to simulate').fill('100000');
  await page.getByLabel('Events a year').fill('2');
  await page.getByLabel('Index correlation').first().fill('1');
  await page.getByLabel('Seed').fill('2');
  await expect.poll(answer).toMatch(/^Layer costs ¥2\.\d+ billion a year/);
  await expect.poll(answer).not.toContain(firstAnswer);
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(errors).toEqual([]);
});

it('follows a dragged trigger, and sweeps in one action', async () => {
  const { page, click, start, errors } = await openLab();
  await start('Japanese typhoons');
  const bondRow = () =>
    page
      .getByRole('row', { name: /^One-step bond/ })
      .first()
      .innerText();
  expect(await bondRow()).toMatch(/bond\s+2\.7/);

  await page.getByRole('slider', { name: 'Trigger' }).fill('8');
  await expect.poll(bondRow).toMatch(/bond\s+5\.7/);
  await click('Correlation');
  const sweep = page.locator('[data-section^="Sweep of correlation"]');
  await expect
    .poll(() => sweep.getByRole('rowheader').allInnerTexts())
    .toEqual(['1', '0.9', '0.7', '0.5', '0']);
  expect(errors).toEqual([]);
});

it('builds a study in its form, saves, exports and reopens it, and keeps unsaved edits', async () => {
  const lab = await openLab();
  const { page, click, answer, folder } = lab;
  await lab.start('Blank study: Reinsurance against cat bonds');
  await click('Add a bond');
  await page.getByRole('group', { name: 'Bond' }).getByRole('button', { name: 'Copy' }).click();
  const copy = page.getByRole('group', { name: 'Bond 2' });
  await copy.getByLabel('Triggers', { exact: true }).fill('40, 30');
  await copy.getByText('must be above the one before').waitFor();
  expect(await lab.accessibilityFaults()).toEqual([]);
  await copy.getByLabel('Set the triggers').selectOption('Layer');
  const name = page.getByRole('group', { name: 'Layer' }).getByLabel('Name');
  await name.fill('<b>Retro</b>');
  await name.press('Tab');
  await expect.poll(answer).toMatch(/^<b>Retro<\/b> costs/);
  const before = await answer();

  const [file, workbook] = ['study.json', 'study.xlsx'].map((one) => join(folder, one));
  await lab.willChoose(file);
  await click('Save');
  await page.getByText('Saved study.json').waitFor();
  expect(JSON.parse(readFileSync(file, 'utf8')).covers[2].sameCostAs).toBe('<b>Retro</b>');
  await lab.willChoose(workbook);
  await click('Export Excel');
  await page.getByText('Saved study.xlsx').waitFor();
  expect(existsSync(workbook)).toBe(true);
  await page.getByLabel('Title').fill('Unfinished');
  await page.getByText('Not saved').waitFor();
  await lab.quit();

  const again = await openLab({ folder });
  await again.page.getByRole('heading', { name: 'Unfinished' }).waitFor();
  await again.willChoose(file);
  await again.click('Open…');
  await again.click('Discard the changes');
  await again.page.getByText('study.json').waitFor();
  await expect.poll(again.answer).toBe(before);
  expect([...lab.errors, ...again.errors]).toEqual([]);
});

it('starts a study of the open fund’s own losses, from the lab or from What-if', async () => {
  const year = new Date().getFullYear();
  const term = { inception: `${year}-01-01`, expiry: `${year + 1}-06-30` };
  const book = await newBook({ contracts: [contractOf({ ...term, perils: FLAT })] });
  const events = fileOf(['EventId,Rate,Loss,StdDevI,StdDevC,ExpValue', '1,0.3,120,30,20,900']);
  await book.call('tables.import', { file: events, name: 'model' });
  await book.call('book.close');

  const lab = await openLab();
  await lab.openBook(book.file);
  await lab.goTo('lab');
  await lab.start('The fund’s claims on model');
  await lab.page.getByText('from 1 position').waitFor();
  const answer = await lab.answer();
  expect(answer).toMatch(/^Layer costs/);

  await lab.click('New');
  await lab.start('Cheap distress');
  await lab.goTo('what-if');
  await lab.showTab('Should I write or buy this?');
  await lab.click('Claims on model');
  await expect.poll(lab.answer).toBe(answer);

  // The sidebar leads to the same screen, so a question about unsaved work is asked once.
  const heading = await lab.page.locator('main h1').elementHandle();
  await lab.goTo('marks');
  await lab.goTo('lab');
  expect(await heading.evaluate((element) => element.isConnected)).toBe(true);
  await lab.showTab('Inputs');
  await lab.page.getByLabel('Title').fill('Mine');
  await lab.click('New');
  await lab.start('Cheap distress');
  await lab.click('Cancel');
  await lab.goTo('what-if');
  await lab.click('Claims on model');
  await lab.click('Discard the changes');
  await lab.page.getByRole('heading', { name: /^Hedges for/ }).waitFor();
  await expect.poll(lab.answer).toBe(answer);
  await lab.click('Back to What-if');
  await lab.page.locator('main[data-screen="what-if"]').waitFor();
  expect(lab.errors).toEqual([]);
});

it('puts a bond on the industry’s loss into a programme, and says what the fund’s claims leave out', async () => {
  const year = new Date().getFullYear();
  const term = { inception: `${year - 1}-01-01`, expiry: `${year + 2}-12-31` };
  const onCurve = { ...TWO_STATES[0], id: 'JAPAN', lossTable: undefined, expectedLoss: '0.02' };
  const contracts = [...TWO_STATES, onCurve].map((contract) => ({ ...contract, ...term }));
  const book = await bookWith(catalogueOf('Vendor'), { contracts });
  await book.call('book.close');

  const { page, ...lab } = await openLab();
  await lab.openBook(book.file);
  await lab.goTo('lab');
  await lab.start('The fund’s claims on Vendor');
  await page.getByText(/^Left out\. 1 position not on "Vendor".*JAPAN/).waitFor();
  await lab.showTab('Inputs');
  await lab.click('Add a bond');
  const group = (name) => page.getByRole('group', { name, exact: true });
  await group('Bond').getByLabel('Triggered by').selectOption('industry');
  await group('Bond').getByLabel('Steps spread over').waitFor();
  await lab.click('Add a programme');
  await group('Programme').getByRole('checkbox', { name: 'Indemnity bond' }).uncheck();
  await group('Programme').getByText('at least two covers').waitFor();
  await group('Programme').getByRole('checkbox', { name: 'Bond', exact: true }).check();
  await group('Index bond').getByRole('button', { name: 'Remove' }).click();
  expect(await group('Layer and bond').count()).toBe(0);
  expect(await lab.accessibilityFaults()).toEqual([]);

  await lab.showTab('Results');
  await page.getByRole('row', { name: /^Programme Bond 100/ }).waitFor();
  await page.getByRole('rowheader', { name: 'Bond, on industry' }).waitFor();
  expect(lab.errors).toEqual([]);
});

it('says where a preset departs from its source, warns of a premium, and names units', async () => {
  const { page, click, start, errors, ...window } = await openLab();
  await start('Costly distress');
  await page.getByText('from 0.8 to 8').waitFor();
  await page.getByText('leaves its wealth below 0').waitFor();
  const beliefs = page.locator('[data-section="Under other beliefs"]');
  expect(await beliefs.getByRole('rowheader').allInnerTexts()).toEqual(['0.3', '0.5', '0.7']);
  expect(await window.accessibilityFaults()).toEqual([]);

  await click('New');
  await start('Japanese typhoons');
  await page.getByRole('columnheader', { name: 'Fair premium ¥ billion' }).waitFor();
  expect(await page.locator('main').innerText()).not.toMatch(/process/i);
  expect(errors).toEqual([]);
});
