// Who pays in a scheme whose layers are each split between parties.
import { z } from 'zod';
import { unique } from '../basics/collections';
import { sumFloats } from '../basics/floats';
import { formatPercent } from '../basics/format';
import { limitedMean } from './chance/severity';
import * as field from './fields';

const MOST_PARTIES = 12;

const layer = z.strictObject({
  upTo: field.positive,
  shares: z.record(field.name, field.fraction, 'This needs a name and a share for each party'),
});

const fields = z.strictObject({
  study: z.literal('scheme'),
  ...field.heading,
  losses: field.distinctList(field.amount, 100),
  layers: field.listOf(layer, 20),
  lossModel: z.strictObject({ frequency: field.frequency, severity: field.severity }).optional(),
});

export type SchemeStudy = z.output<typeof fields>;

export const schemeSchema = fields.superRefine(field.crossCheck(check));

export interface SchemeSplit {
  parties: Record<string, number>;
  uncovered: number;
}

export type Payment = SchemeSplit & { loss: number };

export interface SchemeResult {
  study: 'scheme';
  payments: Payment[];
  /** The payments at no loss and at the top of each layer. */
  corners: Payment[];
  /** For a year, with the scheme applied to each event. What is uncovered is null if infinite. */
  expected?: { parties: SchemeSplit['parties']; uncovered: number | null };
}

function partiesOf({ layers }: SchemeStudy): string[] {
  return unique(layers.flatMap(({ shares }) => Object.keys(shares)));
}

function check(study: SchemeStudy, complain: field.Complain): void {
  for (const [index, { upTo, shares }] of study.layers.entries()) {
    if (index > 0 && upTo <= study.layers[index - 1].upTo) {
      complain(['layers', index, 'upTo'], 'This must be above the top of the layer before');
    }
    const total = sumFloats(Object.values(shares));
    if (Math.abs(total - 1) > 1e-6) {
      complain(['layers', index, 'shares'], `These add up to ${formatPercent(total, 4)}, not 100%`);
    }
  }
  if (partiesOf(study).length > MOST_PARTIES) {
    complain(['layers'], `The limit is ${MOST_PARTIES} parties`);
  }
}

export function splitScheme(study: SchemeStudy): SchemeResult {
  const payment = (loss: number): Payment => ({
    loss,
    ...split(study, (cap) => Math.min(loss, cap)),
  });
  return {
    study: 'scheme',
    payments: study.losses.map(payment),
    corners: [0, ...study.layers.map(({ upTo }) => upTo)].map(payment),
    expected: expectedOf(study),
  };
}

function expectedOf(study: SchemeStudy): SchemeResult['expected'] {
  if (!study.lossModel) return undefined;
  const { frequency, severity } = study.lossModel;
  const yearly = (cap: number): number =>
    frequency > 0 ? frequency * limitedMean(severity, cap) : 0;
  const { parties, uncovered } = split(study, yearly);
  return { parties, uncovered: Number.isFinite(uncovered) ? uncovered : null };
}

/** `below(cap)` is the part of the loss that lies under `cap`. */
function split(study: SchemeStudy, below: (cap: number) => number): SchemeSplit {
  const paid = new Map(partiesOf(study).map((party) => [party, 0]));
  let covered = 0;
  for (const { upTo, shares } of study.layers) {
    const inLayer = below(upTo) - covered;
    covered = below(upTo);
    for (const [party, share] of Object.entries(shares)) {
      paid.set(party, (paid.get(party) ?? 0) + share * inLayer);
    }
  }
  return { parties: Object.fromEntries(paid), uncovered: below(Infinity) - covered };
}
