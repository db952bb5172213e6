<script setup lang="ts">
import { computed } from 'vue';
import { formatCompact, formatPercent } from '@domain/basics/format';
import type { TowerLayer } from '@domain/holdings/contract/tower';
import type { CallResult } from '../shell';

interface Column {
  caption: string;
  layers: TowerLayer[];
}

const { tower } = defineProps<{ tower: CallResult<'contracts.tower'> }>();

/** A warranty's limit is no part of the industry's loss, so it is drawn where it is triggered. */
function topOf({ type, attachment, limit, exhaustion }: TowerLayer): number {
  return type === 'ilw' ? Number(exhaustion ?? attachment) : Number(attachment) + Number(limit);
}

function captionOf({ type, netOf }: TowerLayer): string {
  const loss = {
    occurrence: 'Each loss',
    aggregate: 'The term’s losses',
    ilw: 'Industry loss',
    'own-claims': 'The fund’s claims',
  }[type];
  return netOf.length > 0 ? `${loss}, net of ${netOf.join(', ')}` : loss;
}

/** Layers on the same loss share a column, unless they overlap. */
const columns = computed(() => {
  const all: Column[] = [];
  for (const layer of tower.layers.toSorted((a, b) => a.netOf.length - b.netOf.length)) {
    const caption = captionOf(layer);
    const isClear = (other: TowerLayer): boolean =>
      other.attachment !== layer.attachment &&
      (topOf(other) <= Number(layer.attachment) || topOf(layer) <= Number(other.attachment));
    const column = all.find((each) => each.caption === caption && each.layers.every(isClear));
    if (column) column.layers.push(layer);
    else all.push({ caption, layers: [layer] });
  }
  return all;
});

const height = computed(() => 1.1 * Math.max(...tower.layers.map(topOf)));

function placeOf(layer: TowerLayer): Record<string, string> {
  const part = (amount: number): string => `${(100 * amount) / height.value}%`;
  const bottom = Number(layer.attachment);
  return { bottom: part(bottom), height: part(topOf(layer) - bottom) };
}

function termsOf({ type, limit, attachment, share, side }: TowerLayer): string {
  const layer = `${formatCompact(limit, 4)} ${type === 'ilw' ? 'at' : 'xs'} ${formatCompact(attachment, 4)}`;
  return `${layer}, ${formatPercent(share, 0)} ${side === 'inuring' ? 'placed' : (side ?? 'written')}`;
}
</script>

<template>
  <div class="drawing small" role="group" aria-label="The tower">
    <figure v-for="({ caption, layers }, place) in columns" :key="place">
      <div class="loss">
        <div
          v-for="layer in layers"
          :key="layer.id"
          class="layer"
          :class="{ own: layer.id === tower.id, inuring: layer.side === 'inuring' }"
          :style="placeOf(layer)"
          :title="`${layer.id}: ${termsOf(layer)}`"
        >
          <strong>{{ layer.id }}</strong> {{ termsOf(layer) }}
        </div>
      </div>
      <figcaption class="muted">{{ caption }}</figcaption>
    </figure>
  </div>
</template>

<style scoped>
.drawing {
  display: flex;
  gap: 12px;
}

figure {
  flex: 1;
  min-width: 0;
  max-width: 240px;
  margin: 0;
}

.loss {
  position: relative;
  height: 190px;
  border-bottom: 1px solid var(--border-strong);
  background: var(--surface-sunken);
}

.layer {
  position: absolute;
  right: 0;
  left: 0;
  min-height: 20px;
  padding: 0 6px;
  overflow: hidden;
  border: 1px solid var(--border-strong);
  background: var(--surface);
}

.inuring {
  border-style: dashed;
}

.own {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
