import { onMounted, watchEffect } from 'vue';
import { Refusal } from '@domain/basics/refusal';
import type { DesktopEvent } from '@main/desktop/events';
import { useBook } from './book';
import { call } from './call';
import { isFormOpen, shellDialog } from './dialogs';
import { deliverDrop, isBookFile, isDraggingFiles } from './files';
import { openHelp } from './help';
import { useNavigation } from './navigation';
import { usePreferences } from './preferences';
import { SIDEBAR_SCREENS } from './screen';
import type { ScreenName } from './screens';
import { isUndoKey, undoLastEntry } from './undo';
import { hasUnsaved } from './unsaved';

const MOUSE_BACK_BUTTON = 3;

function obey(event: DesktopEvent): unknown {
  if (event.type === 'preferencesChanged') return usePreferences().load();
  if (event.type === 'help') return openHelp();
  // A shortcut must not take a half-filled form away.
  if (isFormOpen()) return;
  switch (event.type) {
    case 'go':
      return useNavigation().go(event.screen as ScreenName);
    case 'back':
      return useNavigation().back();
    case 'openBook':
      return useBook().open(event.path);
    case 'closeBook':
      return useBook().close();
    case 'undoEntry':
      return undoLastEntry();
    case 'newBook':
      return (shellDialog.value = 'newBook');
    case 'editPreferences':
      return (shellDialog.value = 'preferences');
  }
}

async function receiveDrop(files: File[]): Promise<unknown> {
  const paths = await window.perilbook.acceptDrop(files);
  if (paths.length === 0) return;
  if (isBookFile(paths[0])) return obey({ type: 'openBook', path: paths[0] });
  if (deliverDrop(paths) || isFormOpen()) return;
  if (useBook().info) return useNavigation().go('data', { files: paths });
  throw new Refusal({
    cause: 'There is no book to import into.',
    remedy: 'Open a book or make a new one, then drop the file again.',
  });
}

function acceptDrops(): void {
  // Files that are let go just as they cross into another element have had only its `dragenter`.
  for (const type of ['dragenter', 'dragover'] as const) {
    window.addEventListener(type, (event) => {
      isDraggingFiles.value = event.dataTransfer?.types.includes('Files') ?? false;
      if (isDraggingFiles.value) event.preventDefault();
    });
  }
  window.addEventListener('dragleave', ({ relatedTarget }) => {
    if (!relatedTarget) isDraggingFiles.value = false;
  });
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    isDraggingFiles.value = false;
    if (files.length === 0) return;
    event.preventDefault();
    void receiveDrop(files);
  });
}

/** A name that has had to be cut short is shown whole when the pointer rests on it. */
function revealClippedText(): void {
  window.addEventListener('pointerover', ({ target }) => {
    const box = target instanceof Element ? target.closest<HTMLElement>('.truncate') : null;
    // A box with a title of its own keeps it.
    if (!box || (box.title && box.title !== box.dataset.revealed)) return;
    box.title = box.scrollWidth > box.clientWidth ? box.innerText : '';
    box.dataset.revealed = box.title;
  });
}

/** Connects the page to the menu, to dropped files and to books opened from the system. */
export function useDesktop(): void {
  const navigation = useNavigation();
  window.perilbook.listen((event) => void obey(event));
  acceptDrops();
  revealClippedText();
  window.addEventListener('mouseup', ({ button }) => {
    if (button === MOUSE_BACK_BUTTON) obey({ type: 'back' });
  });
  window.addEventListener('keydown', (event) => {
    if (!isUndoKey(event)) return;
    event.preventDefault();
    obey({ type: 'undoEntry' });
  });
  // The command line or a colleague may have changed the book meanwhile.
  window.addEventListener('focus', () => void call('book.info', {}));

  watchEffect(() => {
    const screens = SIDEBAR_SCREENS.map((screen) => ({
      name: screen.name,
      title: screen.title,
      enabled: navigation.canShow(screen),
    }));
    void call('desktop.listScreens', { screens });
  });

  watchEffect(() => void call('desktop.setUnsaved', { hasUnsaved: hasUnsaved.value }));

  onMounted(async () => {
    await usePreferences().load();
    const waitingBook = await call('desktop.ready', {});
    if (waitingBook) await useBook().open(waitingBook);
  });
}
