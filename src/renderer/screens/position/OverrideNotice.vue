<script setup lang="ts">
import type { Decimal } from '@domain/basics/decimal';
import { formatDay, formatMoney } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { Override } from '@domain/facts/types';
import { AppNotice } from '@renderer/kit';

defineProps<{ override: Override; modelValue: Decimal; currency: Currency }>();
</script>

<template>
  <AppNotice
    tone="warning"
    :title="`Overridden until ${formatDay(override.until)}: ${override.reason}`"
  >
    The model's value is {{ formatMoney(modelValue, currency) }}.
  </AppNotice>
</template>
