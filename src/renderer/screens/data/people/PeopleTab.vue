<script setup lang="ts">
import { KeyRound, UserPlus } from '@lucide/vue';
import { shallowRef } from 'vue';
import { AppButton, AppCard, AppNotice, EmptyState, QueryView } from '@renderer/kit';
import { useQuery } from '@renderer/shell';
import PassphraseDialog from './PassphraseDialog.vue';
import RemovePeopleDialog from './RemovePeopleDialog.vue';

const people = useQuery('people.list', () => ({}));
/** With no name, a person is added, or everyone is removed. */
const dialog = shallowRef<{ does: 'key' | 'remove'; name?: string }>();
</script>

<template>
  <div class="stack">
    <QueryView v-slot="{ data }" :query="people">
      <EmptyState
        v-if="data.length === 0"
        :icon="KeyRound"
        title="Anyone can sign by typing a name"
        text="Name two or more people, each with a passphrase. One must then approve each NAV and another strike it, and verifying the book checks both signatures."
      >
        <AppButton variant="primary" @click="dialog = { does: 'key' }">Add a person…</AppButton>
      </EmptyState>
      <template v-else>
        <AppNotice v-if="data.length === 1" tone="warning">
          No NAV can be struck until there is a second person.
        </AppNotice>
        <AppCard
          title="People who sign"
          subtitle="One approves a strike, a restatement, a withdrawal or a restore, and another carries it out."
        >
          <template #actions>
            <AppButton :icon="UserPlus" @click="dialog = { does: 'key' }">Add a person…</AppButton>
          </template>
          <table class="plain-table" aria-label="People">
            <thead>
              <tr>
                <th scope="col">Name</th>
                <th scope="col">Key</th>
                <th scope="col">Vouched for by</th>
                <td />
              </tr>
            </thead>
            <tbody>
              <tr v-for="{ name, key, vouchedBy } in data" :key="key">
                <th scope="row">{{ name }}</th>
                <td>
                  <code>{{ key }}</code>
                </td>
                <td>{{ vouchedBy ?? 'Nobody: the first person' }}</td>
                <td class="number">
                  <AppButton small variant="quiet" @click="dialog = { does: 'key', name }">
                    New passphrase…
                  </AppButton>
                  <AppButton small variant="quiet" @click="dialog = { does: 'remove', name }">
                    Remove…
                  </AppButton>
                </td>
              </tr>
            </tbody>
          </table>
        </AppCard>
        <p class="muted">
          A passphrase is needed only to sign, never to open or change the book. If nobody remembers
          theirs,
          <button type="button" class="link" @click="dialog = { does: 'remove' }">
            remove everyone
          </button>
          and begin again.
        </p>
      </template>
      <PassphraseDialog
        v-if="dialog?.does === 'key'"
        :person="dialog.name"
        :people="data.map(({ name }) => name)"
        @close="dialog = undefined"
      />
      <RemovePeopleDialog v-else-if="dialog" :person="dialog.name" @close="dialog = undefined" />
    </QueryView>
  </div>
</template>
