import { type Component, defineAsyncComponent } from 'vue';

export interface DataTab {
  value: string;
  label: string;
  order: number;
  component: Component;
}

function tab(value: string, label: string, order: number, load: () => Promise<Component>): DataTab {
  return { value, label, order, component: defineAsyncComponent(load) };
}

/** One line a tab. Its root element takes the class `fill` to have the height that is left. */
export const TABS: DataTab[] = [
  tab('import', 'Import', 10, () => import('./import/ImportTab.vue')),
  tab('rows', 'Rows', 20, () => import('./RowsTab.vue')),
  tab('curves', 'Curves', 30, () => import('./CurvesTab.vue')),
  tab('tables', 'Loss tables', 40, () => import('./tables/LossTablesTab.vue')),
  tab('history', 'History', 50, () => import('./history/HistoryTab.vue')),
  tab('settings', 'Settings', 60, () => import('./SettingsTab.vue')),
  tab('people', 'People', 65, () => import('./people/PeopleTab.vue')),
  tab('backups', 'Backups', 70, () => import('./BackupsTab.vue')),
].sort((a, b) => a.order - b.order);
