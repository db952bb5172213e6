// The entry point of the desktop app.
import { join, resolve } from 'node:path';
import { app, nativeTheme } from 'electron';
import { Desktop } from './desktop';
import { serveWindow } from './ipc';
import { lockDown } from './lockdown';
import { PAGE_URL, registerScheme, servePages } from './pages';
import { Preferences } from './preferences';
import { createWindow } from './window';

function bookAmong(argv: string[], folder: string): string | undefined {
  const path = argv.find((argument) => /^[^-].*\.perilbook$/i.test(argument));
  return path && resolve(folder, path);
}

function openDesktop(): Desktop {
  const preferences = new Preferences(join(app.getPath('userData'), 'preferences.json'));
  nativeTheme.themeSource = preferences.values.theme;
  servePages();
  const desktop = new Desktop(createWindow(preferences), preferences);
  serveWindow(desktop);
  app.once('will-quit', (event) => {
    // A large book's backup may still be being made.
    event.preventDefault();
    void desktop.session.finishWork().then(() => {
      desktop.close();
      app.exit();
    });
  });
  // Windows shuts down, restarts and signs out with no `will-quit`.
  desktop.window.on('session-end', () => desktop.close());
  void desktop.window.loadURL(PAGE_URL);
  return desktop;
}

function start(): void {
  lockDown();
  registerScheme();
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  const opening = app.whenReady().then(openDesktop);

  async function bringForward(book: string | undefined): Promise<void> {
    const desktop = await opening;
    if (desktop.window.isMinimized()) desktop.window.restore();
    desktop.window.focus();
    if (book) desktop.openFromSystem(book);
  }

  // macOS names a book in an event. Windows and Linux start the program again with its path.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void bringForward(path);
  });
  app.on('second-instance', (_event, argv, folder) => void bringForward(bookAmong(argv, folder)));
  app.on('window-all-closed', () => app.quit());
  void bringForward(bookAmong(process.argv, process.cwd()));
}

if (app.requestSingleInstanceLock()) start();
else app.quit();
