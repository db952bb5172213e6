import { onScopeDispose, type Ref, ref } from 'vue';
import { formatCount } from '@domain/basics/format';
import { supersededIn } from '@domain/basics/superseded';
import type { CallInput, CallName, CallResult } from '@main/desktop/contract';
import { useShown } from '../kit/use-shown';
import { call } from './call';
import { useToasts } from './toasts';

export interface FileFilter {
  name: string;
  extensions: string[];
}

export const FILE_TYPES = {
  perilbook: { name: 'Perilbook book', extensions: ['perilbook'] },
  pdf: { name: 'PDF document', extensions: ['pdf'] },
  xlsx: { name: 'Excel workbook', extensions: ['xlsx'] },
  csv: { name: 'CSV file', extensions: ['csv'] },
  json: { name: 'JSON file', extensions: ['json'] },
} satisfies Record<string, FileFilter>;

export type DialogFileType = keyof typeof FILE_TYPES;

export function fileNameOf(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}

export function isBookFile(path: string): boolean {
  return path.toLowerCase().endsWith('.perilbook');
}

export function chooseFiles(title: string, filters: FileFilter[]): Promise<string[]> {
  return call('desktop.chooseFiles', { title, filters, many: true });
}

/** Null if the user cancels, as with the other dialogs. */
export async function chooseFile(title: string, filters: FileFilter[]): Promise<string | null> {
  const paths = await call('desktop.chooseFiles', { title, filters, many: false });
  return paths.at(0) ?? null;
}

/** Commands may then use the folder, and anything in it. */
export function chooseFolder(title: string): Promise<string | null> {
  return call('desktop.chooseFolder', { title });
}

/** `name` has no extension, and may hold any text. */
export function chooseSavePath(name: string, type: DialogFileType): Promise<string | null> {
  const filters = [FILE_TYPES[type]];
  return call('desktop.chooseSavePath', { title: 'Save as', name: `${name}.${type}`, filters });
}

/** Says that a file or a folder of files was written, and offers the way to it. */
export function announceSaved(file: string, message = `Saved ${fileNameOf(file)}`): void {
  const open = { label: 'Open', run: () => call('desktop.openFile', { file }) };
  const show = { label: 'Show in folder', run: () => call('desktop.showInFolder', { file }) };
  useToasts().succeed(message, /\.(pdf|xlsx|csv)$/i.test(file) ? [open, show] : [show]);
}

/** What to add to the news of a save whose results these are, if it moved any file aside. */
export function supersededRemark(...results: unknown[]): string {
  const { length } = results.flatMap(supersededIn);
  return length > 0 ? `. Moved ${formatCount(length, 'earlier file')} to Superseded.` : '';
}

/**
 * Asks where to save, runs the command that writes there, and tells the user how it went.
 * Gives null if nothing was saved.
 */
export async function saveAs<Name extends CallName>(
  suggested: { name: string; type: DialogFileType },
  command: Name,
  input: (path: string) => CallInput<Name>,
): Promise<{ path: string; result: CallResult<Name> } | null> {
  const path = await chooseSavePath(suggested.name, suggested.type);
  if (!path) return null;
  const saved = await useToasts().during(`Saving ${fileNameOf(path)}`, (options) =>
    call(command, input(path), options),
  );
  if (saved) announceSaved(path, `Saved ${fileNameOf(path)}${supersededRemark(saved.result)}`);
  return saved && { path, result: saved.result };
}

const dropReceivers = new Set<{ isShown: Ref<boolean>; receive(paths: string[]): void }>();

/** True while files are being dragged over the window. */
export const isDraggingFiles = ref(false);

/** Receives files dropped anywhere on the window, while the calling component is shown. */
export function onDroppedFiles(receive: (paths: string[]) => void): void {
  const receiver = { isShown: useShown(), receive };
  dropReceivers.add(receiver);
  onScopeDispose(() => dropReceivers.delete(receiver));
}

/** False if no screen is waiting for files. */
export function deliverDrop(paths: string[]): boolean {
  const receiver = [...dropReceivers].findLast(({ isShown }) => isShown.value);
  receiver?.receive(paths);
  return receiver !== undefined;
}
