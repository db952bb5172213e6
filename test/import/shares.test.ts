// Amounts on a contract, at 100% of the layer or at the fund's share.
import { describe, expect, test } from 'vitest';
import {
  columnChoices,
  CONTRACT_HEADER,
  EVERY_KIND,
  importingBook,
  workbookOf,
} from '../support/importing';

const QUARTER = 'Q,occurrence,USD,2024-01-01,2024-12-31,50000000,20000000,3200000,5%,flat,25%';
const WHOLE = 'W,occurrence,USD,2024-01-01,2024-12-31,50000000,20000000,3200000,5%,flat,100%';
const contracts = `${CONTRACT_HEADER},share\n${QUARTER}\n${WHOLE}`;
const advice = (headings, figures, { id = 'Q', day = '2024-10-15' } = {}) =>
  `Deal Ref,Event,Date of Loss,Advised,${headings}\n${id},Nadine,2024-10-12,${day},${figures}`;
const unit = (column, name) => ({ type: 'unit', column, unit: name });
const IGNORING = { choices: [{ type: 'ignore' }] };
const amountsOf = ({ loss, reserve, paid }) => ({ loss, reserve, paid });

async function reported(file, options = {}) {
  const { apply, facts } = await importingBook({ contracts });
  await apply(file, options);
  return amountsOf(facts('losses')[0]);
}

