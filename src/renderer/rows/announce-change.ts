import { call, useToasts } from '../shell';

/** Says that changes were made, and offers to undo them. Null stands for none. */
export function announceChange(message: string, ...made: (number | null)[]): void {
  const toasts = useToasts();
  const changes = made.filter((change) => change !== null);
  if (changes.length === 0) return toasts.succeed('Nothing has changed');
  const undo = async (): Promise<void> => {
    for (const change of changes.toReversed()) {
      await call('changes.undo', { change, reason: 'Undone straight after it was made' });
    }
    toasts.succeed('Undone');
  };
  toasts.succeed(message, [{ label: 'Undo', run: undo }]);
}
