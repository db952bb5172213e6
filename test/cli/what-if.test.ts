import { expect, it } from 'vitest';
import { json, perilbook } from '../support/cli';
import { bookWith, ILW, investors, THOUSAND_YEARS, THREE } from '../what-if/support';

async function onBook(command) {
  const { file } = await bookWith(
    { model: THOUSAND_YEARS },
    { ...investors(1000), contracts: THREE },
  );
  return [command, file, '--date', '2025-01-01'];
}

it('runs, saves, compares and removes scenarios', async () => {
  const whatIf = await onBook('what-if');
  const typed = json(
    ...whatIf,
    '--loss',
    'LOW=150@One',
    '--loss',
    'LOW=0.2k@Two',
    '--save',
    'Twice',
  );
  expect([typed.gain, typed.facts.losses.length]).toEqual(['-90.00', 2]);
  expect(perilbook(...whatIf, '--event', 'model=11@1').stdout).toContain('lose USD 480');
  expect(perilbook(...whatIf, '--compare').stdout).toMatch(/Class A price +100\.0000 +91\.0000/);
  expect(json(...whatIf, '--remove', 'Twice').name).toBe('Twice');

  const gone = perilbook(...whatIf, '--scenario', 'Twice');
  expect([gone.status, gone.stderr]).toEqual([1, expect.stringContaining('no scenario named')]);
  expect(perilbook(...whatIf, '--loss', '150').status).toBe(2);
});

it('measures the risk, with a candidate', async () => {
  const risk = await onBook('risk');
  const terms = ['attachment=100', 'limit=200', 'premium=2'].flatMap((term) => ['--term', term]);
  const { afterIncome, candidate, path } = json(
    ...risk,
    '--candidate',
    'buy-retrocession',
    ...terms,
  );
  expect(afterIncome.var100).toEqual({ amount: '30.00', share: 0.03 });
  expect([candidate.change.afterIncome.tvar100.amount, path.at(-1).value]).toEqual([
    '-38.00',
    '1020.00',
  ]);
  expect(perilbook(...risk).stdout).toMatch(/TVaR 1 in 250, after income +230 +23\.00%/);
  expect(perilbook(...risk, ...terms).status).toBe(2);
});

it('prices, saves and books a deal', async () => {
  const deals = await onBook('deals');
  const typed = {
    ...ILW.terms,
    attachment: '400',
    limit: '100',
    premium: '3',
    loss_table: 'model',
  };
  const terms = Object.entries(typed).flatMap(([name, text]) => ['--term', `${name}=${text}`]);
  const { stdout } = perilbook(...deals, '--candidate', ILW.kind, ...terms, '--save', 'Hedge');
  expect(stdout).toMatch(/TVaR 1 in 100, after income +−17\n/);
  expect(json(...deals, '--book', 'Hedge').id).toBe('Hedge');
  const risk = json('risk', ...deals.slice(1), '--horizon', '12m');
  expect(risk.claims.tvar100.amount).toBe('110.00');
});
