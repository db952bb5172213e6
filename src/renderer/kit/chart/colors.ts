import { shallowRef } from 'vue';

const SERIES_COUNT = 8;

function readColors() {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    series: Array.from({ length: SERIES_COUNT }, (_, index) => token(`series-${index + 1}`)),
    text: token('text'),
    muted: token('text-muted'),
    grid: token('border'),
    axis: token('border-strong'),
    surface: token('surface'),
    accent: token('accent'),
    accentSoft: token('accent-soft'),
    positive: token('positive'),
    warning: token('warning'),
    negative: token('negative'),
  };
}

export type ChartColors = ReturnType<typeof readColors>;

const colors = shallowRef<ChartColors>();

matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
  colors.value = readColors();
});

/** The theme's colours, for a canvas. A `computed` that calls this follows the theme. */
export function chartColors(): ChartColors {
  colors.value ??= readColors();
  return colors.value;
}
