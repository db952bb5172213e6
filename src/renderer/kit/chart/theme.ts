import type { ChartColors } from './colors';

export function chartTheme(colors: ChartColors): object {
  const muted = { color: colors.muted, fontSize: 11 };
  const label = { ...muted, textBorderWidth: 0 };
  const axis = (isCategory: boolean): object => ({
    axisLine: { show: isCategory, lineStyle: { color: colors.axis } },
    axisTick: { show: false },
    axisLabel: { ...muted, lineHeight: 13, hideOverlap: true },
    nameTextStyle: muted,
    splitLine: { show: !isCategory, lineStyle: { color: colors.grid } },
  });
  return {
    color: colors.series,
    backgroundColor: 'transparent',
    textStyle: { fontFamily: 'Inter, system-ui, sans-serif', color: colors.text },
    grid: {
      left: 8,
      right: 16,
      top: 28,
      bottom: 8,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
    legend: {
      top: 0,
      left: 0,
      bottom: 'auto',
      itemWidth: 14,
      itemHeight: 8,
      textStyle: { color: colors.text, fontSize: 12 },
      inactiveColor: colors.axis,
      pageTextStyle: muted,
    },
    tooltip: {
      backgroundColor: colors.surface,
      borderColor: colors.axis,
      borderWidth: 1,
      textStyle: { color: colors.text, fontSize: 12 },
      axisPointer: { lineStyle: { color: colors.axis }, crossStyle: { color: colors.axis } },
    },
    categoryAxis: axis(true),
    timeAxis: axis(true),
    valueAxis: axis(false),
    logAxis: axis(false),
    visualMap: { textStyle: muted },
    line: { showSymbol: false, symbol: 'circle', lineStyle: { width: 2 }, label },
    bar: { barMaxWidth: 48, label },
    markLine: { symbol: 'none', label, lineStyle: { color: colors.axis } },
    markArea: { label },
  };
}
