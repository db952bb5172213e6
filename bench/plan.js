// A renewal: 100 candidates on a catalogue of 100,000 years, priced, sized and optimised in the window.
import { inWindow } from './support/open-window.js';
import { medianOf, scratchFolder } from './support/processes.js';
import { CANDIDATES, DATE, makeRenewalBook } from './support/renewal-book.js';
import { note, target } from './support/targets.js';

const RESIZES = 11;

function within(label, { seconds }, most) {
  target(label, `${seconds.toFixed(2)} s`, `under ${most} s`, seconds < most);
}

const folder = scratchFolder();
await inWindow(folder, makeRenewalBook(folder), async (run) => {
  const { result: candidates } = await run('deals.list', {});
  const offers = { date: DATE, candidates };

  const priced = await run('plans.run', offers);
  if (priced.result.lines.length !== CANDIDATES) throw new Error('Some were not priced.');
  within(`Pricing ${CANDIDATES} candidates, with nothing cached`, priced, 5);

  // Half of the tail and of the cash that all of them would take, so that both caps matter.
  const { risk, cash } = priced.result.together;
  const [tvar100, most] = [risk.claims.tvar100.amount, cash.needed].map((all) =>
    (all / 2).toFixed(0),
  );
  const capped = { ...offers, tvar100, cash: most };
  const best = await run('plans.best', { ...capped, frontier: true });
  within('The best lines, and the frontier', best, 10);

  const resizes = [];
  for (let step = 0; step < RESIZES; step++) {
    const shares = { ...best.result.shares, [candidates[step].name]: '0.031' };
    resizes.push(await run('plans.run', { ...capped, shares }));
  }
  within(
    'Resizing one line',
    medianOf(RESIZES, (step) => resizes[step]),
    0.2,
  );

  const { result: plan } = await run('plans.run', { ...capped, shares: best.result.shares });
  note(plan.summary);
});
