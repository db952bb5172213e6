import { computed, reactive, ref, watch } from 'vue';
import type { Decimal } from '@domain/basics/decimal';
import { formatNumber } from '@domain/basics/format';
import type { PlanChoices } from '@domain/what-if/plan';
import { type CallInput, useAction, useQuery } from '../../../shell';

export type PlanInHand = ReturnType<typeof usePlan>;

/** The plan that is being worked on, and what it comes to. `offers` has no candidates while there are none. */
export function usePlan(offers: () => CallInput<'plans.compare'>) {
  const name = ref('');
  const shares = ref<Record<string, Decimal>>({});
  const leftOut = ref<string[]>([]);
  const typed = reactive({ tvar100: '', cash: '', headroom: '' });

  // A cap that cannot be read is shown as an error beside its field, and leaves the plan on show.
  const caps = useQuery('plans.caps', () => ({ date: offers().date, ...typed }));
  const ticked = computed(() => ({ ...offers(), ...caps.data, leftOut: leftOut.value }));
  const request = computed(() => ({ ...ticked.value, shares: shares.value }));
  const priced = useQuery('plans.run', () =>
    offers().candidates.length > 0 ? request.value : null,
  );
  const search = useAction('plans.best');

  // A plan that the fund could not pay for is no use, so the search starts from its free cash.
  let offeredCash = '';
  watch(
    () => priced.data?.freeCash,
    (free) => {
      if (free === undefined || typed.cash !== offeredCash) return;
      offeredCash = formatNumber(Math.max(Math.floor(Number(free)), 0), 0);
      typed.cash = offeredCash;
    },
  );
  watch([leftOut, typed], () => (search.errors = []));

  function tick(names: string[], isTicked: boolean): void {
    const others = leftOut.value.filter((each) => !names.includes(each));
    leftOut.value = isTicked ? others : [...others, ...names];
  }

  function size(id: string, share: Decimal): void {
    shares.value = { ...shares.value, [id]: share };
    tick([id], true);
  }

  /** A deal whose terms have just been typed starts from the share in them. */
  function reset(id: string): void {
    const { [id]: _old, ...others } = shares.value;
    shares.value = others;
    tick([id], true);
  }

  function open(saved: string, choices: PlanChoices): void {
    name.value = saved;
    shares.value = choices.shares;
    leftOut.value = choices.leftOut;
    Object.assign(typed, {
      tvar100: choices.tvar100 ?? '',
      cash: choices.cash ?? '',
      headroom: choices.headroom ?? '',
    });
  }

  function rename(saved: string): void {
    name.value = saved;
  }

  async function findBest(): Promise<void> {
    const done = await search.run({ ...ticked.value, ...typed });
    if (done) shares.value = { ...shares.value, ...done.result.shares };
  }

  async function findBestAt(tvar100: Decimal): Promise<void> {
    typed.tvar100 = formatNumber(Math.ceil(Number(tvar100)), 0);
    await findBest();
  }

  return reactive({
    ...{ name, typed, caps, ticked, request, priced, search },
    ...{ tick, size, reset, open, rename, findBest, findBestAt },
  });
}
