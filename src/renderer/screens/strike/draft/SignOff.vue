<script setup lang="ts">
import { ref } from 'vue';
import type { Day } from '@domain/basics/day';
import { formatMoment } from '@domain/basics/format';
import { describeApprover } from '@domain/basics/sign-off-names';
import type { StrikeRecord } from '@domain/nav/types';
import { AppCard } from '@renderer/kit';
import MadeRestatementDialog from '../restating/MadeRestatementDialog.vue';

defineProps<{ date: Day; strike: StrikeRecord }>();

const showsRestatement = ref(false);
</script>

<template>
  <AppCard>
    <dl>
      <dt>Struck by</dt>
      <dd>
        {{ strike.by }}, {{ formatMoment(strike.at) }}
        <p v-if="strike.signed" class="muted small">Signed with key {{ strike.signed.key }}</p>
        <p v-if="strike.account" class="muted small">Logged in as {{ strike.account }}</p>
      </dd>
      <template v-if="strike.approvedBy">
        <dt>Approved by</dt>
        <dd>
          {{ describeApprover(strike) }}
          <p v-if="strike.signed" class="muted small">
            Signed with key {{ strike.signed.approverKey }}
          </p>
        </dd>
      </template>
      <template v-if="strike.peopleChanged">
        <dt>Changes to who may sign</dt>
        <dd>
          <p v-for="change in strike.peopleChanged" :key="change">{{ change }}</p>
        </dd>
      </template>
      <template v-if="strike.restored">
        <dt>Restored from a backup</dt>
        <dd>
          <p v-for="note in strike.restored" :key="note">{{ note }}</p>
        </dd>
      </template>
      <template v-if="strike.restatementReason">
        <dt>Restated because</dt>
        <dd>
          {{ strike.restatementReason }} ·
          <button type="button" class="link" @click="showsRestatement = true">
            See what moved, and who is owed
          </button>
        </dd>
      </template>
      <template v-else-if="strike.warningsReason && !strike.reasons">
        <dt>Warnings accepted because</dt>
        <dd>{{ strike.warningsReason }}</dd>
      </template>
      <dt>Rules</dt>
      <dd>
        Version {{ strike.rules
        }}{{ strike.appVersion ? `, in Perilbook ${strike.appVersion}` : '' }}
      </dd>
      <dt>Fingerprint</dt>
      <dd>
        <code>{{ strike.fingerprint }}</code>
        <p class="muted small">
          A SHA-256 of this NAV and of all that the book held before it. Its reports carry it.
        </p>
      </dd>
    </dl>
    <MadeRestatementDialog
      v-if="showsRestatement"
      :date
      :version="strike.version"
      @close="showsRestatement = false"
    />
  </AppCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content 1fr;
  gap: 6px 24px;
  overflow-wrap: anywhere;
}

dt {
  color: var(--text-muted);
}
</style>
