// The parts that every screen is built from.
export { default as AppBadge } from './AppBadge.vue';
export { default as AppButton } from './AppButton.vue';
export { default as AppCard } from './AppCard.vue';
export { default as AppDialog } from './AppDialog.vue';
export { default as AppNotice } from './AppNotice.vue';
export { default as AppTabs } from './AppTabs.vue';
export { default as EmptyState } from './EmptyState.vue';
export { default as ErrorList } from './ErrorList.vue';
export { default as ProgressBar } from './ProgressBar.vue';
export { default as QueryView } from './QueryView.vue';
export { default as ScreenPage } from './ScreenPage.vue';
export { default as StatTile } from './StatTile.vue';
export { signed, toneOf } from './changes';
export type { Tone } from './tone';

export { default as AppForm } from './form/AppForm.vue';
export { default as CheckField } from './form/CheckField.vue';
export { default as DayField } from './form/DayField.vue';
export { useFormErrors } from './form/errors';
export { default as FormDialog } from './form/FormDialog.vue';
export { default as FormField } from './form/FormField.vue';
export { default as SelectField } from './form/SelectField.vue';
export { default as TextField } from './form/TextField.vue';

export { default as DataTable } from './table/DataTable.vue';
export type { GridColumn } from './table/columns';

export { default as EChart } from './chart/EChart.vue';
export { dayAt, dayChart, dayLine, dayPoint } from './chart/day-chart';
export { chartColors } from './chart/colors';
export type { EChartsOption as ChartOption } from 'echarts';
