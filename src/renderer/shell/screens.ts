import * as icons from '@lucide/vue';
import type { Component } from 'vue';

export interface Screen {
  name: string;
  title: string;
  /** Its place in the sidebar and the Go menu. */
  order: number;
  /** A screen with no icon is not in the sidebar: other screens lead to it. */
  icon?: Component;
  withoutBook?: boolean;
  /** Its work is kept in a store, so visits with any parameters share one copy of it. */
  isSingle?: boolean;
}

/**
 * One line a screen. The screen `what-if` is the component
 * `screens/what-if/WhatIfScreen.vue`, loaded on first use, and its parameters are its props.
 */
export const SCREENS = [
  { name: 'start', title: 'Start', order: 0, icon: icons.House, withoutBook: true },
  { name: 'overview', title: 'Overview', order: 10, icon: icons.LayoutDashboard },
  { name: 'returns', title: 'What made the return', order: 12 },
  { name: 'take-on', title: 'Take-on', order: 15 },
  { name: 'marks', title: 'Marks', order: 20, icon: icons.Table2 },
  { name: 'position', title: 'Position', order: 25 },
  { name: 'strike', title: 'Strike', order: 30, icon: icons.Stamp },
  { name: 'cash', title: 'Cash', order: 35, icon: icons.Landmark },
  { name: 'pockets', title: 'Events and pockets', order: 40, icon: icons.Archive },
  { name: 'event', title: 'Event', order: 45 },
  { name: 'investors', title: 'Investors', order: 50, icon: icons.Users },
  { name: 'investor', title: 'Investor', order: 55 },
  { name: 'what-if', title: 'What-if', order: 60, icon: icons.GitCompareArrows },
  {
    name: 'lab',
    title: 'Cover lab',
    order: 70,
    icon: icons.FlaskConical,
    withoutBook: true,
    isSingle: true,
  },
  { name: 'data', title: 'Data', order: 80, icon: icons.Database },
] as const satisfies Screen[];

export type ScreenName = (typeof SCREENS)[number]['name'];
