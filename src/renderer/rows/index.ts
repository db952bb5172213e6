// Forms and tables for any kind of row, for screens to embed.
export { default as AddRateButton } from './AddRateButton.vue';
export { default as CashIndexNotice } from './CashIndexNotice.vue';
export { default as PerilsField } from './PerilsField.vue';
export { default as RowDialog } from './RowDialog.vue';
export { default as RowFields } from './RowFields.vue';
export { default as RowTable } from './RowTable.vue';
export type { ListedRow } from '@main/import/listed-row';
export { announceChange } from './announce-change';
export { choiceLabel, shownText, toForm, typedRow } from './cells';
