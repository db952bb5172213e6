import { isAbsolute, relative, resolve, sep } from 'node:path';
import { Refusal } from '@domain/basics/refusal';

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The files and folders that the user has pointed at. The window can reach no others. */
export class ChosenPaths {
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();

  addFile(path: string): void {
    this.files.add(resolve(path));
  }

  /** Choosing a folder chooses all that is in it. */
  addFolder(path: string): void {
    this.folders.add(resolve(path));
  }

  permit(path: string): string {
    const full = resolve(path);
    if (this.files.has(full)) return full;
    if ([...this.folders].some((folder) => isWithin(folder, full))) return full;
    throw new Refusal({
      place: path,
      cause: 'Perilbook uses only the files that you have chosen.',
      remedy: 'Choose the file in the dialog, or drop it on the window.',
    });
  }
}
