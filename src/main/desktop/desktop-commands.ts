import { mkdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { app, clipboard, nativeTheme, shell } from 'electron';
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import { command, filePath, filledText, noInput } from '../commands/command';
import type { Desktop } from './desktop';
import { theme } from './preferences';

/** Opening any other kind of file could run a program. */
const DOCUMENT_EXTENSIONS = ['.pdf', '.xlsx', '.csv'];

const title = filledText;
const filters = z
  .array(
    z.strictObject({
      name: filledText,
      extensions: z.array(z.string().regex(/^(\w+|\*)$/)).min(1),
    }),
  )
  .min(1);
const menuScreen = z.strictObject({ name: filledText, title, enabled: z.boolean() });

async function openDocument(path: string): Promise<void> {
  const isDocument = DOCUMENT_EXTENSIONS.includes(extname(path).toLowerCase());
  if (isDocument && statSync(path, { throwIfNoEntry: false })?.isFile()) {
    const failure = await shell.openPath(path);
    if (!failure) return;
  }
  throw new Refusal({
    place: path,
    cause: 'This file could not be opened from here.',
    remedy: 'Check that it is still there, and open it from its folder.',
  });
}

/** What a spreadsheet on this computer expects in a pasted number. */
function decimalMark(): string {
  // Some systems have no regional setting, or one such as "C" that is not a locale.
  const locale = /^[a-z]{2,3}(-[A-Z]{2})?/.exec(app.getSystemLocale())?.[0] ?? 'en';
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/** What the window can ask of the desktop itself. They are validated like any other command. */
export function desktopCommands(desktop: Desktop) {
  const { chosen, dialogs, preferences } = desktop;
  return {
    'desktop.chooseFiles': command(
      z.strictObject({ title, filters, many: z.boolean() }),
      (_, { many, ...request }) => dialogs.open(request, many),
    ),

    'desktop.chooseSavePath': command(
      z.strictObject({ title, filters, name: filledText }),
      (_, { name, ...request }) => dialogs.save(request, name),
    ),

    'desktop.chooseFolder': command(z.strictObject({ title }), (_, input) =>
      dialogs.folder(input.title),
    ),

    'desktop.sampleFolder': command(noInput, () => {
      const folder = join(app.getPath('userData'), 'Samples');
      mkdirSync(folder, { recursive: true });
      chosen.addFolder(folder);
      return folder;
    }),

    'desktop.openFile': command(z.strictObject({ file: filePath }), (context, { file }) =>
      openDocument(file.permitted(context)),
    ),

    'desktop.showInFolder': command(z.strictObject({ file: filePath }), (context, { file }) =>
      shell.showItemInFolder(file.permitted(context)),
    ),

    'desktop.copy': command(z.strictObject({ text: z.string() }), (_, { text }) =>
      clipboard.writeText(text),
    ),

    'desktop.preferences': command(noInput, () => {
      const { userName, theme, recentBooks } = preferences.values;
      return {
        userName,
        theme,
        recentBooks,
        decimalMark: decimalMark(),
        version: app.getVersion(),
      };
    }),

    'desktop.setPreferences': command(
      z.strictObject({ userName: filledText.max(100), theme }),
      (_, input) => {
        nativeTheme.themeSource = input.theme;
        preferences.update(input);
        desktop.announcePreferences();
      },
    ),

    'desktop.forgetBook': command(z.strictObject({ path: z.string() }), (_, { path }) => {
      preferences.forgetBook(path);
      desktop.announcePreferences();
    }),

    'desktop.listScreens': command(
      z.strictObject({ screens: z.array(menuScreen).max(30) }),
      (_, { screens }) => desktop.listScreens(screens),
    ),

    'desktop.setUnsaved': command(z.strictObject({ hasUnsaved: z.boolean() }), (_, input) => {
      desktop.hasUnsaved = input.hasUnsaved;
    }),

    /** The window is ready for events. Gives the book that the system asked for meanwhile. */
    'desktop.ready': command(noInput, () => desktop.takeWaitingBook()),
  };
}
