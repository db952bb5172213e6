import { expect, it } from 'vitest';
import { json, perilbook } from '../support/cli';
import { fileOf } from '../tables/support';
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
  expect(stdout).toMatch(/Adds to it after income +−17\n/);
  expect(json(...deals, '--book', 'Hedge').id).toBe('Hedge');
  const risk = json('risk', ...deals.slice(1), '--horizon', '12m');
  expect(risk.claims.tvar100.amount).toBe('110.00');
});

it('chooses the best lines, saves them as a plan and books it', async () => {
  const [, ...onDay] = await onBook('deals');
  const offer = (id, attachment) =>
    `${id},occurrence,USD,2025-01-02,2025-12-31,${attachment},100,5,model,50%`;
  const header = 'id,type,currency,inception,expiry,attachment,limit,premium,loss_table,max_share';
  perilbook('import', onDay[0], fileOf([header, offer('NEAR', 300), offer('FAR', 800)]));
  const best = json('optimise', ...onDay, '--cash', '57', '--save', 'Best');
  expect(best.lines.map(({ id, share }) => [id, share])).toEqual([
    ['NEAR', '0.1'],
    ['FAR', '0.5'],
  ]);
  expect(json('deals', ...onDay, '--book-plan', 'Best').ids).toEqual(['NEAR', 'FAR']);
  expect(json('risk', ...onDay).claims).toEqual(best.claims);
});
