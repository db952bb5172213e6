<script setup lang="ts">
import type { ECElementEvent, EChartsOption } from 'echarts';
import type { EChartsType } from 'echarts/core';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { chartColors } from './colors';
import { chartTheme } from './theme';

const { option, height = 260 } = defineProps<{
  option: EChartsOption;
  /** What the chart shows, for those who cannot see it. */
  label: string;
  height?: number;
}>();
const emit = defineEmits<{
  pick: [event: ECElementEvent];
  /** A click anywhere in the plot, as a value on its horizontal axis. */
  pickAlong: [x: number];
}>();

const frame = useTemplateRef('frame');
const library = shallowRef<typeof import('./echarts')>();
const chart = shallowRef<EChartsType>();

const resizing = new ResizeObserver(([{ contentRect }]) => {
  if (contentRect.width > 0) chart.value?.resize();
});

onMounted(async () => {
  if (frame.value) resizing.observe(frame.value);
  library.value = await import('./echarts');
});
onBeforeUnmount(() => resizing.disconnect());

watchEffect((onCleanup) => {
  if (!library.value || !frame.value) return;
  const created = library.value.init(frame.value, chartTheme(chartColors()), { locale: 'EN' });
  created.on('click', (event) => emit('pick', event as ECElementEvent));
  created.getZr().on('click', ({ offsetX, offsetY }) => {
    if (!created.containPixel('grid', [offsetX, offsetY])) return;
    emit('pickAlong', created.convertFromPixel({ xAxisIndex: 0 }, offsetX));
  });
  chart.value = created;
  onCleanup(() => created.dispose());
});

watchEffect(() => {
  // Tooltips are drawn on the canvas and never as HTML, so no name can bring markup into the page.
  const tooltip = { confine: true, ...option.tooltip, renderMode: 'richText' };
  chart.value?.setOption(
    { animation: false, useUTC: true, ...option, tooltip },
    { notMerge: true },
  );
});
</script>

<template>
  <div class="chart" role="img" :aria-label="label" :style="{ height: `${height}px` }">
    <div ref="frame" class="frame" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: none;
  min-width: 0;
}

/* Out of the flow, so that the canvas never stops its column from shrinking. */
.frame {
  position: absolute !important;
  inset: 0;
}
</style>
