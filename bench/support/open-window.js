import { join } from 'node:path';
import { launchApp } from '../../scripts/support/launch.js';

/** Runs in the page. Gives the answer, and the seconds that it took. */
async function run({ name, input }) {
  const start = performance.now();
  const { outcome } = await window.perilbook.run({ id: 0, name, input });
  if (outcome.type !== 'result') throw new Error(JSON.stringify(outcome));
  return { seconds: (performance.now() - start) / 1000, result: outcome.result };
}

/** Runs in the main process, through which every click and key reaches the window. */
function watchMainProcess() {
  let last = performance.now();
  globalThis.longestHold = 0;
  clearInterval(globalThis.watch);
  globalThis.watch = setInterval(() => {
    globalThis.longestHold = Math.max(globalThis.longestHold, performance.now() - last);
    last = performance.now();
  }, 10);
}

async function permit(app, page, folder) {
  await app.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
  }, folder);
  await page.evaluate(run, { name: 'desktop.chooseFolder', input: { title: 'Benchmark' } });
}

/** Opens a book on its Overview, and gives `work` a way to time commands that use `folder`. */
export async function inWindow(folder, book, work) {
  const app = await launchApp(join(folder, 'user'), [book]);
  try {
    const page = await app.firstWindow();
    await page.locator('[data-screen=overview] .card').first().waitFor();
    await page.waitForFunction(() => !document.querySelector('[data-busy=true]'));
    await permit(app, page, folder);
    await work(async (name, input) => {
      await app.evaluate(watchMainProcess);
      const answer = await page.evaluate(run, { name, input });
      await page.waitForTimeout(20);
      return { ...answer, longestHold: (await app.evaluate(() => globalThis.longestHold)) / 1000 };
    });
  } finally {
    await app.close();
  }
}
