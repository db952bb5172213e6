import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type FileFilter } from 'electron';
import type { ChosenPaths } from './chosen-paths';
import { safeFileName } from './file-name';
import type { Preferences } from './preferences';

interface Request {
  title: string;
  filters: FileFilter[];
}

/** Linux's dialog adds no extension, and the writers choose a format by it. */
function withExtension(path: string, filters: FileFilter[]): string {
  const extensions = filters.flatMap((filter) => filter.extensions);
  const hasOne = extensions.includes(extname(path).slice(1).toLowerCase());
  return hasOne ? path : `${path}.${extensions[0]}`;
}

/** Windows fails to name Documents where it is redirected to a drive that is out of reach. */
function usualFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The system's own dialogs. What the user picks in one becomes a chosen path. */
export class FileDialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly chosen: ChosenPaths,
    private readonly preferences: Preferences,
  ) {}

  async open({ title, filters }: Request, many: boolean): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      filters,
      defaultPath: this.startFolder(),
      properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    for (const path of filePaths) this.choose(path);
    return filePaths;
  }

  async folder(title: string): Promise<string | null> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.startFolder(),
      properties: ['openDirectory', 'createDirectory'],
    });
    if (filePaths.length === 0) return null;
    this.chosen.addFolder(filePaths[0]);
    this.preferences.update({ lastFolder: filePaths[0] });
    return filePaths[0];
  }

  save(request: Request, name: string): Promise<string | null> {
    return this.saveAt(request, join(this.startFolder(), safeFileName(name)));
  }

  private async saveAt(request: Request, defaultPath: string): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      ...request,
      defaultPath,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return null;
    const path = withExtension(filePath, request.filters);
    // The dialog has not asked about replacing a file of the longer name.
    if (path !== filePath && existsSync(path)) return this.saveAt(request, path);
    this.choose(path);
    return path;
  }

  private choose(path: string): void {
    this.chosen.addFile(path);
    this.preferences.update({ lastFolder: dirname(path) });
  }

  private startFolder(): string {
    return this.preferences.values.lastFolder ?? usualFolder();
  }
}
