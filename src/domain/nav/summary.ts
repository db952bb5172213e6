import type { Headline, NavSummary } from './types';

export function headlineOf(nav: Headline): Headline {
  const { date, netAssets, netAssetsAfterDealing, classes } = nav;
  return { date, netAssets, netAssetsAfterDealing, classes };
}

export function summaryOf(nav: NavSummary): NavSummary {
  const { previousDate, currency, pools, cash, series, credits, unowned, takeOn } = nav;
  const { deals, distributions, gate, swing, checks, notices } = nav;
  return {
    ...headlineOf(nav),
    ...{ previousDate, currency, pools, cash, series, credits, unowned, takeOn },
    ...{ deals, distributions, gate, swing, checks, notices },
  };
}
