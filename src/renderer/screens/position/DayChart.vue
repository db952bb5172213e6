<script setup lang="ts">
import { type ChartOption, dayAt, EChart } from '@renderer/kit';
import { useValuationDay } from '@renderer/shell';

defineProps<{ option: ChartOption; label: string; height: number }>();

const valuation = useValuationDay();
</script>

<template>
  <EChart :option :label :height @pick-along="valuation.day = dayAt($event)" />
</template>
