import { big, isZero, ZERO } from '@domain/basics/decimal';
import {
  formatClass,
  formatCompact,
  formatCount,
  formatDay,
  formatPercent,
  formatPeril,
} from '@domain/basics/format';
import { type Column, PERCENT, PRICE, WHOLE } from '@domain/basics/table';
import type { Snapshot } from '@domain/facts/snapshot';
import { sizeOf, sizeWithShare } from '@domain/portfolio/base';
import type { CostPart, EventNotice } from '@domain/what-if/event-notice';
import type { Block, ReportDocument, Table } from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { namesAnInvestor } from './series-names';

/** More would not leave the notice on one page. */
const MOST_CLASSES = 8;

const PART_LABELS: Record<CostPart, string> = {
  advised: 'Claims that have been advised',
  estimated: 'Claims that are estimated, and not yet advised (IBNR)',
  prices: 'Falls in the prices or principal of bonds',
  recoveries: 'Recoveries on protection that the fund has bought',
};

const paragraph = (title: string, sentences: (string | false)[]): Block => ({
  kind: 'text',
  title,
  text: sentences.filter(Boolean).join(' '),
});

function signed(amount: string, currency: string): string {
  return (ZERO.gt(amount) ? 'minus ' : '') + sizeOf(amount, currency);
}

function changeOf({ cost, earlier, currency }: EventNotice): string[] {
  const last = earlier.at(-1);
  if (!last) return [];
  const rise = big(cost).minus(last.cost);
  const when = `the NAV of ${formatDay(last.date)}`;
  const way = ZERO.lt(rise) ? 'risen' : 'fallen';
  const [first] = earlier;
  return [
    isZero(rise)
      ? `The estimate is unchanged since ${when}.`
      : `The estimate has ${way} by ${sizeOf(rise.toFixed(), currency)}, from ${signed(last.cost, currency)} in ${when}.`,
    ...(first === last
      ? []
      : [`It was first put at ${signed(first.cost, currency)}, on ${formatDay(first.date)}.`]),
  ];
}

function leadOf(notice: EventNotice): string {
  const { event, date, eve, cost, currency, netAssetsBefore, share } = notice;
  const label = `net assets on ${formatDay(eve)}`;
  const base = { measure: 'net-assets', label, amount: netAssetsBefore } as const;
  const size = share === null ? sizeOf(cost, currency) : sizeWithShare(cost, currency, base);
  const where = [event.peril && formatPeril(event.peril), event.region].filter(Boolean).join(', ');
  const industry =
    event.industryLoss &&
    `The insurance industry's loss is put at ${currency} ${formatCompact(event.industryLoss)}.`;
  return [
    `${event.event}${where && ` (${where})`} occurred on ${formatDay(event.date)}.`,
    industry,
    `The net asset value (NAV) of ${formatDay(date)} allows for a ${ZERO.gt(cost) ? 'net recovery' : 'loss'} from it of ${size}.`,
    ...changeOf(notice),
  ]
    .filter(Boolean)
    .join(' ');
}

function partsTable({ parts, currency }: EventNotice): Table {
  return {
    kind: 'table',
    title: 'What the estimate is made of',
    note: 'Before reinstatement premiums, fees and any change in the value of the risk that is left.',
    columns: [
      { key: 'label', label: '' },
      { key: 'amount', label: currency, format: WHOLE, total: true },
    ],
    rows: Object.entries(PART_LABELS)
      .map(([part, label]) => ({ label, amount: parts[part as CostPart] }))
      .filter(({ amount }) => !ZERO.eq(amount)),
    whenEmpty: 'No position is expected to have a loss.',
  };
}

