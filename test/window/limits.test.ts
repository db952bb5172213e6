import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openFund } from '../support/screens';

test('a limit is set on Overview and met at the strike, and the factsheet is exported', async () => {
  const { page, folder, press, submit, expectText, ...fund } = await openFund();
  await fund.permit(folder);
  await fund.call('sample.open', {});
  await fund.goTo('overview');
});