describe('a loss advice', () => {
  test.each([
    ['Paid (our share),O/S Reserve (our share),Total Incurred (our share)', '100000,650000,750000'],
    ['Paid (our share),O/S Reserve (our share)', '100000,650000'],
    ['Our Paid,Our Outstanding', '100000,650000'],
    ["Claims paid (fund's share),Incurred net to fund", '100000,750000'],
    ['Paid (100%),Outstanding (100%)', '400000,2600000'],
    ['Paid 100%,Loss to layer', '400000,3000000'],
    ['Paid (100%),Loss (your share)', '400000,750000'],
    ['Paid (100%),Incurred (100%),Paid (our share),Incurred (our share)', '400000,3m,100k,750k'],
    ['Paid (our share),OSLR', '100000,650000'],
    ['paid,reserve', '400000,750000'],
  ])('with %s has 100,000 paid of 750,000', async (headings, figures) => {
    expect(await reported(advice(headings, figures), IGNORING)).toEqual({
      reserve: '750000',
      paid: '400000',
    });
  });

  test('says what it restated, and finds the share of a contract in the same workbook', async () => {
    const rowsOf = (text) => text.split('\n').map((line) => line.split(','));
    const Advice = rowsOf(advice('Paid (our share),O/S (our share)', '100000,650000'));
    const { apply, facts } = await importingBook();
    const { parts } = await apply(workbookOf({ Advice, Deals: rowsOf(contracts) }));
    expect(amountsOf(facts('losses')[0])).toEqual({ reserve: '750000', paid: '400000' });
    expect(parts[1].notes[0]).toMatch(/"Paid \(our share\)" is the fund's part.*Q 25%/);
  });

  test('takes the share from a heading over several columns', async () => {
    const file = advice('Paid,Outstanding,Incurred', '100000,650000,750000');
    const rows = [
      [null, null, null, null, 'Our share'],
      ...file.split('\n').map((l) => l.split(',')),
    ];
    expect(await reported(workbookOf({ Advice: rows }, { merges: ['E1:G1'] }), IGNORING)).toEqual({
      reserve: '750000',
      paid: '400000',
    });
  });

  test('scales a heading that the user matched, and not a cell that they corrected', async () => {
    const file = advice('Gross loss,Settled for our account', '53000000,100000');
    const matched = columnChoices({ paid: 'Settled for our account' });
    expect(await reported(file, { choices: matched })).toEqual({
      loss: '53000000',
      paid: '400000',
    });
    const choices = [{ type: 'cell', column: 'paid', line: 2, value: '5' }];
    expect(await reported(file, { choices: [...matched, ...choices] })).toEqual({
      loss: '53000000',
      paid: '5',
    });
  });

  test('adds to what is outstanding the claims that the book has as paid', async () => {
    const { apply, facts } = await importingBook({ contracts });
    await apply(advice('Our paid,Our O/S', '100000,650000'));
    const { cautions } = await apply(advice('Our O/S', '700000', { day: '2024-11-15' }));
    await apply(advice('Our paid,Our O/S', '810000,-', { day: '2024-12-15' }));
    expect(facts('losses').map(({ reserve }) => reserve)).toEqual(['750000', '800000', '810000']);
    expect(cautions).toEqual([expect.stringContaining('no column is matched to the claims paid')]);
    await expect(apply(advice('Our paid,Our O/S', '810000,'))).rejects.toThrow('neither');
  });

  test.each([
    ['Our paid,Our reserve', '100000,650000', [unit('reserve', 'outstanding')]],
    ['Our paid,Our reserve', '100000,750000', [unit('reserve', 'with-paid')]],
    ['Paid,Our incurred', '100000,750000', [unit('paid', 'own-share')]],
    ['Paid,Our incurred', '400000,750000', [unit('paid', 'whole-layer')]],
    ['Paid (100%),Total Incurred (100%)', '400000,3000000', [unit('reserve', 'whole-layer')]],
    ['Paid,O/S', '100000,650000', [unit('paid', 'own-share')]],
  ])('with %s is asked about', async (headings, figures, choices) => {
    const [{ column, unit: name }] = choices;
    const file = advice(headings, figures);
    await expect(reported(file)).rejects.toThrow(`--unit ${column}=${name}`);
    expect(await reported(file, { choices })).toEqual({ reserve: '750000', paid: '400000' });
  });

  test('is asked about where only its title gives the share, unless the share is all', async () => {
    const titled = (id) =>
      `All figures at our share\n\n${advice('Gross loss,Paid', '53m,100k', { id })}`;
    await expect(reported(titled('Q'))).rejects.toThrow('--unit paid=own-share');
    expect(await reported(titled('W'))).toEqual({ loss: '53000000', paid: '100000' });
  });

  test("never takes the fund's part for the event's loss, nor the reverse", async () => {
    const ours = advice('Loss (our share)', '750000');
    const matched = columnChoices({ loss: 'Loss (our share)' });
    await expect(reported(ours, { choices: matched })).rejects.toThrow("not the event's loss");
    expect(await reported(ours, { choices: [...matched, unit('loss', 'own-share')] })).toEqual({
      reserve: '750000',
    });
    const total = advice('Total Incurred', '53000000');
    await expect(reported(total)).rejects.toThrow('whose loss it is');
    expect(await reported(total, { choices: [unit('reserve', 'whole-event')] })).toEqual({
      loss: '53000000',
    });
  });

  test.each([
    ['Loss,Our loss', '53000000,750000', /not read.*"Our loss"/],
    ['Our incurred,Our IBNR', '750000,50000', 'whether it counts "Our IBNR"'],
    ['Ground up loss,Our IBNR', '750000,50000', 'at different shares'],
    ['Our incurred,IBNR', '750000,50000', 'whether it counts "IBNR"'],
    ['Our incurred,IBNR (100%)', '750000,50000', 'at different shares'],
  ])('with %s drops no figure unasked', (headings, figures, message) =>
    expect(reported(advice(headings, figures))).rejects.toThrow(message),
  );

  test.each([
    ['add', '2050000'],
    ['keep', '750000'],
  ])('has its IBNR on top, or within, as the user says: %s', async (value, reserve) => {
    const choices = [{ type: 'meaning', heading: 'IBNR', value }];
    const ibnr = value === 'add' ? 1_300_000 : 50_000;
    expect(await reported(advice('Our incurred,IBNR', `750000,${ibnr}`), { choices })).toEqual({
      reserve,
    });
  });

  test.each([
    'Ultimate Net Loss',
    'Ultimate Net Loss (100%)',
    'Cedant Ultimate Net Loss',
    'Ultimate Net Loss (UNL)',
    'Estimated Ultimate Net Loss',
  ])("has the event's loss under %s", async (heading) => {
    const file = advice(`${heading},Paid (100%)`, '53000000,400000');
    expect(await reported(file)).toEqual({ loss: '53000000', paid: '400000' });
  });

  test.each([
    ['Incurred', '53000000', "read as the whole event's loss"],
    ['Reserve,Paid', '750000,400000', 'with what is paid'],
  ])('with %s imports with a caution', async (headings, figures, caution) => {
    const { apply } = await importingBook({ contracts });
    expect((await apply(advice(headings, figures))).cautions.join()).toContain(caution);
  });
});

test('remodels, releases and overrides are restated too', async () => {
  const { apply, facts } = await importingBook({ contracts });
  await apply('Date,Contract,Remaining EL (our share)\n2024-07-01,Q,90000\n2024-07-01,W,90000');
  await apply('Date,Contract,Released (100%)\n2025-02-01,Q,8000000');
  await apply('Position,Date,Until,Value (100%),Reason\nQ,2024-10-01,2024-11-01,16000000,Disputed');
  expect(facts('remodels').map(({ remainingEl }) => remainingEl)).toEqual(['360000', '90000']);
  expect(facts('collateral')[0].released).toBe('2000000');
  expect(facts('overrides')[0].value).toBe('4000000');
});

test("a participation's amounts are its own, and its 100% cannot be parted", async () => {
  const { apply, facts } = await importingBook({ participations: EVERY_KIND.participations });
  await apply(advice('Our incurred', '750000', { id: 'SIDECAR' }));
  expect(facts('losses')[0].reserve).toBe('750000');
  await expect(apply(advice('Loss (100%)', '9000000', { id: 'SIDECAR' }))).rejects.toThrow(
    'no share of SIDECAR',
  );
});

test("a contract's own term at the fund's share is booked at 100%", async () => {
  const { apply, facts } = await importingBook();
  const file = `${CONTRACT_HEADER.replace('attachment', 'Retention (our share)')},share\n${QUARTER}`;
  await apply(file, {
    kind: 'contracts',
    choices: columnChoices({ attachment: 'Retention (our share)' }),
  });
  expect(facts('contracts')[0]).toMatchObject({ attachment: '200000000', limit: '20000000' });
});