function classesTable(notice: EventNotice, snapshot: Snapshot): Table[] {
  const { classes, currency, openings, date, pricedBefore } = notice;
  const named = classes.filter(({ id }) => !namesAnInvestor(id, snapshot)).slice(0, MOST_CLASSES);
  if (named.length === 0) return [];
  const hasPocket = openings.length > 0;
  const onlyIf = (isShown: boolean, ...columns: Column[]): Column[] => (isShown ? columns : []);
  const notes = [
    pricedBefore && 'The return is from all causes, after fees, for one who has not dealt.',
    hasPocket && 'It counts side pockets. Share prices are the main pool’s.',
    named.length < classes.length && 'Not every class is shown.',
  ];
  const table: Table = {
    kind: 'table',
    title: 'By share class',
    note: notes.filter(Boolean).join(' '),
    columns: [
      { key: 'name', label: 'Class' },
      ...onlyIf(
        classes.length > 1,
        { key: 'cost', label: `Estimated loss (${currency})`, format: WHOLE },
        { key: 'share', label: 'Of its net assets before', format: PERCENT },
      ),
      ...(pricedBefore
        ? [{ key: 'priceBefore', label: `Price, ${formatDay(pricedBefore)}`, format: PRICE }]
        : []),
      { key: 'price', label: `Price, ${formatDay(date)}`, format: PRICE },
      ...onlyIf(pricedBefore !== undefined, {
        key: 'returnSince',
        label: 'Return',
        format: PERCENT,
      }),
      ...onlyIf(hasPocket, {
        key: 'pocketedShare',
        label: 'Of their holding, now pocketed',
        format: PERCENT,
      }),
    ],
    rows: named.map(({ currency: own, ...each }) => ({
      ...each,
      name: formatClass(each.id) + (own === currency ? '' : `, priced in ${own}`),
    })),
  };
  return [table];
}

function uncertaintyOf(notice: EventNotice): Block {
  const { uncertain, trapped, trappedForClaims, onlyTrapped, silent, currency } = notice;
  const size = (amount: string): string => signed(amount, currency);
  return paragraph('How sure the estimate is', [
    'Losses from a catastrophe can take years to settle, and the final cost may be well above or below this estimate.',
    uncertain !== undefined &&
      `The positions whose loss is uncertain are valued at ${size(uncertain.value)}. With every loss at its high estimate they come to ${size(uncertain.lowest)}, and with every loss at its low one to ${size(uncertain.highest)}. The outcome can lie outside that range.`,
    silent > 0 &&
      `The estimate has no figure yet for ${formatCount(silent, 'position')} that the event could have reached.`,
    ZERO.lt(trapped) &&
      `Cedants may hold ${size(trapped)} of the fund's collateral: ${size(trappedForClaims)} for the claims, and ${size(onlyTrapped)} that is trapped but not lost. What they do not need comes back.`,
  ]);
}

function openingOf({ date, fraction }: EventNotice['openings'][number]): string {
  const part = fraction ? ` with ${formatPercent(fraction)} of each holding in the main pool` : '';
  return `on ${formatDay(date)}${part}`;
}

function dealingOf({ openings, isPocketDue, inMainPool, currency }: EventNotice): Block {
  const title = 'What it means for your shares';
  if (openings.length > 0) {
    const pockets = openings.length > 1 ? 'side pockets' : 'a side pocket';
    const dates = new Intl.ListFormat('en-GB').format(openings.map(openingOf));
    return paragraph(title, [
      `Affected positions are held in ${pockets}, opened ${dates}.`,
      'A pocket belongs to those who held shares before that day’s dealing, and they bear any change in its value. Later subscriptions have no part in it.',
      'Its shares cannot be redeemed. They return to the main pool when it is released, or are paid out to those who have left.',
      !ZERO.eq(inMainPool) &&
        `Positions with ${sizeOf(inMainPool, currency)} of the estimate are in the main pool, where shares are dealt at a price that includes it.`,
    ]);
  }
  return paragraph(title, [
    'No side pocket is open for this event.',
    isPocketDue
      ? 'On the present estimate, the most uncertain positions will move to one before investors next deal.'
      : 'Shares are dealt at a price that includes the estimate.',
  ]);
}

export function eventNoticeDocument(notice: EventNotice, valuation: Valuation): ReportDocument {
  const { event, currency, cost, share, pocketed, openings } = notice;
  const taken = openings.length === 1 ? openings[0].fraction : undefined;
  const inPocket = [
    { label: `In the side pocket (${currency})`, value: pocketed, format: WHOLE },
    { label: 'Of holdings, at opening', value: taken ?? null, format: PERCENT },
  ];
  const items = [
    { label: `Estimated loss (${currency})`, value: cost, format: WHOLE },
    { label: 'Of net assets before', value: share, format: PERCENT },
    ...(openings.length > 0 ? inPocket : []),
  ];
  const blocks: Block[] = [
    { kind: 'text', text: leadOf(notice) },
    { kind: 'figures', items: items.filter(({ value }) => value !== null) },
    partsTable(notice),
    ...classesTable(notice, valuation.snapshot),
    uncertaintyOf(notice),
    dealingOf(notice),
  ];
  return {
    ...headingOf('Notice to investors', valuation),
    sections: [{ title: event.event, blocks }],
  };
}
