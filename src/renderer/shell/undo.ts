import { call } from './call';
import { useNavigation } from './navigation';
import { useToasts } from './toasts';

const WITHOUT_TEXT = ['button', 'checkbox', 'radio', 'range', 'submit'];

function isTextBox(target: EventTarget | null): boolean {
  if (target instanceof HTMLInputElement) return !WITHOUT_TEXT.includes(target.type);
  return target instanceof HTMLTextAreaElement;
}

/** In a text box, the same keys undo the typing. */
export function isUndoKey(event: KeyboardEvent): boolean {
  const isHeld = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
  return isHeld && event.key.toLowerCase() === 'z' && !event.repeat && !isTextBox(event.target);
}

export async function undoLastEntry(): Promise<void> {
  // Such a screen shows nothing of the book, so its user cannot mean an entry.
  if (useNavigation().current.screen.withoutBook) return;
  const toasts = useToasts();
  const undone = await toasts.during('Undoing', () => call('changes.undoLast', {}));
  if (!undone) return;
  const { change, summary } = undone.result;
  const redo = async (): Promise<void> => {
    await call('changes.undo', { change, reason: 'Put back straight after it was undone' });
    toasts.succeed(`Put back: ${summary}`);
  };
  toasts.succeed(`Undone: ${summary}`, [{ label: 'Put back', run: redo }]);
}
