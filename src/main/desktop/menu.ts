import { app, type MenuItemConstructorOptions as Item } from 'electron';
import type { DesktopEvent } from './events';
import type { RecentBook } from './preferences';

export interface MenuScreen {
  name: string;
  title: string;
  enabled: boolean;
}

interface MenuState {
  screens: MenuScreen[];
  recentBooks: RecentBook[];
  hasBook: boolean;
  send(event: DesktopEvent): void;
}

const IS_MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

/** In a menu, a single ampersand marks the next letter as a shortcut. */
function literal(text: string): string {
  return text.replaceAll('&', '&&');
}

function fileMenu({ recentBooks, hasBook, send }: MenuState): Item[] {
  const recent = recentBooks.map(({ name, path }) => ({
    label: literal(`${name} – ${path}`),
    click: () => send({ type: 'openBook', path }),
  }));
  return [
    { label: 'New Book…', accelerator: 'CmdOrCtrl+N', click: () => send({ type: 'newBook' }) },
    { label: 'Open Book…', accelerator: 'CmdOrCtrl+O', click: () => send({ type: 'openBook' }) },
    { label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
    {
      label: 'Close Book',
      accelerator: 'CmdOrCtrl+W',
      enabled: hasBook,
      click: () => send({ type: 'closeBook' }),
    },
    SEPARATOR,
    {
      label: 'Preferences…',
      accelerator: 'CmdOrCtrl+,',
      click: () => send({ type: 'editPreferences' }),
    },
    ...(IS_MAC ? [] : [SEPARATOR, { role: 'quit' } as const]),
  ];
}

function editMenu({ hasBook, send }: MenuState): Item[] {
  return [
    // The page gives Ctrl+Z to one or the other, by whether a text box has the focus.
    { label: 'Undo Last Entry', enabled: hasBook, click: () => send({ type: 'undoEntry' }) },
    { role: 'undo', label: 'Undo Typing' },
    { role: 'redo', label: 'Redo Typing' },
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
  ];
}

function helpMenu({ send }: MenuState): Item[] {
  const manual: Item = { label: 'Manual', accelerator: 'F1', click: () => send({ type: 'help' }) };
  return IS_MAC ? [manual] : [manual, SEPARATOR, { role: 'about' }];
}

function goMenu({ screens, send }: MenuState): Item[] {
  const back = IS_MAC ? 'Cmd+[' : 'Alt+Left';
  return [
    { label: 'Back', accelerator: back, click: () => send({ type: 'back' }) },
    SEPARATOR,
    ...screens.map(({ name, title, enabled }, index) => ({
      label: literal(title),
      enabled,
      accelerator: index <= 9 ? `CmdOrCtrl+${index}` : undefined,
      click: () => send({ type: 'go', screen: name }),
    })),
  ];
}

function viewMenu(): Item[] {
  const forDevelopers: Item[] = [SEPARATOR, { role: 'toggleDevTools' }];
  return [
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    // Its usual shortcut goes to the Start screen.
    { role: 'resetZoom', accelerator: 'CmdOrCtrl+Shift+=' },
    SEPARATOR,
    { role: 'togglefullscreen' },
    ...(app.isPackaged ? [] : forDevelopers),
  ];
}

export function menuTemplate(state: MenuState): Item[] {
  const menus: Item[] = [
    { label: '&File', submenu: fileMenu(state) },
    { label: '&Edit', submenu: editMenu(state) },
    { label: '&View', submenu: viewMenu() },
    { label: '&Go', submenu: goMenu(state) },
  ];
  const help: Item = { label: '&Help', role: 'help', submenu: helpMenu(state) };
  return IS_MAC ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help] : [...menus, help];
}
