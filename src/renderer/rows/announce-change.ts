import { call, useToasts } from '../shell';

/** Says that a change was made, and offers to undo it. */
export function announceChange(message: string, change: number | null): void {
  const toasts = useToasts();
  if (change === null) return toasts.succeed('Nothing has changed');
  const undo = async (): Promise<void> => {
    await call('changes.undo', { change, reason: 'Undone straight after it was made' });
    toasts.succeed('Undone');
  };
  toasts.succeed(message, [{ label: 'Undo', run: undo }]);
}
