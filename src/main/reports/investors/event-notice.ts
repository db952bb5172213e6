import { ZERO } from '@domain/basics/decimal';
import {
  formatClass,
  formatCompact,
  formatCount,
  formatDay,
  formatPeril,
} from '@domain/basics/format';
import { PERCENT, WHOLE } from '@domain/basics/table';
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

function leadOf({ event, date, eve, cost, currency, netAssetsBefore, share }: EventNotice): string {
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

function classesTable(
  { classes, currency, pocketDates }: EventNotice,
  snapshot: Snapshot,
): Table[] {
  if (classes.length < 2) return [];
  const named = classes.filter(({ id }) => !namesAnInvestor(id, snapshot)).slice(0, MOST_CLASSES);
  const pocket = { key: 'pocketedShare', label: 'Now in the side pocket', format: PERCENT };
  const table: Table = {
    kind: 'table',
    title: 'By share class',
    note: named.length < classes.length ? 'Not every class is shown.' : undefined,
    columns: [
      { key: 'name', label: 'Class' },
      { key: 'cost', label: `Estimated loss (${currency})`, format: WHOLE },
      { key: 'share', label: 'Of its net assets before', format: PERCENT },
      ...(pocketDates.length > 0 ? [pocket] : []),
    ],
    rows: named.map((each) => ({ ...each, name: formatClass(each.id) })),
  };
  return named.length > 0 ? [table] : [];
}

function uncertaintyOf({ range, trapped, silent, currency }: EventNotice): Block {
  return paragraph('How sure the estimate is', [
    'Losses from a catastrophe can take years to settle, and the final cost may be well above or below this estimate.',
    ZERO.lt(range) &&
      `Taken one by one, the affected positions have ${sizeOf(range, currency)} between their low and high values. That is no upper limit.`,
    silent > 0 &&
      `It has no figure yet for ${formatCount(silent, 'position')} that the event could have reached.`,
    ZERO.lt(trapped) &&
      `Cedants may hold ${sizeOf(trapped, currency)} of the fund's collateral against claims on these positions. What they do not need comes back.`,
  ]);
}

function dealingOf({ pocketDates, isPocketDue, inMainPool, currency }: EventNotice): Block {
  const title = 'What it means for your shares';
  if (pocketDates.length > 0) {
    const pockets = pocketDates.length > 1 ? 'side pockets' : 'a side pocket';
    const dates = new Intl.ListFormat('en-GB').format(pocketDates.map(formatDay));
    return paragraph(title, [
      `Affected positions are held in ${pockets}, opened on ${dates}.`,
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
  const { event, currency, cost, share, pocketed, pocketedShare, pocketDates } = notice;
  const inPocket = [
    { label: `In the side pocket (${currency})`, value: pocketed, format: WHOLE },
    { label: 'Of net assets now', value: pocketedShare, format: PERCENT },
  ];
  const items = [
    { label: `Estimated loss (${currency})`, value: cost, format: WHOLE },
    { label: 'Of net assets before', value: share, format: PERCENT },
    ...(pocketDates.length > 0 ? inPocket : []),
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
