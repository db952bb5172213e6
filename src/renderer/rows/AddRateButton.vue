<script setup lang="ts">
import { ref } from 'vue';
import type { Currency } from '@domain/basics/money';
import { AppButton } from '../kit';
import RowDialog from './RowDialog.vue';

defineProps<{ currency: Currency }>();

const isAdding = ref(false);
</script>

<template>
  <AppButton small @click="isAdding = true">Add an exchange rate</AppButton>
  <!-- Out of the notice that the button is in, whose look it would take. -->
  <Teleport v-if="isAdding" to="body">
    <RowDialog kind="fx" :preset="{ currency }" @close="isAdding = false" />
  </Teleport>
</template>
