// What headings shorten, where the short form has only one meaning.
import { wordsOf } from '../cells/words';

const SHORT_FORMS: Record<string, string> = {
  account: 'acct acc',
  accrued: 'accr accd',
  amount: 'amt amnt',
  attachment: 'att attach',
  balance: 'bal',
  coupon: 'cpn',
  currency: 'ccy curr',
  date: 'dt',
  description: 'desc descr',
  effective: 'eff',
  frequency: 'freq',
  inception: 'incep incept',
  incurred: 'incd',
  limit: 'lim lmt',
  management: 'mgmt mgt mngt',
  market: 'mkt',
  maturity: 'mat mty',
  nominal: 'nom',
  number: 'no nr num',
  original: 'orig',
  payment: 'pmt pymt',
  performance: 'perf',
  premium: 'prem',
  price: 'px prc',
  purchase: 'purch',
  quantity: 'qty',
  reserve: 'rsv',
  scheduled: 'sched schd sch',
  security: 'sec',
  settlement: 'sett settl setl stl',
  shares: 'shs',
  spread: 'sprd spd',
  transaction: 'txn trans tran trx',
  value: 'val',
};

const IN_FULL = new Map(
  Object.entries(SHORT_FORMS).flatMap(([word, forms]) =>
    forms.split(' ').map((form) => [form, word] as const),
  ),
);

/** Equal for "Sched. Mat." and "scheduled maturity". */
export function speltOutKey(text: string): string {
  return wordsOf(text)
    .map((word) => IN_FULL.get(word) ?? word)
    .join('');
}
