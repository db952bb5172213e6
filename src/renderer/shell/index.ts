// What a screen may use of the shell.
export type { Approver } from './approver';
export { default as ApproverFields } from './ApproverFields.vue';
export { useBook, useValuationDay } from './book';
export { call, errorsOf, plain } from './call';
export { isFormOpen, shellDialog } from './dialogs';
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
  supersededRemark,
} from './files';
export { useNavigation } from './navigation';
export { default as PersonFields } from './PersonFields.vue';
export { usePreferences } from './preferences';
export { default as RestoreDialog } from './RestoreDialog.vue';
export type { ScreenName } from './screens';
export { useToasts } from './toasts';
export { useUnsaved } from './unsaved';
export { type Action, useAction } from './use-action';
export { type Query, useQuery } from './use-query';
export type { CallInput, CallResult } from '@main/desktop/contract';
