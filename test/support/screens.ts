// What a user does on the fund's screens, in their own words.
import { expect } from 'vitest';
import { newBook } from './session';
import { openWindow } from './window';

/** Opens a window on a new book with these facts. `prepare` works on the book before that. */
export async function openFund(facts = {}, prepare = async (_book) => undefined) {
  const book = await newBook(facts);
  await prepare(book);
  book.session.use(undefined);
  const window = await openWindow();
  await window.openBook(book.file);
  return onScreens(window);
}

export function onScreens(window) {
  const { page, settle } = window;
  const dialog = () => page.getByRole('dialog').last();
  const main = page.locator('main');

  async function click(role, name, within = page) {
    await within.getByRole(role, { name }).first().click();
    await settle();
  }

  /** Fills the fields of the dialog that is in front, by label, and presses its button. */
  async function submit(button, fields = {}) {
    const form = await dialog().elementHandle();
    for (const [label, value] of Object.entries(fields)) {
      const field = dialog().getByLabel(label, { exact: true });
      const isList = await field.evaluate(({ tagName }) => tagName === 'SELECT');
      await (isList ? field.selectOption(value) : field.fill(value));
      await field.blur();
    }
    await settle();
    await dialog().getByRole('button', { name: button, exact: true }).click();
    await form.waitForElementState('hidden');
    await settle();
  }

  /** The text of each cell of a table, without its headings or its total. */
  function rowsOf(table) {
    return page
      .getByRole('grid', { name: table, exact: true })
      .locator('.table-row')
      .evaluateAll((rows) => rows.map((row) => [...row.children].map((c) => c.textContent.trim())));
  }

  async function setDay(label, day) {
    await page.getByLabel(label, { exact: true }).fill(day);
    await page.keyboard.press('Enter');
    await settle();
  }

  return {
    ...window,
    dialog,
    submit,
    setDay,
    press: (name) => click('button', name),
    showTab: (name) => click('tab', name),
    openRow: (text) => click('gridcell', text),
    expectText: (text) => expect.poll(() => main.innerText()).toContain(text),
    expectRows: (table, rows) => expect.poll(() => rowsOf(table)).toEqual(rows),
  };
}
