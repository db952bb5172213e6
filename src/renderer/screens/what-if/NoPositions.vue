<script setup lang="ts">
import { GitCompareArrows } from '@lucide/vue';
import { AppButton, EmptyState } from '../../kit';
import { useNavigation } from '../../shell';

defineProps<{ title: string }>();
const navigation = useNavigation();
</script>

<template>
  <EmptyState
    :title
    text="Choose another day, or add contracts and bonds to the book."
    :icon="GitCompareArrows"
  >
    <AppButton variant="primary" @click="navigation.go('data')">Add positions</AppButton>
  </EmptyState>
</template>
