<script setup lang="ts">
import type { Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { AppButton, AppNotice } from '@renderer/kit';
import { useNavigation } from '@renderer/shell';

defineProps<{ date: Day }>();

const navigation = useNavigation();
</script>

<template>
  <AppNotice :title="`This fund is being taken on at ${formatDay(date)}`">
    Bring in the files that were handed over, set our values beside theirs, and strike that day.
    <template #actions>
      <AppButton variant="primary" @click="navigation.go('take-on')">Carry on</AppButton>
    </template>
  </AppNotice>
</template>
