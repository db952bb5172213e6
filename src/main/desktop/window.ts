import { app, BrowserWindow, Menu, nativeTheme } from 'electron';
import { builtPath, resourcePath } from '../resources';
import type { Preferences } from './preferences';

/** The page's own background, so that the window does not flash before it is drawn. */
const BACKGROUND = { light: '#f5f6f8', dark: '#12161c' };

function offerEditingMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable
      ? (['cut', 'copy', 'paste', 'selectAll'] as const)
      : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}

export function createWindow(preferences: Preferences): BrowserWindow {
  const { width, height, maximized } = preferences.values.window;
  const window = new BrowserWindow({
    title: app.name,
    icon: resourcePath('icon.png'),
    width,
    height,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? BACKGROUND.dark : BACKGROUND.light,
    webPreferences: {
      preload: builtPath('preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  if (maximized) window.maximize();
  offerEditingMenu(window);
  window.on('page-title-updated', (event) => event.preventDefault());
  window.on('close', () => {
    const { width, height } = window.getNormalBounds();
    preferences.update({ window: { width, height, maximized: window.isMaximized() } });
  });
  // The book is held by the main process, so a page that has crashed loses only unsent forms.
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload();
  });
  return window;
}
