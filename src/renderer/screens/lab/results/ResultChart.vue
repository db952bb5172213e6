<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact } from '@domain/basics/format';
import type { AxisStyle, Chart } from '@main/reports/document';
import { chartColors, type ChartOption, EChart } from '@renderer/kit';

const { chart } = defineProps<{ chart: Chart }>();

const FORMATS: Record<AxisStyle, (value: number) => string> = {
  compact: (value) => formatCompact(value),
  percent: (value) => `${formatCompact(value * 100, 3)}%`,
};

function labelled(axes: ChartOption['xAxis' | 'yAxis'], style: AxisStyle = 'compact') {
  const format = FORMATS[style];
  const axisPointer = { label: { formatter: ({ value }: { value: number }) => format(value) } };
  return [axes ?? []]
    .flat()
    .map((axis) =>
      axis.type === 'category' ? axis : { ...axis, axisLabel: { formatter: format }, axisPointer },
    );
}

/** A report's chart holds no functions and knows no theme, so both are added here. */
const option = computed(() => {
  const { xAxis, yAxis, tooltip, series = [] } = chart.option;
  const valueFormatter = (value: unknown): string =>
    typeof value === 'number' ? FORMATS[chart.axes?.y ?? 'compact'](value) : '';
  const themed = [series].flat().map((one) => {
    if (one.type !== 'heatmap') return one;
    return {
      ...one,
      silent: true,
      label: { ...one.label, color: chartColors().text, fontSize: 11 },
    };
  });
  return {
    ...chart.option,
    xAxis: labelled(xAxis, chart.axes?.x),
    yAxis: labelled(yAxis, chart.axes?.y),
    tooltip: tooltip ? { ...tooltip, valueFormatter } : { show: false },
    series: themed,
  } as ChartOption;
});
</script>

<template>
  <figure>
    <figcaption>
      <h3>{{ chart.title }}</h3>
      <p v-if="chart.note" class="muted small">{{ chart.note }}</p>
    </figcaption>
    <EChart :option :label="chart.title ?? ''" :height="270" />
  </figure>
</template>

<style scoped>
figure {
  display: flex;
  flex-direction: column;
  gap: 8px;
  justify-content: space-between;
}
</style>
