export const CHANNELS = {
  run: 'perilbook:run',
  cancel: 'perilbook:cancel',
  drop: 'perilbook:drop',
  event: 'perilbook:event',
} as const;
