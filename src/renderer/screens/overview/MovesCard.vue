<script setup lang="ts">
import { computed } from 'vue';
import { formatAmount, formatDay } from '@domain/basics/format';
import { AppButton, AppCard, signed, toneOf } from '@renderer/kit';
import { type CallResult, useBook, useNavigation } from '@renderer/shell';

const { nav } = defineProps<{ nav: NonNullable<CallResult<'overview.today'>['nav']> }>();

const book = useBook();
const navigation = useNavigation();
const amount = (figure: string): string => formatAmount(figure, book.currency);
const causes = computed(() => nav.bridge.lines.filter((line) => Number(line.amount) !== 0));
const title = computed(() =>
  nav.bridge.from ? `What moved since ${formatDay(nav.bridge.from)}` : 'What moved since the start',
);
</script>

<template>
  <AppCard
    :title
    :subtitle="`To the ${nav.status} NAV of ${formatDay(nav.date)}, in ${book.currency}`"
  >
    <template #actions>
      <AppButton small @click="navigation.go('strike', { date: nav.date })">Open the NAV</AppButton>
    </template>
    <div class="columns moves">
      <table class="plain-table">
        <tbody>
          <tr>
            <th scope="row">Net assets before</th>
            <td class="number">{{ amount(nav.bridge.opening) }}</td>
          </tr>
          <tr v-for="line in causes" :key="line.cause">
            <td>{{ line.label }}</td>
            <td class="number" :class="toneOf(line.amount)">{{ signed(amount(line.amount)) }}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Net assets after</th>
            <td class="number">{{ amount(nav.bridge.closing) }}</td>
          </tr>
        </tfoot>
      </table>
      <table v-if="nav.movers.length > 0" class="plain-table movers">
        <thead>
          <tr>
            <th scope="col">Largest moves</th>
            <th scope="col" class="number">Excluding currency</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="mover in nav.movers" :key="mover.position">
            <td>
              <button
                type="button"
                class="link"
                @click="navigation.go('position', { id: mover.position })"
              >
                {{ mover.name }}
              </button>
            </td>
            <td class="number" :class="toneOf(mover.amount)">{{ signed(amount(mover.amount)) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </AppCard>
</template>

<style scoped>
.moves {
  grid-template-columns: repeat(auto-fit, minmax(270px, 1fr));
  grid-auto-flow: row;
  align-items: start;
}

.movers .link {
  overflow-wrap: anywhere;
  text-align: left;
}
</style>
