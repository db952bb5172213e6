// What a purchase pays in a year with one event, against the size of its loss.
import { unique } from '../../basics/collections';
import { sumFloatsOf } from '../../basics/floats';
import { layerAmount, layerReinstatementPremium, layerRecovery } from '../../terms/layer';
import type { IndustryEvents, ListedYears, Years } from './events';
import type { Drawing } from './result';
import { type Purchase, stepsOf, type StudyTerms } from './terms';

const BANDS = 12;

/** [loss, payout], by rising loss. A step has two, at the same loss. */
type Corners = [number, number][];

export function oneLossOf(
  { parts }: Purchase,
  source: Years,
  { margin, reach }: { margin: number; reach: number },
): Drawing['oneLoss'] {
  const lines = parts.map(({ terms }) =>
    terms.industry === undefined
      ? cornersOf(terms, reach)
      : meansOf(terms, source as ListedYears, reach),
  );
  const rows = lines.length > 1 ? aligned(lines) : lines[0];
  return rows.map(([loss, ...payouts]) => {
    const each = parts.map((part, place) => ({ ...part, payout: payouts[place] }));
    const payout = sumFloatsOf(each, (part) => part.share * part.payout);
    const paid = sumFloatsOf(
      each,
      (part) => part.premium * (1 + layerReinstatementPremium(part.terms, part.payout)),
    );
    return { loss, payout, cashFlow: margin - loss + payout - paid };
  });
}

function cornersOf(terms: StudyTerms, reach: number): Corners {
  const point = (loss: number, amount = layerAmount(terms, loss)): [number, number] => [
    loss,
    layerRecovery(terms, amount),
  ];
  const { smallest: attachment, eventLimit: limit } = terms;
  const { triggers, amounts: forfeits } = stepsOf(terms);
  const layer = [attachment + Math.min(terms.deductible, limit), attachment + limit];
  const corners =
    triggers.length > 0
      ? triggers.flatMap((trigger, step) => [point(trigger), point(trigger, forfeits[step])])
      : layer.map((loss) => point(loss));
  return [point(0), ...corners.filter(([loss]) => loss < reach), point(reach)];
}

/** The mean loss of the events in each band of losses, and what the bond pays for them on average. */
function meansOf(terms: StudyTerms, source: ListedYears, reach: number): Corners {
  const bands = Array.from({ length: BANDS }, () => ({ events: 0, loss: 0, payout: 0 }));
  const bandOf = (loss: number): (typeof bands)[number] | undefined =>
    loss > 0 ? bands.at(Math.floor((BANDS * loss) / reach)) : undefined;
  for (const loss of source.losses) {
    const band = bandOf(loss);
    if (!band) continue;
    band.events++;
    band.loss += loss;
  }
  const { index, losses } = source.industry?.get(terms.industry ?? '') as IndustryEvents;
  for (const [event, loss] of losses.entries()) {
    const band = bandOf(loss);
    if (band) band.payout += layerAmount(terms, index[event]);
  }
  const means = bands
    .filter(({ events }) => events > 0)
    .map(({ events, loss, payout }): [number, number] => [loss / events, payout / events]);
  return [[0, 0], ...means, [reach, means.at(-1)?.[1] ?? 0]];
}

/** At each corner of any line, the loss and every line's payout: just below it, and just above. */
function aligned(lines: Corners[]): number[][] {
  const losses = unique(lines.flat().map(([loss]) => loss)).sort((a, b) => a - b);
  return losses.flatMap((loss) => {
    const sides = lines.map((line) => payoutsAround(line, loss));
    return [0, 1].map((side) => [loss, ...sides.map((payouts) => payouts[side])]);
  });
}

function payoutsAround(line: Corners, loss: number): [number, number] {
  const first = line.findIndex(([at]) => at >= loss);
  const last = line.findLastIndex(([at]) => at <= loss);
  if (first <= last) return [line[first][1], line[last][1]];
  const [[from, low], [to, high]] = [line[last], line[first]];
  const payout = low + ((high - low) * (loss - from)) / (to - from);
  return [payout, payout];
}
