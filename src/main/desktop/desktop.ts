import { app, type BrowserWindow, dialog, Menu } from 'electron';
import type { BookInfo } from '../commands/book';
import { reportsFolderOf } from '../reports/report-folders';
import { Session } from '../session/session';
import { WorkerPool } from '../jobs/worker-pool';
import { systemUserName } from '../user-name';
import { CHANNELS } from './channels';
import { ChosenPaths } from './chosen-paths';
import type { DesktopEvent } from './events';
import { FileDialogs } from './file-dialogs';
import { type MenuScreen, menuTemplate } from './menu';
import type { Preferences } from './preferences';
import { utilityWorker } from './utility-worker';

/** The app's one window, with the session behind it and the menu above it. */
export class Desktop {
  readonly chosen = new ChosenPaths();
  readonly dialogs: FileDialogs;
  readonly session: Session;
  /** Whether a form in the window holds typing that closing it would lose. */
  hasUnsaved = false;
  private screens: MenuScreen[] = [];
  private shownBook: BookInfo | null = null;
  private isListening = false;
  private waitingBook: string | null = null;

  constructor(
    readonly window: BrowserWindow,
    readonly preferences: Preferences,
  ) {
    this.dialogs = new FileDialogs(window, this.chosen, preferences);
    this.session = new Session({
      user: () => preferences.values.userName,
      account: systemUserName(),
      now: () => new Date(),
      permit: (path) => this.chosen.permit(path),
      workers: new WorkerPool(utilityWorker),
      holdsBooks: true,
    });
    for (const { path } of preferences.values.recentBooks) this.chosen.addFile(path);
    this.drawMenu();
    window.on('close', (event) => {
      if (this.hasUnsaved && !this.confirmDiscard()) event.preventDefault();
    });
  }

  send(event: DesktopEvent): void {
    if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.event, event);
  }

  /** Opens a book that the user picked outside the app, as by a double click. */
  openFromSystem(path: string): void {
    this.chosen.addFile(path);
    if (this.isListening) this.send({ type: 'openBook', path });
    else this.waitingBook = path;
  }

  takeWaitingBook(): string | null {
    const path = this.waitingBook;
    this.isListening = true;
    this.waitingBook = null;
    return path;
  }

  listScreens(screens: MenuScreen[]): void {
    this.screens = screens;
    this.drawMenu();
  }

  /** Keeps the title, the recent list and the menu in step with the open book. */
  showBook(book: BookInfo | null): void {
    const shown = this.shownBook;
    if (book?.path === shown?.path && book?.settings.name === shown?.settings.name) return;
    this.shownBook = book;
    this.window.setTitle(book ? `${book.settings.name} – ${app.name}` : app.name);
    if (book) {
      const { path, settings, today } = book;
      this.chosen.addFile(path);
      this.chosen.addFolder(reportsFolderOf(path));
      this.preferences.rememberBook({ path, name: settings.name, openedOn: today });
      app.addRecentDocument(path);
    }
    this.announcePreferences();
  }

  announcePreferences(): void {
    this.drawMenu();
    this.send({ type: 'preferencesChanged' });
  }

  close(): void {
    this.session.host.workers.stop();
    this.session.use(undefined);
  }

  private confirmDiscard(): boolean {
    const buttons = ['Keep editing', 'Discard'];
    const chosen = dialog.showMessageBoxSync(this.window, {
      type: 'question',
      message: 'Discard what you typed?',
      detail: 'A form has changes that are not saved.',
      buttons,
      cancelId: 0,
      noLink: true,
    });
    return buttons[chosen] === 'Discard';
  }

  private drawMenu(): void {
    const template = menuTemplate({
      screens: this.screens,
      recentBooks: this.preferences.values.recentBooks,
      hasBook: this.session.hasBook,
      send: (event) => this.send(event),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }
}
