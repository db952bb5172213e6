// What a screen may use of the shell.
export { useBook, useValuationDay } from './book';
export { call, faultsOf, plain } from './call';
export { shellDialog } from './dialogs';
export {
  announceSaved,
  chooseFile,
  chooseFiles,
  chooseFolder,
  chooseSavePath,
  FILE_TYPES,
  fileNameOf,
  isDraggingFiles,
  onDroppedFiles,
  saveAs,
} from './files';
export { useNavigation } from './navigation';
export { usePreferences } from './preferences';
export { default as RestoreDialog } from './RestoreDialog.vue';
export type { ScreenName } from './screens';
export { useToasts } from './toasts';
export { useUnsaved } from './unsaved';
export { type Action, useAction } from './use-action';
export { type Query, useQuery } from './use-query';
export type { CallInput, CallResult } from '@main/desktop/contract';
